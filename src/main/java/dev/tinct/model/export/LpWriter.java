package dev.tinct.model.export;

import dev.tinct.model.linear.LinearModel;
import dev.tinct.model.linear.Variables;
import java.io.IOException;
import java.io.Writer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Writes the CPLEX LP format. Readers want a term in every sum and at least one row, so zeros fill in. */
final class LpWriter extends AlgebraWriter {
    LpWriter(LinearModel model, Writer out) {
        super(model, out, " ", zero(model));
    }

    void write() throws IOException {
        line(model.maximizes() ? "Maximize" : "Minimize");
        word(model.objectiveTag() + ":");
        objectiveSum();
        line("\nSubject To");
        for (int row = 0; row < rows.count(); row++) {
            word(rows.name(row) + ":");
            rowSum(row);
            String sense =
                    switch (rows.sense(row)) {
                        case AT_MOST -> " <= ";
                        case AT_LEAST -> " >= ";
                        case EQUAL -> " = ";
                    };
            line(sense + rows.rightSide(row));
        }
        if (rows.count() == 0) {
            line(" none: " + zero(model) + " = 0");
        }
        bounds();
        section("Binaries", variables::isBinary);
        section("Generals", v -> !variables.isBinary(v) && !variables.isReal(v));
        line("End");
    }

    private void bounds() throws IOException {
        int[] bounded = select(v -> !variables.isBinary(v) && variables.upper(v) != Variables.UNBOUNDED);
        if (bounded.length > 0) {
            line("Bounds");
        }
        for (int v : bounded) {
            line(" " + variables.lower(v) + " <= " + variables.name(v) + " <= " + variables.upper(v));
        }
    }

    private void section(String title, IntPredicate belongs) throws IOException {
        int[] members = select(belongs);
        if (members.length > 0) {
            line(title);
            for (int v : members) {
                word(variables.name(v));
            }
            line("");
        }
    }

    private int[] select(IntPredicate belongs) {
        return IntStream.range(0, variables.count()).filter(belongs).toArray();
    }

    private static String zero(LinearModel model) {
        return "0 " + (model.variables().count() > 0 ? model.variables().name(0) : "unused");
    }
}

package dev.tinct.model.export;

import dev.tinct.model.linear.LinearModel;
import dev.tinct.model.linear.Variables;
import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Writes a GAMS program in scalar form, which declares the model, solves it to optimality and shows the objective. */
final class GamsWriter extends AlgebraWriter {
    GamsWriter(LinearModel model, Writer out) {
        super(model, out, "*", "0");
    }

    void write() throws IOException {
        line("Free Variable objective;");
        declareVariables("Binary", variables::isBinary);
        declareVariables("Integer", v -> !variables.isBinary(v) && !variables.isReal(v));
        declareVariables("Positive", variables::isReal);
        bounds();
        line("Equation " + model.objectiveTag() + ";");
        declare("Equations", IntStream.range(0, rows.count()).toArray(), rows::name);
        equations();
        boolean isLp = IntStream.range(0, variables.count()).allMatch(variables::isReal);
        line("Model coloring / all /;");
        line("Option optcr = 0;");
        line("Solve coloring using " + (isLp ? "lp" : "mip") + (model.maximizes() ? " maximizing" : " minimizing")
                + " objective;");
        line("Display objective.l;");
    }

    private void declareVariables(String kind, IntPredicate belongs) throws IOException {
        declare(
                kind + " Variables",
                IntStream.range(0, variables.count()).filter(belongs).toArray(),
                variables::name);
    }

    private void declare(String keyword, int[] members, IntFunction<String> name) throws IOException {
        if (members.length > 0) {
            line(keyword);
            for (int i = 0; i < members.length; i++) {
                word(name.apply(members[i]) + (i + 1 < members.length ? "," : ";"));
            }
            line("");
        }
    }

    private void bounds() throws IOException {
        for (int v = 0; v < variables.count(); v++) {
            if (variables.lower(v) != 0) {
                line(variables.name(v) + ".lo = " + variables.lower(v) + ";");
            }
            if (!variables.isBinary(v) && variables.upper(v) != Variables.UNBOUNDED) {
                line(variables.name(v) + ".up = " + variables.upper(v) + ";");
            }
        }
    }

    private void equations() throws IOException {
        word(model.objectiveTag() + "..");
        objectiveSum();
        line(" =e= objective;");
        for (int row = 0; row < rows.count(); row++) {
            word(rows.name(row) + "..");
            rowSum(row);
            String sense =
                    switch (rows.sense(row)) {
                        case AT_MOST -> " =l= ";
                        case AT_LEAST -> " =g= ";
                        case EQUAL -> " =e= ";
                    };
            line(sense + rows.rightSide(row) + ";");
        }
    }
}

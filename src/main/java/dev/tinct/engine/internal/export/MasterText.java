package dev.tinct.engine.internal.export;

import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterRows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The root's LP over some columns, in the CPLEX LP format or the free MPS format. Column j is the variable x_j, and all
 * indices count from 0. Readers do not agree on ranges, so a row with two different bounds is written as two rows.
 */
public final class MasterText {
    private static final int TERMS_PER_LINE = 8;

    private final MasterRows rows;
    private final List<Column> columns;

    /** By row of the master. */
    private final List<List<Inequality>> inequalities;

    private enum Sense {
        E("="),
        G(">="),
        L("<=");

        final String sign;

        Sense(String sign) {
            this.sign = sign;
        }
    }

    private record Inequality(String name, Sense sense, long rightSide) {}

    public MasterText(RootRows root, List<Column> columns) {
        this.columns = columns;
        rows = root.rows();
        inequalities = IntStream.range(0, rows.size())
                .mapToObj(row -> inequalities(root.name(row), rows.min(row), rows.max(row)))
                .toList();
    }

    /** States a row's bounds. A row with neither has no negative entry, so it can be written as at least 0. */
    private static List<Inequality> inequalities(String name, long min, long max) {
        if (max == MasterRows.NO_MAX) {
            return List.of(new Inequality(name, Sense.G, min == MasterRows.NO_MIN ? 0 : min));
        }
        if (min == MasterRows.NO_MIN || min == max) {
            return List.of(new Inequality(name, min == max ? Sense.E : Sense.L, max));
        }
        return List.of(new Inequality(name + "_min", Sense.G, min), new Inequality(name + "_max", Sense.L, max));
    }

    public void writeLp(Appendable out) throws IOException {
        out.append("Minimize\n cost:");
        for (int j = 0; j < columns.size(); j++) {
            term(j, columns.get(j).cost(), j, out);
        }
        out.append(columns.isEmpty() ? " 0 x_0" : "").append("\nSubject To\n");
        List<IntArrayList> entries = entriesByRow();
        for (int row = 0; row < rows.size(); row++) {
            IntArrayList sum = entries.get(row);
            for (Inequality each : inequalities.get(row)) {
                out.append(" " + each.name() + ":" + (sum.isEmpty() ? " 0 x_0" : ""));
                for (int e = 0; e < sum.size(); e += 2) {
                    term(e / 2, sum.getInt(e + 1), sum.getInt(e), out);
                }
                out.append(" " + each.sense().sign + " " + each.rightSide() + "\n");
            }
        }
        out.append("End\n");
    }

    /** Returns for each row its columns, each followed by its entry. */
    private List<IntArrayList> entriesByRow() {
        List<IntArrayList> entries =
                Stream.generate(IntArrayList::new).limit(rows.size()).toList();
        IntStream.range(0, columns.size())
                .forEach(j -> rows.forEachEntry(columns.get(j), 0, (row, entry) -> {
                    entries.get(row).add(j);
                    entries.get(row).add(entry);
                }));
        return entries;
    }

    private static void term(int position, double factor, int column, Appendable out) throws IOException {
        out.append(position > 0 && position % TERMS_PER_LINE == 0 ? "\n  " : "")
                .append(factor < 0 ? " - " : " + ")
                .append(Math.abs(factor) == 1 ? "" : number(Math.abs(factor)) + " ")
                .append("x_" + column);
    }

    public void writeMps(Appendable out) throws IOException {
        List<Inequality> all = inequalities.stream().flatMap(List::stream).toList();
        out.append("NAME master FREE\nROWS\n N cost\n");
        for (Inequality each : all) {
            out.append(" " + each.sense() + " " + each.name() + "\n");
        }
        out.append("COLUMNS\n");
        for (int j = 0; j < columns.size(); j++) {
            String name = " x_" + j + " ";
            StringBuilder cards =
                    new StringBuilder(name + "cost " + number(columns.get(j).cost()) + "\n");
            rows.forEachEntry(
                    columns.get(j),
                    0,
                    (row, entry) -> inequalities
                            .get(row)
                            .forEach(each -> cards.append(name + each.name() + " " + entry + "\n")));
            out.append(cards);
        }
        out.append("RHS\n");
        for (Inequality each : all) {
            out.append(" RHS " + each.name() + " " + each.rightSide() + "\n");
        }
        out.append("ENDATA\n");
    }

    /** Reads back as the same double. */
    private static String number(double value) {
        return value % 1 == 0 ? Long.toString((long) value) : Double.toString(value);
    }
}

package dev.tinct.io;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.Rows.Row;
import dev.tinct.io.internal.Escapes;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Colorings as text or CSV: one vertex and its color a row. */
final class ColoringTable {
    private ColoringTable() {}

    static void writeText(Graph graph, Coloring coloring, Writer out) throws IOException {
        for (int v = 0; v < graph.vertexCount(); v++) {
            out.write(Escapes.cell(graph.name(v)) + " " + (coloring.color(v) + 1) + "\n");
        }
    }

    static void writeCsv(Graph graph, Coloring coloring, Writer out) throws IOException {
        out.write("vertex,color\n");
        for (int v = 0; v < graph.vertexCount(); v++) {
            out.write(Escapes.cell(Escapes.spreadsheet(graph.name(v))) + "," + (coloring.color(v) + 1) + "\n");
        }
    }

    static void read(Lines lines, Assignment assignment) throws IOException {
        Rows rows = new Rows(lines, lines.source().sample());
        boolean spaced = rows.delimiter() == Rows.SPACES;
        boolean started = false;
        int headings = 0;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            List<String> cells = row.cells();
            while (cells.size() > 2 && cells.get(0).isEmpty()) {
                cells = cells.subList(1, cells.size());
            }
            int last = cells.size() - 1;
            String name = spaced ? String.join(" ", cells.subList(0, last)) : unguarded(cells.get(0), assignment);
            String color = cells.get(spaced ? last : Math.min(1, last));
            boolean pair = last > 0 && Numbers.isDecimal(color);
            boolean fits = pair && (assignment.isVertex(name) || !spaced || last == 1);
            if (!started && !fits && headings++ <= ProblemLine.MOST_TITLE_LINES) {
                continue;
            }
            if (spaced && cells.get(0).equals("c") && !assignment.isVertex("c") && !assignment.isVertex(name)) {
                continue;
            }
            if (last == 0) {
                throw lines.error("expected a vertex and its color", "write one 'vertex color' pair a line");
            }
            if (!spaced && last > 1) {
                lines.source().warn("ignored the columns after the second");
            }
            assignment.assign(name, color, lines.number());
            started = true;
        }
    }

    /** Undoes {@link Escapes#spreadsheet}. */
    private static String unguarded(String cell, Assignment assignment) {
        String rest = cell.startsWith("'") ? cell.substring(1) : cell;
        return assignment.isVertex(rest) && Escapes.spreadsheet(rest).equals(cell) ? rest : cell;
    }
}

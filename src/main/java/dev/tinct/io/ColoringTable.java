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
        boolean colorFirst = false;
        int headingsLeft = ProblemLine.MOST_TITLE_LINES + 1;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            List<String> cells = row.cells();
            while (cells.size() > 2 && cells.get(0).isEmpty()) {
                cells = cells.subList(1, cells.size());
            }
            if (spaced && cells.size() > 2) {
                cells = List.of(String.join(" ", cells.subList(0, cells.size() - 1)), cells.get(cells.size() - 1));
            }
            String name = cells.get(colorFirst && cells.size() > 1 ? 1 : 0);
            String vertex = spaced ? name : unguarded(name, assignment);
            String color = cells.size() == 1 ? "" : cells.get(colorFirst ? 0 : 1);
            boolean pair =
                    assignment.isVertex(vertex) ? !isColorLabel(color) : row.size() == 2 && Numbers.isDecimal(color);
            if (!pair && headingsLeft-- > 0) {
                colorFirst |= isColorLabel(name);
                continue;
            }
            if (color.isEmpty()) {
                throw lines.error("expected a vertex and its color", "write one 'vertex color' pair a line");
            }
            if (cells.size() > 2) {
                lines.source().warn("ignored the columns after the second");
            }
            assignment.assign(vertex, color, lines.number());
            headingsLeft = 0;
        }
    }

    private static boolean isColorLabel(String cell) {
        return cell.equalsIgnoreCase("color") || cell.equalsIgnoreCase("colour");
    }

    /** Undoes {@link Escapes#spreadsheet}. */
    private static String unguarded(String cell, Assignment assignment) {
        String rest = cell.startsWith("'") ? cell.substring(1) : cell;
        return assignment.isVertex(rest) && Escapes.spreadsheet(rest).equals(cell) ? rest : cell;
    }
}

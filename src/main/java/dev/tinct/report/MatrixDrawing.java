package dev.tinct.report;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.internal.output.Palette;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A large graph as its adjacency matrix, sorted by class, so that each class is an empty square on the diagonal. */
final class MatrixDrawing {
    /** Cells a side: more show more detail, and make the page larger. */
    private static final int MOST_CELLS = 720;

    /** The gray of a cell with one edge and of the fullest cell, where 255 is white. */
    private static final int LIGHTEST = 225;

    private static final int DARKEST = 115;

    private MatrixDrawing() {}

    /** Draws a graph with the lowest color of each vertex, or with -1 for none. */
    static void draw(Graph graph, IntUnaryOperator colors, Html html) throws IOException {
        int n = graph.vertexCount();
        int span = (n + MOST_CELLS - 1) / MOST_CELLS;
        int cells = (n + span - 1) / span;
        int[][] classes = Coloring.of(
                        IntStream.range(0, n).map(v -> colors.applyAsInt(v) + 1).toArray())
                .classes();
        byte[] png = Png.gray(cells, shades(edgeCounts(graph, classes, span, cells)));
        html.add("<p class='note'>The adjacency matrix.")
                .add(
                        colors.applyAsInt(classes[classes.length - 1][0]) < 0
                                ? ""
                                : "The vertices are sorted by color, so each class is a square on the diagonal.")
                .add(
                        span == 1
                                ? "A dark cell is an edge.</p>"
                                : "A cell stands for %,d by %<,d vertices, and is darker the more edges it holds.</p>",
                        span)
                .add("<svg class='matrix' role='img' aria-label='The adjacency matrix' viewBox='0 0 %d %<d'>", cells)
                .add(
                        "<image width='%d' height='%<d' href='data:image/png;base64,%s'/>",
                        cells, Base64.getEncoder().encodeToString(png));
        int first = 0;
        for (int[] members : classes) {
            int size = members.length;
            int color = colors.applyAsInt(members[0]);
            if (color >= 0) {
                html.add(
                                "<rect x='%.3f' y='%<.3f' width='%.3f' height='%<.3f'",
                                (double) first / span, (double) size / span)
                        .add("fill='%s'>", Palette.hex(color))
                        .add("<title>Color %d: %s</title></rect>", color + 1, Html.count(size, "vertex", "vertices"));
            }
            first += size;
        }
        html.add("</svg>");
    }

    /** Counts the edges in each cell, row by row; a cell covers {@code span} vertices a side. */
    private static int[] edgeCounts(Graph graph, int[][] classes, int span, int cells) {
        int[] cell = new int[graph.vertexCount()];
        int rank = 0;
        for (int[] members : classes) {
            for (int v : members) {
                cell[v] = rank++ / span;
            }
        }
        int[] counts = new int[cells * cells];
        for (int u = 0; u < cell.length; u++) {
            for (int i = 0; i < graph.degree(u); i++) {
                counts[cell[u] * cells + cell[graph.neighbor(u, i)]]++;
            }
        }
        return counts;
    }

    /** The scale is logarithmic, so that a few hubs do not bleach the rest. */
    private static byte[] shades(int[] counts) {
        int most = Arrays.stream(counts).max().orElse(0);
        byte[] shades = new byte[counts.length];
        for (int i = 0; i < counts.length; i++) {
            double darkness = most > 1 ? Math.log(counts[i]) / Math.log(most) : 1;
            shades[i] = (byte) (counts[i] == 0 ? 255 : (int) (LIGHTEST - darkness * (LIGHTEST - DARKEST)));
        }
        return shades;
    }
}

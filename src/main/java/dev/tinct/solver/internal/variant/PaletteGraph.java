package dev.tinct.solver.internal.variant;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import java.util.Arrays;

/**
 * Color lists as edges. A clique has a vertex for each color of a palette; a vertex with one color is merged into that
 * color's, and any other with a list is joined to the colors that it may not take.
 */
final class PaletteGraph {
    private PaletteGraph() {}

    /**
     * Returns the graph for some of the vertices, whose fixed colors are in the palette. An edge between two that are
     * fixed alike is left out. In a lifted coloring, classes beyond the palette take the colors after its last.
     */
    static PlainReduction of(Graph graph, ColorSets lists, int[] vertices, int[] palette) {
        GraphBuilder plain = Graph.builder(palette.length);
        for (int a = 0; a < palette.length; a++) {
            for (int b = 0; b < a; b++) {
                plain.addEdge(a, b);
            }
        }
        int[] image = new int[graph.vertexCount()];
        Arrays.fill(image, -1);
        for (int v : vertices) {
            int choices = lists.size(v);
            image[v] = choices == 1 ? Arrays.binarySearch(palette, lists.first(v)) : plain.addVertex();
            for (int a = 0; choices > 1 && a < palette.length; a++) {
                if (!lists.contains(v, palette[a])) {
                    plain.addEdge(a, image[v]);
                }
            }
            for (int u : graph.neighbors(v)) {
                if (image[u] >= 0 && image[u] != image[v]) {
                    plain.addEdge(image[u], image[v]);
                }
            }
        }
        return new PlainReduction(plain.build(), palette.length, coloring -> lift(coloring, image, palette));
    }

    private static ColorSets lift(Coloring coloring, int[] image, int[] palette) {
        int[] colorOfClass = new int[coloring.colorCount()];
        Arrays.fill(colorOfClass, -1);
        for (int a = 0; a < palette.length; a++) {
            colorOfClass[coloring.color(a)] = palette[a];
        }
        int next = palette.length == 0 ? 0 : palette[palette.length - 1] + 1;
        for (int c = 0; c < colorOfClass.length; c++) {
            colorOfClass[c] = colorOfClass[c] < 0 ? next++ : colorOfClass[c];
        }
        return ColorSets.ofRuns(image.length, v -> {
            int color = image[v] < 0 ? -1 : colorOfClass[coloring.color(image[v])];
            return color < 0 ? new int[0] : new int[] {color, color + 1};
        });
    }
}

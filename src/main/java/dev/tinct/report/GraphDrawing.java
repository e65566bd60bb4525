package dev.tinct.report;

import dev.tinct.graph.Graph;
import dev.tinct.io.internal.output.Palette;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A small graph as circles and lines. */
final class GraphDrawing {
    /** Past these, a drawing is a tangle and the matrix says more. */
    private static final int MOST_VERTICES = 150;

    private static final int MOST_EDGES = 1000;

    private static final int WIDTH = 900;
    private static final int MARGIN = 50;
    private static final int RADIUS = 12;
    private static final int LETTERS_INSIDE = 3;
    private static final int LETTERS_BELOW = 16;

    private static final String UNCOLORED = "#f1f3f6";

    private GraphDrawing() {}

    static boolean fits(Graph graph) {
        return graph.vertexCount() <= MOST_VERTICES && graph.edgeCount() <= MOST_EDGES;
    }

    /** Draws a graph whose vertex v has the colors of the answer's vertex {@code original(v)}. */
    static void draw(Graph graph, IntUnaryOperator original, ReportedAnswer answer, Html html) {
        int n = graph.vertexCount();
        int height = Math.min(800, 160 + (int) (80 * Math.sqrt(n)));
        boolean inside = IntStream.range(0, n).allMatch(v -> graph.name(v).length() <= LETTERS_INSIDE);
        Layout layout = new Layout(graph, WIDTH - 2 * MARGIN, height - 2 * MARGIN, (inside ? 3 : 6.5) * RADIUS);
        html.add("<svg class='drawing' role='img' aria-label='The graph'")
                .add("viewBox='%d %<d %d %d'>", -MARGIN, WIDTH, height);
        for (int u = 0; u < n; u++) {
            for (int v : graph.neighbors(u)) {
                if (v > u) {
                    html.add(
                            "<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' class='%s'/>",
                            layout.x(u),
                            layout.y(u),
                            layout.x(v),
                            layout.y(v),
                            answer.isConflict(original.applyAsInt(u), original.applyAsInt(v)) ? "conflict" : "edge");
                }
            }
        }
        for (int v = 0; v < n; v++) {
            String name = graph.name(v);
            int color = answer.color(original.applyAsInt(v));
            String label = label(answer, original.applyAsInt(v));
            html.add("<g transform='translate(%.1f %.1f)'>", layout.x(v), layout.y(v))
                    .add("<title>%s</title>", color < 0 ? name : name + ": " + answer.noun() + " " + label)
                    .add("<circle r='%d' fill='%s'/>", RADIUS, color < 0 ? UNCOLORED : Palette.hex(color));
            if (inside) {
                html.add("<text y='4'>%s</text></g>", name);
            } else {
                html.add("<text y='4'>%s</text>", label)
                        .add("<text class='below' y='%d'>%s</text></g>", 2 * RADIUS, shortened(name));
            }
        }
        html.add("</svg>");
    }

    /** Returns the lowest color of a vertex, with a plus if it has more. */
    private static String label(ReportedAnswer answer, int v) {
        return answer.coloring()
                .filter(colors -> colors.size(v) > 0)
                .map(colors -> (colors.first(v) + 1) + (colors.size(v) > 1 ? "+" : ""))
                .orElse("");
    }

    private static String shortened(String name) {
        return name.codePointCount(0, name.length()) <= LETTERS_BELOW
                ? name
                : name.substring(0, name.offsetByCodePoints(0, LETTERS_BELOW - 1)) + "…";
    }
}

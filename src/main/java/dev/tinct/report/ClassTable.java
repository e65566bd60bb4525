package dev.tinct.report;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.io.internal.output.Palette;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.regex.Pattern;

/** The classes by color, each with its vertices sorted by name, and then the edges inside a class, if there are any. */
final class ClassTable {
    /** The most names in the table: more make the page complete, and slow to open. */
    private static final int LISTED_VERTICES = 5000;

    private static final int LISTED_CONFLICTS = 1000;

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    /** Numbers in names are compared at this width, so that 9 comes before 10. */
    private static final int NUMBER_WIDTH = 20;

    private ClassTable() {}

    static void write(ReportedAnswer answer, ColorSets coloring, Html html) {
        List<ColorSets.Block> blocks = coloring.blocks();
        boolean complete =
                blocks.stream().mapToLong(block -> block.vertices().length).sum() <= LISTED_VERTICES;
        int listed = complete ? LISTED_VERTICES : Math.max(1, LISTED_VERTICES / Math.max(blocks.size(), 50));
        html.add("<h2>The classes</h2>");
        if (!complete) {
            html.add("<p class='note'>Long lists are cut here. The option --output writes the whole coloring.</p>");
        }
        html.add("<table><tr><th>%s<th class='number'>Size", Html.capitalized(answer.noun()))
                .add(answer.weights().length > 0 ? "<th class='number'>Weight<th class='number'>Heaviest" : "")
                .add("<th>Vertices");
        for (ColorSets.Block block : blocks) {
            row(answer, block, listed, html);
        }
        html.add("</table>");
        conflicts(answer, html);
    }

    private static void row(ReportedAnswer answer, ColorSets.Block block, int listed, Html html) {
        int[] vertices = block.vertices();
        String numbers = (block.first() + 1) + (block.count() > 1 ? "–" + (block.first() + block.count()) : "");
        html.add("<tr><td><span class='swatch' style='background:%s'>%s</span>", Palette.hex(block.first()), numbers)
                .add("<td class='number'>%,d", vertices.length);
        if (answer.weights().length > 0) {
            LongSummaryStatistics weights =
                    Arrays.stream(vertices).mapToLong(v -> answer.weights()[v]).summaryStatistics();
            html.add("<td class='number'>%,d<td class='number'>%,d", weights.getSum(), weights.getMax());
        }
        html.add("<td class='wide'>");
        names(answer.graph(), vertices, listed, html);
    }

    /** Writes the first of some vertices by name, and how many more there are. */
    static void names(Graph graph, int[] vertices, int listed, Html html) {
        Arrays.stream(vertices)
                .mapToObj(v -> Map.entry(sortKey(graph.name(v)), graph.name(v)))
                .sorted(Map.Entry.comparingByKey())
                .limit(listed)
                .forEach(name -> html.add("<bdi>%s</bdi>", name.getValue()));
        if (listed < vertices.length) {
            html.add("<span class='note'>and %,d more</span>", vertices.length - listed);
        }
    }

    /** Accents come apart from their letters, so that a word with one stands among those without. */
    private static String sortKey(String name) {
        return DIGITS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT))
                .replaceAll(number ->
                        "0".repeat(Math.max(0, NUMBER_WIDTH - number.group().length())) + number.group());
    }

    private static void conflicts(ReportedAnswer answer, Html html) {
        Graph graph = answer.graph();
        int count = 0;
        for (int u = 0; u < graph.vertexCount(); u++) {
            for (int v : graph.neighbors(u)) {
                if (v > u && answer.isConflict(u, v) && ++count <= LISTED_CONFLICTS) {
                    html.add(count == 1 ? "<h2>The conflicts</h2><p>These adjacent vertices share a color:" : "")
                            .add("<span class='pair'><bdi>%s</bdi>–<bdi>%s</bdi></span>", graph.name(u), graph.name(v));
                }
            }
        }
        if (count > LISTED_CONFLICTS) {
            html.add("<span class='note'>and %,d more</span>", count - LISTED_CONFLICTS);
        }
        html.add(count > 0 ? "</p>" : "");
    }
}

package dev.tinct.report;

import dev.tinct.graph.Graph;
import dev.tinct.io.internal.output.AtomicFiles;
import dev.tinct.solver.Explanation;
import dev.tinct.solver.Statistics;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;

/** The page: the verdict, the classes, the graph in its colors, both bounds over time, and where the time went. */
public final class HtmlReport {
    private static final String OPEN = "not proved; ";
    private static final int LISTED_CONTRADICTION = 1000;

    private HtmlReport() {}

    /** Writes the page, replacing the file all at once. */
    public static void write(Path file, ReportedAnswer answer) throws IOException {
        Html html = new Html();
        head(answer.title(), html);
        verdict(answer, html);
        answer.coloring().ifPresent(coloring -> ClassTable.write(answer, coloring, html));
        cause(answer, html);
        html.add("<h2>The graph</h2>");
        draw(answer, answer.graph(), v -> v, html);
        html.add("<h2>The search</h2>");
        facts(answer, html);
        BoundsChart.draw(answer.statistics(), html);
        times(answer.statistics(), html);
        html.add("</body></html>");
        AtomicFiles.writeText(file, out -> out.write(html.toString()));
    }

    private static void head(String instance, Html html) throws IOException {
        html.add("<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>")
                .add("<meta name='viewport' content='width=device-width, initial-scale=1'>")
                .add("<meta http-equiv='Content-Security-Policy'"
                        + " content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\">")
                .add("<title>%s: graph coloring by Tinct</title><style>", instance);
        try (InputStream style = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            html.addTrusted(new String(style.readAllBytes(), StandardCharsets.UTF_8));
        }
        html.add("</style></head><body><h1>%s</h1>", instance);
    }

    /** The answer's first clause is the headline. */
    private static void verdict(ReportedAnswer answer, Html html) {
        String verdict = answer.verdict();
        int end = verdict.indexOf("; ", verdict.startsWith(OPEN) ? OPEN.length() : 0);
        html.add("<p class='verdict %s'>", answer.proved() ? "proved" : "open")
                .add("<strong>%s.</strong>", Html.capitalized(end < 0 ? verdict : verdict.substring(0, end)))
                .add("%s</p>", end < 0 ? "" : Html.capitalized(verdict.substring(end + 2)) + ".");
        for (String warning : answer.statistics().warnings()) {
            html.add("<p class='note'>Warning: %s</p>", warning);
        }
    }

    private static void cause(ReportedAnswer answer, Html html) throws IOException {
        if (answer.contradiction().length > 0) {
            html.add("<h2>Why there is no solution</h2><p>These vertices have none, even by themselves:");
            ClassTable.names(answer.graph(), answer.contradiction(), LISTED_CONTRADICTION, html);
            html.add("</p>");
        }
        if (answer.explanation().isEmpty()) {
            return;
        }
        Explanation why = answer.explanation().get();
        int[] vertices = why.vertices();
        html.add("<h2>Why fewer colors fail</h2>")
                .add(
                        "<p>This %s of %s already needs %s.",
                        why.isClique() ? "clique" : "subgraph",
                        Html.count(vertices.length, "vertex", "vertices"),
                        Html.count(why.colors(), "color", "colors"))
                .add(
                        why.isMinimal()
                                ? "Without any one of them, fewer suffice.</p>"
                                : "The time ran out while it shrank.</p>");
        draw(answer, why.subgraph(), v -> vertices[v], html);
        if (!GraphDrawing.fits(why.subgraph())) {
            html.add("<p class='note'>The file of --explain names its vertices.</p>");
        }
    }

    /** Draws the graph or a subgraph, whose vertex v is the graph's vertex {@code original(v)}. */
    private static void draw(ReportedAnswer answer, Graph graph, IntUnaryOperator original, Html html)
            throws IOException {
        if (GraphDrawing.fits(graph)) {
            GraphDrawing.draw(graph, original, answer, html);
        } else {
            MatrixDrawing.draw(graph, v -> answer.color(original.applyAsInt(v)), html);
        }
    }

    private static void facts(ReportedAnswer answer, Html html) {
        Statistics statistics = answer.statistics();
        String fact = "<div><dt>%s</dt><dd>%,d</dd></div>";
        html.add("<dl>")
                .add(fact, "Vertices", answer.graph().vertexCount())
                .add(fact, "Edges", answer.graph().edgeCount())
                .add(fact, "Lower bound", answer.lowerBound());
        answer.upperBound().ifPresent(bound -> html.add(fact, "Upper bound", bound));
        html.add("<div><dt>Time</dt><dd>%s</dd></div>", Html.time(statistics.elapsed()))
                .add(fact, "Tree nodes", statistics.nodes())
                .add(fact, "Columns", statistics.columns())
                .add("</dl>");
    }

    private static void times(Statistics statistics, Html html) {
        html.add("<h2>Where the time went</h2><p class='note'>By phase. These add up to the time of the solve.</p>");
        bars(statistics.search().timeByPhase(), html);
        if (!statistics.timeByStrategy().isEmpty()) {
            html.add("<p class='note'>By strategy, summed over threads.</p>");
            bars(statistics.timeByStrategy(), html);
        }
    }

    private static void bars(Map<String, Duration> times, Html html) {
        double total = times.values().stream().mapToDouble(Html::seconds).sum();
        html.add("<table class='times'>");
        times.entrySet().stream()
                .filter(entry -> !entry.getValue().isZero())
                .sorted(Map.Entry.<String, Duration>comparingByValue().reversed())
                .forEach(entry -> html.add(
                        "<tr><td>%s<td class='number'>%s<td class='number'>%.0f%%"
                                + "<td class='wide'><div class='bar' style='width:%<.1f%%'></div>",
                        entry.getKey(), Html.time(entry.getValue()), 100 * Html.seconds(entry.getValue()) / total));
        html.add("</table>");
    }
}

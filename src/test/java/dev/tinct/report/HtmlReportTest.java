package dev.tinct.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.ColoringSolver;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlReportTest {
    @TempDir
    Path folder;

    @Test
    void namesStayTextAndNothingIsFetched() throws IOException {
        Graph graph = Graph.builder(2)
                .addEdge(0, 1)
                .names(List.of("<script>%s", "' onload='x"))
                .build();
        String page =
                page("</title><img>", graph, ColoringSolver.builder().build().solve(graph));
        assertThat(page)
                .contains("&lt;script&gt;%s", "&#39; onload=&#39;x")
                .doesNotContain("<script", "<img", "' onload", "://");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6})
    void graphsWithoutEdgesAreDrawn(int vertices) throws IOException {
        Graph graph = Graph.builder(vertices).build();
        String page = page("g", graph, ColoringSolver.builder().build().solve(graph));
        assertThat(page.split("<g transform", -1)).hasSize(vertices + 1);
        assertThat(page).doesNotContain("NaN", "Infinity");
    }

    @Test
    void aLargeUnsolvedGraphIsItsMatrixSortedByClass() throws IOException {
        Graph graph = Generators.random(200, 0.5, 1);
        ColoringResult result =
                ColoringSolver.builder().timeLimit(Duration.ofMillis(1)).build().solve(graph);
        String page = page("g", graph, result);

        Matcher image = Pattern.compile("base64,([^']+)").matcher(page);
        assertThat(image.find()).isTrue();
        BufferedImage matrix =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(image.group(1))));
        Graph sorted = graph.induced(Arrays.stream(result.coloring().classes())
                .flatMapToInt(Arrays::stream)
                .toArray());
        for (int u = 0; u < 200; u++) {
            for (int v = 0; v < 200; v++) {
                assertThat(matrix.getRaster().getSample(u, v, 0) < 255).isEqualTo(sorted.hasEdge(u, v));
            }
        }
    }

    private String page(String instance, Graph graph, ColoringResult result) throws IOException {
        Path file = folder.resolve("report.html");
        HtmlReport.write(
                file,
                new ReportedAnswer(
                        instance,
                        graph,
                        result.toString(),
                        result.isOptimal(),
                        "color",
                        Optional.of(ColorSets.of(result.coloring())),
                        new long[0],
                        result.lowerBound(),
                        OptionalLong.of(result.upperBound()),
                        Optional.empty(),
                        new int[0],
                        result.statistics()));
        return Files.readString(file);
    }
}

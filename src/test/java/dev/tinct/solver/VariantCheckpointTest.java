package dev.tinct.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.control.Budget;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.solver.CheckpointException.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VariantCheckpointTest {
    @TempDir
    Path folder;

    private static Variant variant(String kind, Graph graph) {
        int n = graph.vertexCount();
        SplittableRandom random = new SplittableRandom(n);
        long[] weights = random.longs(n, 5, 30).toArray();
        ColorSets lists = ColorSets.ofRuns(n, v -> v % 3 == 0 ? new int[] {v % 4, v % 4 + 5} : new int[0]);
        return switch (kind) {
            case "max" -> Variant.maxColoring(graph, weights);
            case "capacity" -> Variant.capacity(graph, weights, 75);
            case "equitable" -> Variant.equitable(graph);
            case "lists" -> Variant.lists(graph, lists);
            case "max and lists" -> Variant.maxColoring(graph, weights).withLists(lists);
            default -> Variant.lists(graph, lists).withCapacity(weights, 75);
        };
    }

    private ColoringSolver.Builder saving() {
        return ColoringSolver.builder().threads(1).checkpoint(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"max", "capacity", "equitable", "lists", "max and lists", "lists and capacity"})
    void shortRunsEndAsOneLongRunDoes(String kind) {
        Variant variant = variant(kind, Generators.random(32, 0.5, 3));
        long optimum = ColoringSolver.builder()
                .threads(1)
                .build()
                .solve(variant)
                .upperBound()
                .orElseThrow();
        long lower = 0;
        long upper = Long.MAX_VALUE;
        for (long work = 100_000; lower < upper; work *= 2) {
            VariantResult result = saving().nodeLimit(1 + work / 1_000_000_000)
                    .build()
                    .solve(variant, Budget.unlimited().withWorkLimit(work));
            assertThat(result.lowerBound()).isBetween(lower, optimum);
            assertThat(result.upperBound().orElse(Long.MAX_VALUE)).isBetween(optimum, upper);
            lower = result.lowerBound();
            upper = result.upperBound().orElse(Long.MAX_VALUE);
        }
        VariantResult again = saving().timeLimit(Duration.ZERO).build().solve(variant);
        assertThat(again.lowerBound()).isEqualTo(optimum);
        assertThat(again.upperBound()).hasValue(optimum);
        assertThat(variant.fault(again.coloring().orElseThrow())).isEmpty();
    }

    @Test
    void theTreeGoesOn() {
        Variant variant = variant("max", Generators.random(50, 0.5, 3));
        ColoringSolver.Builder solver = ColoringSolver.builder().threads(1).nodeLimit(3);
        VariantResult result = solver.build().solve(variant);
        assertThat(result.status()).isNotEqualTo(VariantResult.Status.OPTIMAL);
        for (int run = 0; run < 60 && result.status() != VariantResult.Status.OPTIMAL; run++) {
            result = solver.checkpoint(folder).build().solve(variant);
        }
        assertThat(result.status()).isEqualTo(VariantResult.Status.OPTIMAL);
    }

    @Test
    void anAnswerForOneNumberOfColorsIsNoneForAnother() {
        GraphBuilder bipartite = Graph.builder(6);
        IntStream.range(0, 9).forEach(edge -> bipartite.addEdge(edge / 3, 3 + edge % 3));
        Variant variant = Variant.equitable(bipartite.build());
        for (int colors : new int[] {2, 3, 4, 3, 2}) {
            assertThat(saving().build()
                            .solve(variant.withColors(colors))
                            .coloring()
                            .map(ColorSets::span))
                    .isEqualTo(colors == 3 ? Optional.empty() : Optional.of(colors));
        }
        assertThat(saving().build().solve(variant).upperBound()).hasValue(2);
    }

    @Test
    void anotherProblemIsRefused() {
        Graph graph = Generators.cycle(7);
        long[] weights = {1, 2, 3, 4, 5, 6, 7};
        saving().build().solve(Variant.capacity(graph, weights, 9));
        for (Runnable other : List.<Runnable>of(
                () -> saving().build().solve(Variant.capacity(graph, weights, 10)),
                () -> saving().build().solve(Variant.capacity(graph, new long[7], 9)),
                () -> saving().build().solve(Variant.capacity(Generators.complete(7), weights, 9)),
                () -> saving().build().solve(Variant.equitable(graph).withCapacity(weights, 9)),
                () -> saving().build().solve(Variant.multicoloring(graph, weights)),
                () -> saving().build().solve(graph))) {
            assertThatThrownBy(other::run)
                    .isInstanceOfSatisfying(
                            CheckpointException.class,
                            e -> assertThat(e.reason()).isEqualTo(Reason.OTHER_GRAPH));
        }
    }

    /** The sample was saved by commit 71c6a8c, for this variant. It must never be made again. */
    @Test
    void formatOneStillOpens() throws IOException {
        Variant variant = Variant.maxColoring(
                Generators.mycielski(4),
                LongStream.rangeClosed(1, Generators.mycielski(4).vertexCount()).toArray());
        try (InputStream sample = getClass().getResourceAsStream("variant-format1.state")) {
            Files.copy(sample, folder.resolve("tinct.state"));
        }
        assertThat(saving().timeLimit(Duration.ZERO).build().solve(variant).status())
                .isEqualTo(VariantResult.Status.OPTIMAL);
    }
}

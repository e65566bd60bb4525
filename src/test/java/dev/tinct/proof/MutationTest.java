package dev.tinct.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.bound.MycielskiBound;
import dev.tinct.bound.OddCycle;
import dev.tinct.control.Budget;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.proof.internal.Proof;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.TestGraphs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** However a valid certificate or its graph is changed, the checker rejects it or certifies something true. */
class MutationTest {
    private static final int SAMPLES = 120;
    private static final int MUTANTS = 25;

    private record Sample(Graph graph, int chi, String text) {}

    @Test
    void aChangedNumberNeverProvesTooMuch() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        for (int seed = 0; seed < SAMPLES; seed++) {
            Sample sample = sample(seed);
            // Each mutant claims one color too many, and so must fail.
            String greedy = sample.text()
                    .replaceFirst("bound \\d+", "bound " + (sample.chi() + 1))
                    .replaceFirst("(tree|search) \\d+", "$1 " + sample.chi());
            for (int i = 0; i < MUTANTS; i++) {
                String[] words = greedy.split("\\s+", -1);
                for (int changes = random.nextInt(4); changes > 0; changes--) {
                    int at = random.nextInt(7, words.length);
                    words[at] = words[at].matches("\\d+") ? Integer.toString(random.nextInt(10)) : words[at];
                }
                assertRejected(sample.graph(), String.join(" ", words));
            }
        }
    }

    @Test
    void aProofForAnotherGraphHoldsOnlyIfItIsTrueThere() throws Exception {
        SplittableRandom random = new SplittableRandom(2);
        int falseClaims = 0;
        for (int seed = 0; seed < SAMPLES; seed++) {
            Sample sample = sample(seed);
            for (int i = 0; i < MUTANTS; i++) {
                Graph other = withoutRandomEdges(sample.graph(), random);
                String text = sample.text().replaceFirst("(graph \\d+) \\d+", "$1 " + other.edgeCount());
                int stated = Integer.parseInt(text.replaceFirst("(?s).*bound (\\d+).*", "$1"));
                if (BruteForce.chromaticNumber(other) < stated) {
                    falseClaims++;
                    assertRejected(other, text);
                }
            }
        }
        assertThat(falseClaims).isGreaterThan(500);
    }

    @Test
    void aDroppedLineOrACutFileIsRejected() throws Exception {
        SplittableRandom random = new SplittableRandom(3);
        for (int seed = 0; seed < SAMPLES; seed++) {
            Sample sample = sample(seed);
            for (int i = 0; i < 5; i++) {
                assertRejected(
                        sample.graph(),
                        sample.text().substring(0, random.nextInt(sample.text().length() - 1)));
                List<String> lines = new ArrayList<>(sample.text().lines().toList());
                String dropped = lines.remove(random.nextInt(lines.size()));
                if (!dropped.matches("(enumerate|restrict) .*")) {
                    assertRejected(sample.graph(), String.join("\n", lines));
                }
            }
        }
    }

    private static void assertRejected(Graph graph, String text) {
        assertThatThrownBy(() -> Certificates.check(graph, text), "%s", text)
                .isInstanceOf(InvalidCertificateException.class);
    }

    private static Sample sample(int seed) throws IOException, InvalidCertificateException {
        Graph graph =
                seed % 10 == 0 ? Generators.shuffled(Generators.mycielski(3), seed) : TestGraphs.random(8, 0.6, seed);
        int chi = BruteForce.chromaticNumber(graph);
        Proof proof =
                switch (seed % 5) {
                    case 0 ->
                        Certificates.proofOf(MycielskiBound.find(graph, new int[0], chi, seed, Budget.unlimited()));
                    case 1 -> new Proof.Search(chi - 1);
                    case 2 -> coneOverFirstVertex(graph);
                    default -> new TinyProver(graph, chi - 1, 0, seed).tree();
                };
        String text = Certificates.text(graph, null, proof);
        assertThat(Certificates.check(graph, text).certifiedBound())
                .isEqualTo(proof.bound())
                .isLessThanOrEqualTo(chi);
        return new Sample(graph, chi, text);
    }

    private static Proof coneOverFirstVertex(Graph graph) {
        Proof single = new Proof.Clique(new int[] {0});
        Proof around = OddCycle.find(graph.induced(graph.neighbors(0)))
                .<Proof>map(Proof.OddCycle::new)
                .orElse(single);
        return new Proof.Join(
                List.of(new Proof.Subgraph(new int[] {0}, single), new Proof.Subgraph(graph.neighbors(0), around)));
    }

    private static Graph withoutRandomEdges(Graph graph, SplittableRandom random) {
        GraphBuilder builder = Graph.builder(graph.vertexCount());
        IntStream.range(0, graph.vertexCount())
                .forEach(u -> Arrays.stream(graph.neighbors(u))
                        .filter(v -> v < u && random.nextInt(10) > 0)
                        .forEach(v -> builder.addEdge(u, v)));
        return builder.build();
    }
}

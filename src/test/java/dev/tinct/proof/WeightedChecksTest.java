package dev.tinct.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.tinct.control.Budget;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.proof.internal.Proof;
import dev.tinct.testing.TestGraphs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** The checker's arithmetic and searches, on cases that are wider than a word and at its limits. */
class WeightedChecksTest {
    private static Weights read(String text, int n) throws Exception {
        return Weights.readWithCuts(
                new CertificateTokens(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8))), n);
    }

    private static Weights weights(long[] byVertex) throws Exception {
        String pairs = IntStream.range(0, byVertex.length)
                .mapToObj(v -> " " + (v + 1) + " " + byVertex[v])
                .collect(Collectors.joining());
        return read(byVertex.length + pairs + " 0\n", byVertex.length);
    }

    @Test
    void aSetWeighsItsVerticesAndItsShareOfEachCut() throws Exception {
        Weights weights = read("3 1 5 66 7 130 11 1 3 1 66 130 100\n", 130);

        assertThat(weights.total()).isEqualTo(23 + 200);
        assertThat(weights.of(Bits.of(130, 65, 129))).isEqualTo(18 + 100);
    }

    @Test
    void theTotalStaysBelowItsLimit() throws Exception {
        long most = Weights.LIMIT - 1;

        assertThat(read("2 1 5 2 " + (most - 5) + " 0\n", 3).total()).isEqualTo(most);
        assertThatThrownBy(() -> read("2 1 5 2 " + (most - 4) + " 0\n", 3)).hasMessageContaining("2^50");
        assertThatThrownBy(() -> read("0 1 3 1 2 3 " + Weights.LIMIT / 2 + "\n", 3))
                .hasMessageContaining("2^50");
    }

    @Test
    void aWideSearchFindsTheHeaviestSetAndNoHeavier() throws Exception {
        Graph graph = TestGraphs.random(530, 0.7, 1);
        long[] byVertex = new SplittableRandom(1).longs(530, 1, 100).toArray();
        long heaviest =
                MwisSolver.of(graph).maximum(byVertex, Budget.unlimited()).upperBound();
        Weights weights = weights(byVertex);
        NodeGraph node = new NodeGraph(graph, Decisions.NONE, weights);

        assertThat(node.heavierThan(heaviest)).isEmpty();
        assertThat(node.heavierThan(heaviest - 1).map(weights::of)).contains(heaviest);
    }

    @Test
    void theCoverSearchAgreesWithBruteForceUnderAnyWeights() throws Exception {
        int covered = 0;
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            List<long[]> sets = Stream.generate(
                            () -> Bits.of(10, random.ints(5, 0, 10).toArray()))
                    .limit(7)
                    .toList();
            Weights weights = weights(random.longs(10, 0, 9).toArray());
            boolean covers = covers(sets, 3, 0);
            covered += covers ? 1 : 0;

            assertThat(new CoverSearch(new Pool(sets, List.of()), weights, 10, 3).findsCover())
                    .as("seed %d", seed)
                    .isEqualTo(covers);
        }
        assertThat(covered).isBetween(50, 250);
    }

    private static boolean covers(List<long[]> sets, int left, long held) {
        return held == 1023 || (left > 0 && sets.stream().anyMatch(set -> covers(sets, left - 1, held | set[0])));
    }

    @Test
    void belowTwoLayersAnyStepMayFollow() throws Exception {
        Graph ring = Graph.builder(5)
                .addEdge(0, 1)
                .addEdge(0, 3)
                .addEdge(1, 2)
                .addEdge(2, 4)
                .addEdge(3, 4)
                .build();
        Proof proof = new Proof.Mycielski(4, new int[][] {{0, 1}, {2, 3}}, new Proof.Search(1, new int[0]));

        assertThat(Certificates.check(ring, proof).certifiedBound()).isEqualTo(3);
    }

    @Test
    void anInterruptEndsASearch() throws Exception {
        Weights weights = weights(new long[] {1, 1});
        long[][] rows = {{0}, {0}};
        List<ThrowingCallable> searches = List.of(
                new CoverSearch(new Pool(List.of(), List.of()), weights, 2, 1)::findsCover,
                new IndependentSets(rows, new long[] {1, 1}, 1)::advance,
                () -> new SparseMaximum(rows, 9).bound(Bits.full(2), new long[] {1, 1}));
        for (ThrowingCallable search : searches) {
            Thread.currentThread().interrupt();
            Throwable thrown = catchThrowable(search);
            Thread.interrupted();

            assertThat(thrown).isInstanceOf(IOException.class);
        }
    }
}

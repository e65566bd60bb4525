package dev.tinct.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.graph.Graph;
import dev.tinct.testing.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndependentSetsTest {
    @ParameterizedTest
    @CsvSource({"0, 0", "1, 0", "9, 0", "14, 0.15", "20, 0.4", "63, 0.8", "64, 0.8", "65, 0.8", "129, 0.9"})
    void listsEachHeavyMaximalSetOnce(int n, double density) throws Exception {
        for (int seed = 0; seed < 5; seed++) {
            Graph graph = TestGraphs.random(n, density, seed);
            long[] weights = new SplittableRandom(seed).longs(n, 0, 6).toArray();
            long[][] rows = Matrices.of(graph);
            List<List<Integer>> maximal = new ArrayList<>();
            collectMaximal(graph, new ArrayList<>(), maximal);
            long maximum = maximal.stream()
                    .mapToLong(set -> weight(set, weights))
                    .max()
                    .orElseThrow();
            for (long threshold : new long[] {0, maximum / 2, maximum - 2, maximum, maximum + 1}) {
                Set<List<Integer>> listed = new HashSet<>();
                IndependentSets search = new IndependentSets(rows, weights, threshold);
                while (search.advance()) {
                    assertThat(listed.add(Arrays.stream(search.current())
                                    .sorted()
                                    .boxed()
                                    .toList()))
                            .isTrue();
                }
                assertThat(listed)
                        .isEqualTo(new HashSet<>(maximal.stream()
                                .filter(set -> weight(set, weights) >= threshold)
                                .toList()));
            }
        }
    }

    private static long weight(List<Integer> set, long[] weights) {
        return set.stream().mapToLong(v -> weights[v]).sum();
    }

    private static void collectMaximal(Graph graph, List<Integer> set, List<List<Integer>> maximal) {
        boolean grows = false;
        for (int v = 0; v < graph.vertexCount(); v++) {
            boolean fits = true;
            for (int u : set) {
                fits &= u != v && !graph.hasEdge(u, v);
            }
            grows |= fits;
            if (fits && (set.isEmpty() || v > set.get(set.size() - 1))) {
                set.add(v);
                collectMaximal(graph, set, maximal);
                set.remove(set.size() - 1);
            }
        }
        if (!grows) {
            maximal.add(List.copyOf(set));
        }
    }
}

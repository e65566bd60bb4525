package dev.tinct.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.graph.Graph;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is kept beside the graph: the weights of edges, parallel edges, and the groups that hold a vertex. */
class EdgeDataTest {
    private static final ReadOptions WEIGHTS = ReadOptions.defaults().withEdgeWeights();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 2.5 / 2 3 4 /",
                "1 2 2.5 / 2 1 2.5 / 2 3 4 / 3 2 4 /",
                "from;to;note;weight / 1;2;x;2 / 2;3;y;4 / 2;1;z;0,5 /",
                "1 2 {'weight': 2.5} / 2 3 {'weight': 4} /",
                "p edge 3 2 / e 1 2 2.5 / e 2 3 4 /",
                "0 2.5 0 / 2.5 0 4 / 0 4 0 /",
                "%%MatrixMarket matrix coordinate real symmetric / 3 3 2 / 2 1 2.5 / 3 2 4 /",
                "graph { 1 -- 2 [weight=2.5]; 2 -- 3 [weight=4] }",
                "{\"1\": {\"2\": {\"weight\": 2.5}}, \"2\": {\"1\": {\"weight\": 2.5}, \"3\": {\"weight\": 4}}}",
                "{\"nodes\": [1, 2, 3], \"edges\": [[1, 2, 2.5], [2, 3, {\"weight\": 4}]]}",
                "{'nodes': [1, 2, 3], 'edges': [{'source': 1, 'target': 2, 'attributes': {'weight': 2.5}},"
                        + " {'source': 2, 'target': 3, 'metadata': {'weight': 4}}]}",
                "1 1 / 2 {'weight': 2.5} / 2 1 / 3 {'weight': 4} / 3 0 /",
                "<graphml><key id='weight' for='edge'><default>4</default></key><graph><node id='1'/><node id='2'/>"
                        + "<node id='3'/><edge source='1' target='2'><data key='weight'>2.5</data></edge>"
                        + "<edge source='2' target='3'/></graph></graphml>"
            })
    void eachEdgeHasItsWeight(String file) throws IOException {
        InputGraph input = Reading.of(Reading.lines(file), WEIGHTS).input();
        assertThat(List.of(input.edgeWeight(1, 0), input.edgeWeight(1, 2), input.edgeWeight(0, 2)))
                .containsExactly(2.5, 4.0, 0.0);
    }

    @Test
    void bothSidesOfATableAgreeWithCounting() throws IOException {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Set<List<String>> entries = new HashSet<>();
            StringBuilder table = new StringBuilder("student,exam\n");
            for (int i = 0; i < 30; i++) {
                List<String> entry = List.of("s" + random.nextInt(9), "e" + random.nextInt(6));
                entries.add(entry);
                table.append(String.join(",", entry)).append('\n');
            }
            ReadOptions options =
                    (seed % 2 == 0 ? WEIGHTS.withRowGraph() : WEIGHTS.withColumnGraph()).withCountsAsWeights();
            InputGraph input = Reading.of(table.toString(), options).input();
            int side = seed % 2;
            IntFunction<Set<String>> groups = v -> entries.stream()
                    .filter(entry -> entry.get(side).equals(input.graph().name(v)))
                    .map(entry -> entry.get(1 - side))
                    .collect(Collectors.toSet());
            for (int u = 0; u < input.graph().vertexCount(); u++) {
                assertThat(input.weights()[u]).isEqualTo(groups.apply(u).size());
                for (int v = 0; v < u; v++) {
                    assertThat(input.edgeWeight(u, v)).isEqualTo((double) groups.apply(u).stream()
                            .filter(groups.apply(v)::contains)
                            .count());
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            a b / b a / a b / b c /  @ a-b a-b-2 b-a b-c @ 6
            a: b / b: a, c / c: b /  @ a-b b-c           @ 1
            """)
    void aPairThatIsListedAgainIsAParallelEdgeUnlessTheFormatMirrorsEach(String file, String names, int edges)
            throws IOException {
        Graph line = Derivation.LINE
                .of(Reading.of(Reading.lines(file), ReadOptions.defaults().withParallelEdges())
                        .input())
                .graph();
        assertThat(IntStream.range(0, line.vertexCount()).mapToObj(line::name)).containsExactly(names.split(" ", -1));
        assertThat(line.edgeCount()).isEqualTo(edges);
    }

    @Test
    void aGroupCountsItsDistinctNames() throws IOException {
        assertThat(Reading.of(
                                "a b ".repeat(50_000) + "\n",
                                ReadOptions.defaults().withFormat("groups"))
                        .shape())
                .isEqualTo("a-b");
    }
}

package dev.tinct.jgrapht;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.generate.NamedGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedPseudograph;
import org.junit.jupiter.api.Test;

class TinctColoringTest {
    @Test
    void provesThatTheChvatalGraphNeedsFourColors() {
        Graph<Integer, DefaultEdge> graph = NamedGraphGenerator.chvatalGraph();
        TinctColoring<Integer> algorithm = new TinctColoring<>(graph);
        Map<Integer, Integer> colors = algorithm.getColoring().getColors();

        assertThat(algorithm.getColoring().getNumberColors()).isEqualTo(4);
        assertThat(algorithm.getResult().isOptimal()).isTrue();
        assertThat(colors.keySet()).isEqualTo(graph.vertexSet());
        assertThat(graph.edgeSet())
                .noneMatch(edge -> colors.get(graph.getEdgeSource(edge)).equals(colors.get(graph.getEdgeTarget(edge))));
    }

    @Test
    void ignoresDirectionsAndParallelEdgesAndKeepsIsolatedVertices() {
        Graph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
        Graphs.addEdgeWithVertices(graph, "a", "b");
        Graphs.addEdgeWithVertices(graph, "b", "a");
        Graphs.addEdgeWithVertices(graph, "a", "b");
        graph.addVertex("alone");

        Map<String, Integer> colors = new TinctColoring<>(graph).getColoring().getColors();

        assertThat(colors).containsOnlyKeys("a", "b", "alone");
        assertThat(colors.get("a") + colors.get("b")).isEqualTo(1);
    }

    @Test
    void refusesALoopByName() {
        Graph<String, DefaultEdge> graph = new DirectedPseudograph<>(DefaultEdge.class);
        Graphs.addEdgeWithVertices(graph, "knot", "knot");

        assertThatIllegalArgumentException()
                .isThrownBy(() -> new TinctColoring<>(graph))
                .withMessageContaining("knot");
    }
}

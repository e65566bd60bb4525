package dev.tinct.mwis.internal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.mwis.internal.cover.Subgraph;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Orbital branching. Once the sets with a vertex have been searched, those with any vertex of its orbit are their
 * mirror images, so the orbit leaves the candidates. The group is that of a relabeled node's own graph. It is sought
 * only when the node has cost many times what that takes, so a graph without symmetry hardly pays.
 */
final class Orbits {
    /** The work for each pair of its vertices after which a node's group is sought, until one is found and then. */
    private static final int FIRST_PATIENCE = 400;

    private static final int LATER_PATIENCE = 40;

    /** The most work for each pair that one search for a group may take. */
    private static final int MOST_WORK = 200;

    private final Symmetry symmetry;
    private final Controls controls;
    private volatile int patience;

    Orbits(Symmetry symmetry, Pacing pacing) {
        this.symmetry = symmetry;
        controls = pacing.controls;
        patience = (int) pacing.scaled(FIRST_PATIENCE);
    }

    /**
     * Removes the orbits of the vertices that have left the candidates of a node, which began with all of its graph.
     */
    void prune(Frame node, WorkMeter meter) {
        Subgraph graph = node.graph;
        long pairs = (long) graph.size * graph.size;
        if (node.orbits == null
                && meter.spent() - node.relabeledAt > patience * pairs
                && controls.use(Param.MWIS_ORBITS)) {
            node.orbits = find(graph, meter.budget().withWorkLimit(MOST_WORK * pairs));
            meter.spend(4 * pairs);
            patience = node.orbits.isEmpty() ? patience : Math.min(patience, LATER_PATIENCE);
        }
        if (node.orbits == null) {
            return;
        }
        for (int[] orbit : node.orbits) {
            if (Arrays.stream(orbit).anyMatch(v -> !Bits.get(node.candidates, v))) {
                for (int v : orbit) {
                    Bits.clear(node.candidates, v);
                    Bits.clear(node.branches, v);
                }
            }
        }
    }

    /** Returns the orbits of more than one vertex, or none if the group does not keep the weights. */
    private List<int[]> find(Subgraph graph, Budget budget) {
        GraphBuilder builder = Graph.builder(graph.size);
        for (int v = 0; v < graph.size; v++) {
            long[] row = Arrays.copyOfRange(graph.rows, v * graph.words, (v + 1) * graph.words);
            for (int u = Bits.next(row, v); u >= 0; u = Bits.next(row, u + 1)) {
                builder.addEdge(v, u);
            }
        }
        int[] orbitOf = symmetry.orbits(builder.build(), budget);
        List<int[]> orbits =
                IntStream.range(0, graph.size).boxed().collect(Collectors.groupingBy(v -> orbitOf[v])).values().stream()
                        .filter(orbit -> orbit.size() > 1)
                        .map(orbit -> orbit.stream().mapToInt(v -> v).toArray())
                        .toList();
        boolean keepsWeights = orbits.stream()
                .allMatch(orbit -> Arrays.stream(orbit).allMatch(v -> graph.weights[v] == graph.weights[orbit[0]]));
        return keepsWeights ? orbits : List.of();
    }
}

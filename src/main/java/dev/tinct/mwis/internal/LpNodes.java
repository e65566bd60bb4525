package dev.tinct.mwis.internal;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.cover.CliqueCover;
import dev.tinct.mwis.internal.cover.CliqueCovers;
import dev.tinct.mwis.internal.cover.Subgraph;
import dev.tinct.mwis.internal.shares.CliqueLp;
import java.util.Arrays;

/**
 * Bounds nodes of a {@link Maximization} by a {@link CliqueLp}. The LP costs more than a greedy clique cover and is
 * stronger on a large graph, so it pays where the sets are large and nodes are pruned with many candidates left. Such a
 * node does not know its branches in advance: it counts all candidates as branches, and asks its LP after each child
 * whether the rest can be pruned.
 */
final class LpNodes {
    /** The LP's bound must be below this share of the greedy clique cover's, which propagation strengthens further. */
    private static final double LEAST_ADVANTAGE = 0.95;

    /** A denser graph has too many cliques. */
    private static final double MAX_DENSITY = 0.3;

    private final Controls controls;

    /**
     * The least room in which an LP begins, counted in vertices of the mean weight. A node with fewer than twice as
     * many candidates goes back to the greedy clique cover.
     */
    private final long leastRoom;

    /** Set if the LP is switched off, or was not worth its cost at one node of this search. */
    private boolean refused;

    LpNodes(Controls controls) {
        this.controls = controls;
        leastRoom = controls.number(Param.MWIS_CLIQUE_LP_MIN_SET);
        reset();
    }

    /** Begins a search, on a graph that may suit better than the last. */
    void reset() {
        refused = !controls.isOn(Param.MWIS_CLIQUE_LP);
    }

    /** Gives a node an LP of its own if that promises to pay. All its graph's vertices must be candidates. */
    void begin(Frame node, long room, CliqueCovers covers, WorkMeter meter) {
        Subgraph graph = node.graph;
        if (refused
                || graph.size <= 2 * leastRoom
                || graph.size > CliqueLp.MAX_VERTICES
                || graph.density > MAX_DENSITY
                || (double) room * graph.size
                        < (double) leastRoom
                                * (double) Arrays.stream(graph.weights, 0, graph.size)
                                        .sum()) {
            return;
        }
        long greedy =
                covers.choose(graph).cover(graph, node.candidates, CliqueCover.ENDLESS, new long[graph.words], meter);
        node.lp = CliqueLp.of(graph, (long) (LEAST_ADVANTAGE * (double) greedy), meter);
        refused = node.lp == null || !controls.use(Param.MWIS_CLIQUE_LP);
        if (node.lp != null) {
            graph.fill(node.branches);
        }
    }

    /** Tells whether a node has enough candidates to go on with its parent's LP. */
    boolean continuesAt(Frame node) {
        return node.graph.count(node.candidates) >= 2 * leastRoom;
    }

    /** Bounds a node by its parent's LP, and counts its branches. */
    static int evaluate(Frame node, CliqueLp parent, long room, WorkMeter meter) {
        CliqueLp lp = parent.child(node.candidates, node.oldLp, meter);
        node.oldLp = lp;
        if (lp.fits(room, meter)) {
            return 0;
        }
        lp.open(parent, node.candidates, meter);
        node.lp = lp;
        System.arraycopy(node.candidates, 0, node.branches, 0, node.graph.words);
        return node.graph.count(node.branches);
    }

    /**
     * Returns the vertex of a node's next child, or -1. It passes over those that an orbit has taken from the branches.
     */
    static int nextBranch(Frame node, CliqueLp lp, long room, WorkMeter meter) {
        int v;
        do {
            v = lp.nextBranch(node.candidates, room, meter);
        } while (v >= 0 && !Bits.get(node.branches, v));
        if (v < 0) {
            Arrays.fill(node.branches, 0);
            node.lp = null;
        }
        return v;
    }
}

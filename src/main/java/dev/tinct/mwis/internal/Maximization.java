package dev.tinct.mwis.internal;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.HotSwitch;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.cover.Subgraph;
import dev.tinct.mwis.internal.problem.Goal;
import dev.tinct.mwis.internal.shares.CliqueLp;
import java.util.Arrays;

/** The search for heavy sets, which may skip any set as long as it keeps one that is as heavy. */
final class Maximization extends TreeSearch {
    /** Below the root, reductions run only up to this mean degree; above it they cost more than they find. */
    private static final double REDUCTION_DEGREE = 5;

    private final CandidateReducer reducer;
    private final Components components;
    private final LpNodes lpNodes;
    private final HotSwitch reducing;
    private final HotSwitch splitting;
    private long[] set;
    private long[] lifted;

    Maximization(int capacity, Goal goal, WorkMeter meter, Controls controls) {
        super(capacity, goal, meter, controls);
        reducing = new HotSwitch(controls, Param.MWIS_REDUCTIONS);
        splitting = new HotSwitch(controls, Param.MWIS_COMPONENTS);
        reducer = new CandidateReducer(capacity);
        components = new Components(capacity, controls);
        lpNodes = new LpNodes(controls);
        set = new long[words];
        lifted = new long[words];
    }

    @Override
    TreeSearch sibling(WorkMeter newMeter) {
        return new Maximization(capacity, goal, newMeter, controls);
    }

    /** If the last sibling had enough branches to repay a relabeling, the node is relabeled before any clique cover. */
    @Override
    int evaluate(Frame node) {
        CliqueLp above = depth > 0 ? path.get(depth - 1).lp : null;
        if (above != null && node.weight <= goal.threshold() && lpNodes.continuesAt(node) && !isSparse(node)) {
            return LpNodes.evaluate(node, above, room(node), meter);
        }
        if (depth > 0 && !isScattered(node) && !isWorthRelabeling(node, path.get(depth - 1).childBranches)) {
            int branches = reportAndCover(node);
            if (branches == 0 || !isWorthRelabeling(node, branches)) {
                return branches;
            }
        }
        simplify(node);
        int branches = reportAndCover(node);
        if (depth == 0) {
            lpNodes.reset();
        }
        if (branches > 0 && above == null && !isSparse(node)) {
            lpNodes.begin(node, room(node), covers, meter);
        }
        return branches;
    }

    private int reportAndCover(Frame node) {
        if (node.weight > goal.threshold()) {
            report(node);
        }
        return cover(node, node.candidates);
    }

    private void simplify(Frame node) {
        Subgraph graph = node.graph;
        Subgraph target = nextSubgraph(node);
        target.deferred.clear();
        boolean sparse = depth == 0 || isSparse(node);
        long[] weights = graph.weights;
        if (sparse && reducing.use()) {
            node.weight += reducer.reduce(graph, node.candidates, target.deferred, meter);
            weights = reducer.weights;
        }
        if (sparse && splitting.use()) {
            node.weight += components.solveLesser(graph, weights, node.candidates, target.deferred, meter);
        }
        relabel(node, weights);
    }

    private static boolean isSparse(Frame node) {
        return node.graph.density * node.graph.count(node.candidates) < REDUCTION_DEGREE;
    }

    /** Collects the vertices taken on the path, from the leaf up and through each relabeling. */
    private void report(Frame leaf) {
        Arrays.fill(set, 0);
        Subgraph graph = leaf.graph;
        for (int d = depth - 1; d >= 0; d--) {
            Frame node = path.get(d);
            if (node.graph != graph) {
                graph = lift(graph);
            }
            Bits.set(set, node.vertex);
        }
        lift(graph);
        goal.accept(set, leaf.weight, meter);
    }

    private Subgraph lift(Subgraph graph) {
        long[] local = set;
        set = lifted;
        lifted = local;
        meter.spend(20 + (graph.deferred.size() + 1L) * words);
        return graph.lift(local, set);
    }
}

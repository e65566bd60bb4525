package dev.tinct.mwis.internal;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.cover.Subgraph;
import dev.tinct.mwis.internal.problem.Goal;
import java.util.Arrays;

/**
 * The search for every maximal set above the threshold, each exactly once.
 *
 * <p>A node has two sets that any answer below it must meet, and branches on the smaller. One is what the clique cover
 * leaves over. The other is the closed neighborhood of a pivot, as in the Bron-Kerbosch algorithm: a set that misses it
 * could take the pivot, and so is not maximal.
 */
final class SetEnumeration extends TreeSearch {
    private final long[] scratch;
    private final Subgraph whole;

    SetEnumeration(Subgraph whole, Goal goal, WorkMeter meter, Controls controls) {
        super(whole.size, goal, meter, controls);
        this.whole = whole;
        scratch = new long[words];
    }

    @Override
    TreeSearch sibling(WorkMeter newMeter) {
        return new SetEnumeration(whole, goal, newMeter, controls);
    }

    @Override
    int evaluate(Frame node) {
        updateExtensions(node);
        if (depth == 0) {
            relabel(node, whole.weights);
        }
        if (node.weight > goal.threshold() && whole.last(node.extensions) < 0) {
            report(node);
        }
        int branches = bound(node);
        if (depth > 0 && node.weight <= goal.threshold() && isWorthRelabeling(node, branches)) {
            relabel(node, node.graph.weights);
            branches = bound(node);
        }
        if (branches > 1) {
            pivot(node, branches);
        }
        return node.graph.count(node.branches);
    }

    private void updateExtensions(Frame node) {
        if (depth == 0) {
            System.arraycopy(node.candidates, 0, node.extensions, 0, whole.words);
            return;
        }
        Frame parent = path.get(depth - 1);
        int v = parent.graph.origins[parent.vertex];
        for (int i = 0; i < whole.words; i++) {
            node.extensions[i] = parent.extensions[i] & ~whole.rows[v * whole.words + i];
        }
        Bits.clear(node.extensions, v);
        meter.spend(20 + words);
    }

    /** Sets the branches that the weights call for, and counts them. */
    private int bound(Frame node) {
        if (node.weight <= goal.threshold()) {
            return cover(node, node.candidates);
        }
        System.arraycopy(node.candidates, 0, node.branches, 0, node.graph.words);
        return node.graph.count(node.branches);
    }

    /** Switches to the pivot with the fewest candidates in its closed neighborhood, if they are fewer than now. */
    private void pivot(Frame node, int branches) {
        Subgraph graph = node.graph;
        Arrays.fill(scratch, 0);
        for (int i = 0; i < graph.words; i++) {
            for (long word = node.candidates[i]; word != 0; word &= word - 1) {
                Bits.set(scratch, graph.origins[(i << 6) + Long.numberOfTrailingZeros(word)]);
            }
        }
        int fewest = branches;
        int pivot = -1;
        for (int i = 0; i < whole.words && fewest > 0; i++) {
            for (long word = node.extensions[i]; word != 0; word &= word - 1) {
                int u = (i << 6) + Long.numberOfTrailingZeros(word);
                int count = whole.degreeIn(u, scratch) + (int) ((scratch[i] >>> u) & 1);
                if (count < fewest) {
                    fewest = count;
                    pivot = u;
                }
            }
            meter.spend(10 + Long.bitCount(node.extensions[i]) * (5L + words));
        }
        if (pivot >= 0) {
            branchAround(node, pivot);
        }
    }

    private void branchAround(Frame node, int pivot) {
        for (int i = 0; i < node.graph.words; i++) {
            long around = 0;
            for (long word = node.candidates[i]; word != 0; word &= word - 1) {
                int v = node.graph.origins[(i << 6) + Long.numberOfTrailingZeros(word)];
                if (v == pivot || ((whole.rows[pivot * whole.words + (v >>> 6)] >>> v) & 1) != 0) {
                    around |= Long.lowestOneBit(word);
                }
            }
            node.branches[i] = around;
        }
    }

    private void report(Frame leaf) {
        Arrays.fill(scratch, 0);
        for (int d = 0; d < depth; d++) {
            Frame node = path.get(d);
            Bits.set(scratch, node.graph.origins[node.vertex]);
        }
        goal.accept(scratch, leaf.weight, meter);
    }
}

package dev.tinct.mwis.internal;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.cover.Subgraph;
import dev.tinct.mwis.internal.problem.Goal;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Solves the lesser components of the candidates on their own, so that their trees add to the main one instead of
 * multiplying it. Each has at most half of the vertices, so the searches nest only logarithmically deep.
 */
final class Components implements Goal {
    private final int capacity;
    private final Controls controls;
    private final long[] unseen;
    private final long[] component;
    private final long[] frontier;
    private final long[] best;
    private final Subgraph view = new Subgraph();
    private @Nullable Maximization search;
    private long bestWeight;

    Components(int capacity, Controls controls) {
        this.controls = controls;
        this.capacity = capacity;
        unseen = Bits.of(capacity);
        component = Bits.of(capacity);
        frontier = Bits.of(capacity);
        best = Bits.of(capacity);
    }

    /** Removes the lesser components from the candidates, defers their best sets, and returns the weight of those. */
    long solveLesser(Subgraph graph, long[] weights, long[] candidates, IntArrayList deferred, WorkMeter meter) {
        int half = graph.count(candidates) / 2;
        System.arraycopy(candidates, 0, unseen, 0, graph.words);
        long won = 0;
        for (int seed = graph.last(unseen); seed >= 0 && !meter.isStopped(); seed = graph.last(unseen)) {
            if (explore(graph, seed, meter) <= half && solve(graph, weights, component, meter)) {
                won += bestWeight;
                for (int i = 0; i < graph.words; i++) {
                    candidates[i] &= ~component[i];
                    for (long word = best[i]; word != 0; word &= word - 1) {
                        deferred.add((i << 6) + Long.numberOfTrailingZeros(word));
                    }
                }
            }
        }
        return won;
    }

    /** Moves the seed's component out of the unseen vertices, and returns its size. */
    private int explore(Subgraph graph, int seed, WorkMeter meter) {
        Arrays.fill(component, 0);
        Bits.clear(unseen, seed);
        int size = 0;
        for (int v = seed; v >= 0; v = graph.last(frontier)) {
            Bits.clear(frontier, v);
            Bits.set(component, v);
            size++;
            for (int i = 0; i < graph.words; i++) {
                long reached = graph.rows[v * graph.words + i] & unseen[i];
                unseen[i] ^= reached;
                frontier[i] |= reached;
            }
            meter.spend(4 + 2L * graph.words);
        }
        return size;
    }

    /**
     * Raises the threshold to the weight of a heaviest set among these vertices, or returns false if it was stopped.
     */
    boolean solve(Subgraph graph, long[] weights, long[] vertices, WorkMeter meter) {
        if (search == null) {
            search = new Maximization(capacity, this, meter, controls);
        }
        bestWeight = 0;
        view.view(graph, weights);
        search.start(view, vertices, this, meter);
        search.advance(Long.MAX_VALUE);
        return search.isFinished();
    }

    @Override
    public long threshold() {
        return bestWeight;
    }

    @Override
    public void accept(long[] set, long weight, WorkMeter meter) {
        System.arraycopy(set, 0, best, 0, best.length);
        bestWeight = weight;
    }
}

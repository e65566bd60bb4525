package dev.tinct.mwis.internal.local;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.problem.FoundSet;
import dev.tinct.mwis.internal.problem.Problem;
import dev.tinct.mwis.internal.problem.SetCollector;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Tabu search that adds, swaps or drops a vertex, whichever gains most, after the multi-neighborhood search of Wu, Hao
 * and Glover (2012). The effort is split into walks, and each walk offers the best set that it saw.
 */
public final class WeightedTabuSearch {
    /** Short walks give more sets and more varied ones; long walks give heavier ones. */
    private static final int SHORTEST_WALK = 24;

    private static final int LONGEST_WALK = 300;

    /** For how many moves a vertex that left stays out, at least: too few cycle, too many bar good moves. */
    private static final int TENURE = 5;

    /** One walk in so many starts afresh, for variety; the others go on from the last with a vertex forced in. */
    private static final int RESTART_ODDS = 3;

    private final TabuState state;
    private final SplittableRandom random;
    private final long[] tabuUntil;
    private final long[] best;
    private long clock;
    private long weight;

    public WeightedTabuSearch(long[][] matrix, long seed) {
        state = new TabuState(matrix);
        random = new SplittableRandom(seed);
        tabuUntil = new long[matrix.length];
        best = Bits.of(matrix.length);
    }

    /** Makes about this many moves, in about this many walks, and one walk's start whatever the meter says. */
    public void run(
            Problem problem, List<long[]> starts, long moves, long walks, SetCollector collector, WorkMeter meter) {
        int[] vertices = Bits.toArray(problem.positive);
        if (vertices.length == 0) {
            collector.accept(problem.positive, 0, meter);
            return;
        }
        int length = (int) Math.max(SHORTEST_WALK, Math.min(LONGEST_WALK, moves / walks));
        long end = meter.nodes() + Math.min(moves, Long.MAX_VALUE / 2);
        long walk = 0;
        do {
            if (walk < starts.size()) {
                startFrom(starts.get((int) walk), problem, meter);
            } else {
                // A set with more vertices than a walk has moves is too costly to throw away.
                if (walk == 0 || (state.size < length && below(RESTART_ODDS) == 0)) {
                    reset();
                }
                push(vertices[below(vertices.length)], problem.weights);
            }
            walk++;
            long reached = walk(problem, length, meter);
            if (reached > collector.threshold()) {
                collector.accept(best, reached, meter);
            }
        } while (meter.nodes() < end && !meter.isStopped() && !collector.isClosed());
    }

    /** Walks for about this much work, first from the heaviest set of the collector. */
    public void improve(Problem problem, long work, SetCollector collector, WorkMeter meter) {
        List<long[]> starts =
                collector.sets().stream().limit(1).map(FoundSet::bits).toList();
        long moveWork = meter.nodes() == 0 ? 100 + 30L * best.length : meter.spent() / meter.nodes();
        run(problem, starts, work / moveWork, 4, collector, meter);
    }

    private void reset() {
        state.clear();
        weight = 0;
        clock += 2L * TENURE + tabuUntil.length;
    }

    private void startFrom(long[] start, Problem problem, WorkMeter meter) {
        reset();
        for (int v = Bits.next(start, 0); v >= 0; v = Bits.next(start, v + 1)) {
            if (problem.weights[v] > 0 && Bits.get(state.free, v)) {
                state.add(v);
                weight += problem.weights[v];
                meter.spend(10 + 8L * best.length);
            }
        }
    }

    /** Forces a vertex into the set. */
    private void push(int v, long[] weights) {
        if (!Bits.get(state.set, v)) {
            while (!Bits.get(state.free, v)) {
                evict(state.neighborInSet(v), weights, TENURE);
            }
            state.add(v);
            weight += weights[v];
        }
    }

    private void evict(int v, long[] weights, int tenure) {
        state.remove(v);
        weight -= weights[v];
        tabuUntil[v] = clock + tenure;
    }

    /** Leaves the walk's best set in {@code best} and returns its weight. The first ascent is not cut short. */
    private long walk(Problem problem, int length, WorkMeter meter) {
        long bestWeight = weight;
        System.arraycopy(state.set, 0, best, 0, best.length);
        boolean ascending = true;
        for (int left = length; left > 0 && !meter.isStopped(); left -= ascending ? 0 : 1) {
            long before = weight;
            move(problem, meter);
            ascending &= weight > before;
            if (weight > bestWeight) {
                bestWeight = weight;
                System.arraycopy(state.set, 0, best, 0, best.length);
            }
        }
        return bestWeight;
    }

    private void move(Problem problem, WorkMeter meter) {
        long[] weights = problem.weights;
        long now = ++clock;
        long bestGain = Long.MIN_VALUE;
        int entering = -1;
        int ties = 0;
        int options = 0;
        for (int i = 0; i < best.length; i++) {
            long tight = state.tight[i];
            long open = (tight | state.free[i]) & ~state.set[i] & problem.positive[i];
            state.findRivals(i, open);
            options += Long.bitCount(open);
            for (; open != 0; open &= open - 1) {
                int v = (i << 6) + Long.numberOfTrailingZeros(open);
                long gain = weights[v] - (weights[state.rival[v]] & -(tight >>> v & 1));
                if (gain >= bestGain && tabuUntil[v] < now) {
                    ties = gain > bestGain ? 1 : ties + 1;
                    if (ties == 1 || below(ties) == 0) {
                        bestGain = gain;
                        entering = v;
                    }
                }
            }
        }
        int leaving = bestGain < 0 ? lightestMember(weights) : -1;
        if (leaving >= 0 && -weights[leaving] > bestGain) {
            evict(leaving, weights, TENURE);
        } else if (entering >= 0) {
            if (Bits.get(state.tight, entering)) {
                evict(state.rival[entering], weights, TENURE + below(options));
            }
            state.add(entering);
            weight += weights[entering];
        }
        meter.countNode();
        meter.spend(130 + 30L * best.length + 5L * options);
    }

    private int below(int bound) {
        return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
    }

    private int lightestMember(long[] weights) {
        int lightest = -1;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < state.size; i++) {
            int v = state.members[i];
            if (weights[v] < least) {
                least = weights[v];
                lightest = v;
            }
        }
        return lightest;
    }
}

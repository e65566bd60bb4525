package dev.tinct.mwis.internal.local;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.problem.Goal;
import dev.tinct.mwis.internal.problem.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Local search for a larger set when all weights are equal, after the dynamic local search of Pullan and Hoos (2006). A
 * walk starts at one vertex, and adds or else swaps in the vertex that was in the fewest recent sets. So it also finds
 * a set whose vertices look unpromising one by one.
 */
final class PenaltySearch implements UnitSearch {
    /** All penalties fall by one after so many walks. More walks keep more vertices penalized. */
    private static final int DELAY = 20;

    private final Problem problem;
    private final TabuState state;
    private final SplittableRandom random;
    private final int[] vertices;
    private final int[] penalties;
    private final long[] allowed;
    private long walks;

    PenaltySearch(Problem problem, long seed) {
        this.problem = problem;
        state = new TabuState(problem.matrix);
        random = new SplittableRandom(seed);
        vertices = Bits.toArray(problem.positive);
        penalties = new int[problem.weights.length];
        allowed = Bits.of(penalties.length);
    }

    @Override
    public void run(long work, Goal goal, WorkMeter meter) {
        for (long end = meter.spent() + work; meter.spent() < end && !meter.isStopped(); ) {
            walk(meter);
            long weight = state.size * problem.weights[vertices[0]];
            if (weight > goal.threshold()) {
                goal.accept(state.set, weight, meter);
            }
            for (int i = 0; i < state.size; i++) {
                penalties[state.members[i]]++;
            }
            if (++walks % DELAY == 0) {
                Arrays.setAll(penalties, v -> Math.max(0, penalties[v] - 1));
            }
        }
    }

    private void walk(WorkMeter meter) {
        state.clear();
        System.arraycopy(problem.positive, 0, allowed, 0, allowed.length);
        int swaps = 0;
        for (int v = vertices[random.nextInt(vertices.length)]; v >= 0 && !meter.isStopped(); ) {
            if (Bits.get(state.tight, v)) {
                state.remove(state.neighborInSet(v));
                swaps++;
            } else {
                swaps = 0;
            }
            state.add(v);
            Bits.clear(allowed, v);
            v = leastPenalized(state.free, meter);
            if (v < 0 && swaps < state.size) {
                v = leastPenalized(state.tight, meter);
            }
        }
    }

    /** Returns the allowed vertex of the set with the least penalty, or -1. A salted hash breaks ties. */
    private int leastPenalized(long[] set, WorkMeter meter) {
        int salt = random.nextInt();
        long least = Long.MAX_VALUE;
        int options = 0;
        for (int i = 0; i < set.length; i++) {
            for (long word = set[i] & allowed[i]; word != 0; word &= word - 1, options++) {
                int v = (i << 6) + Long.numberOfTrailingZeros(word);
                least = Math.min(
                        least, ((long) penalties[v] << 40) | ((long) (((v ^ salt) * 0x9E3779B9) >>> 20) << 28) | v);
            }
        }
        meter.spend(30 + 8L * set.length + options);
        return options == 0 ? -1 : (int) least & ((1 << 28) - 1);
    }
}

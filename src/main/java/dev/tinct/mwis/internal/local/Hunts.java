package dev.tinct.mwis.internal.local;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.problem.Goal;
import dev.tinct.mwis.internal.problem.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The local searches for a problem with equal weights. Each finds sets that the others miss for long, so they take
 * turns. One that needs a matrix of its own starts when the work given has paid for that.
 */
public final class Hunts {
    /** More vertices would take too much memory: two bytes for each pair. */
    private static final int MOST_VERTICES = 6_000;

    /** Among cliques of fewer vertices on average, a transversal hardly ever exists. */
    private static final int LEAST_CLIQUE = 5;

    /** The parts of a turn that go to the search by penalties, by edge prices, and for a transversal. */
    private static final int PENALTY_PARTS = 1;

    private static final int PRICE_PARTS = 4;
    private static final int TRANSVERSAL_PARTS = 25;

    /** The hunts get as much as the tree until they have had one part in so many of its foretold work. */
    private static final int FORETOLD_SHARE = 60;

    /** After that they get one part in so many. */
    private static final int IDLE_SHARE = 100;

    /** If a set matters more than the proof, they get so many times the tree's work, up to this larger part. */
    private static final int URGENT_FACTOR = 3;

    private static final int URGENT_SHARE = 30;

    /** With a transversal to find they get so many times, for at most this much work, and then one part in so many. */
    private static final int HOPEFUL_FACTOR = 10;

    private static final long HOPEFUL_WORK = 5_000 * Budget.WORK_PER_MILLISECOND;
    private static final int LATE_SHARE = 3;

    /** The search by prices can stay in one region, so it starts anew after this work and so many times its setup. */
    private static final long LEAST_RUN = 300 * Budget.WORK_PER_MILLISECOND;

    private static final int RUN_PER_SETUP = 15;

    private final Problem problem;
    private final long seed;
    private final int size;
    private final Hunt penalties;
    private @Nullable Hunt prices;
    private @Nullable Hunt transversal;
    private long given;
    private long nextStart;

    /** Takes a problem that {@link Problem#isUniform is uniform}. */
    public Hunts(Problem problem, long seed) {
        this.problem = problem;
        this.seed = seed;
        size = Bits.count(problem.positive);
        nextStart = setupWork();
        penalties = new PenaltySearch(problem, seed);
    }

    /** Takes a partition into cliques, and from now on looks for a set that meets them all, if they are large. */
    public void aimAt(List<int[]> cliques, WorkMeter meter) {
        int most = Math.min(TransversalSearch.MOST_CLIQUES, size / LEAST_CLIQUE);
        if (transversal == null && !cliques.isEmpty() && cliques.size() <= most && size <= MOST_VERTICES) {
            transversal = new TransversalSearch(problem, cliques, seed);
            meter.spend(setupWork());
        }
    }

    /** Returns the work that the hunts should get beside a shift of a tree. */
    public long allowance(long shift, double foretold, boolean urgent) {
        if (transversal != null) {
            return (double) given < Math.min(HOPEFUL_WORK, foretold / 2) ? HOPEFUL_FACTOR * shift : shift / LATE_SHARE;
        }
        if ((double) given < foretold / (urgent ? URGENT_SHARE : FORETOLD_SHARE)) {
            return urgent ? URGENT_FACTOR * shift : shift;
        }
        return shift / IDLE_SHARE;
    }

    public void run(long work, Goal goal, WorkMeter meter) {
        given += work;
        if (size <= MOST_VERTICES && given > nextStart) {
            prices = new EdgePriceSearch(problem, seed + nextStart);
            nextStart += Math.max(nextStart / 2, LEAST_RUN + RUN_PER_SETUP * setupWork());
            meter.spend(setupWork());
        }
        long part = work
                / (PENALTY_PARTS + (prices == null ? 0 : PRICE_PARTS) + (transversal == null ? 0 : TRANSVERSAL_PARTS));
        penalties.run(part * PENALTY_PARTS, goal, meter);
        if (prices != null) {
            prices.run(part * PRICE_PARTS, goal, meter);
        }
        if (transversal != null) {
            transversal.run(part * TRANSVERSAL_PARTS, goal, meter);
        }
    }

    private long setupWork() {
        return 2L * size * size;
    }
}

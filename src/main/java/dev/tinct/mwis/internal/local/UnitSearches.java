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
public final class UnitSearches {
    /** More vertices would take too much memory: two bytes for each pair. */
    private static final int MOST_VERTICES = 6_000;

    /** Among cliques of fewer vertices on average, a transversal hardly ever exists. */
    private static final int LEAST_CLIQUE = 5;

    /** The parts of a turn that go to the search by penalties, by edge prices, and for a transversal. */
    private static final int PENALTY_PARTS = 1;

    private static final int PRICE_PARTS = 4;
    private static final int TRANSVERSAL_PARTS = 25;

    /** They get as much work as the tree, until they have had the tree's estimated work divided by this. */
    private static final int ESTIMATED_SHARE = 60;

    /** After that they get the tree's work divided by this. */
    private static final int IDLE_SHARE = 100;

    /**
     * If a set matters more than the proof, they get this multiple of the tree's work, and the next figure takes the
     * place of {@link #ESTIMATED_SHARE}.
     */
    private static final int URGENT_FACTOR = 3;

    private static final int URGENT_SHARE = 30;

    /**
     * With a transversal to find they get this multiple of the tree's work until they have had {@link #HOPEFUL_WORK},
     * and then the tree's work divided by {@link #LATE_SHARE}.
     */
    private static final int HOPEFUL_FACTOR = 10;

    private static final long HOPEFUL_WORK = 5_000 * Budget.WORK_PER_MILLISECOND;
    private static final int LATE_SHARE = 3;

    /** The search by prices can stay in one region, so it starts anew after this work and so many times its setup. */
    private static final long LEAST_RUN = 300 * Budget.WORK_PER_MILLISECOND;

    private static final int RUN_PER_SETUP = 15;

    private final Problem problem;
    private final long seed;
    private final int size;
    private final UnitSearch penalties;
    private @Nullable UnitSearch prices;
    private @Nullable UnitSearch transversal;
    private long given;
    private long nextStart;

    /** Takes a problem that {@link Problem#isUniform is uniform}. */
    public UnitSearches(Problem problem, long seed) {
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

    /** Returns the work that these searches should get beside a slice of a tree. */
    public long allowance(long slice, double estimated, boolean urgent) {
        if (transversal != null) {
            return (double) given < Math.min(HOPEFUL_WORK, estimated / 2) ? HOPEFUL_FACTOR * slice : slice / LATE_SHARE;
        }
        if ((double) given < estimated / (urgent ? URGENT_SHARE : ESTIMATED_SHARE)) {
            return urgent ? URGENT_FACTOR * slice : slice;
        }
        return slice / IDLE_SHARE;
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

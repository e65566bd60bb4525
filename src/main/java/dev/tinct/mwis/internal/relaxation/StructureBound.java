package dev.tinct.mwis.internal.relaxation;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.problem.Goal;
import dev.tinct.mwis.internal.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Takes turns beside the main tree, and gets more time the closer its bound comes to the threshold. On a random graph
 * it ends with the {@link ThoroughCover}; the {@link RelaxedTree} starts only if that clique cover shows structure.
 */
public final class StructureBound {
    /** It gets as much work as the main tree while there is hope, and else one part in so many. */
    private static final int DOUBTFUL_SHARE = 25;

    /** There is hope for the clique cover while its rows suggest a bound of at most this many times the threshold. */
    private static final double PROMISING = 1.25;

    /**
     * The LP is tried if the clique cover is at most this many times the threshold, or its rows suggest one below the
     * threshold.
     */
    private static final double STRUCTURED = 1.45;

    /** Hope lasts for this much work, and this much more for each pair of vertices. */
    private static final long HOPEFUL_WORK = 10 * Budget.WORK_PER_MILLISECOND;

    private static final int HOPEFUL_WORK_PER_PAIR = 20;

    /** After that the LP gets one part in so many while the gap is less than a heaviest vertex. */
    private static final int NARROW_SHARE = 2;

    /** It does not branch while the gap is more than so many heaviest vertices. */
    private static final int WIDEST_GAP = 2;

    /** A wider tableau would have room for too few rows. */
    private static final int MOST_VERTICES = 20_000;

    private final Problem problem;
    private final Goal goal;
    private final WorkMeter meter;
    private final RowFinder finder;
    private final ThoroughCover cover;
    private final long heaviest;
    private @Nullable RelaxedTree tree;
    private long credit;

    /** Takes a bound on the size of an independent set among a few vertices, and a meter that nobody else counts on. */
    public StructureBound(Problem problem, Goal goal, ToIntFunction<long[]> rank, WorkMeter meter) {
        this.problem = problem;
        this.goal = goal;
        this.meter = meter;
        finder = new RowFinder(problem, meter);
        cover = new ThoroughCover(problem, finder, rank, meter);
        heaviest = Arrays.stream(problem.weights).max().orElse(0);
    }

    /** A weight that no independent set exceeds. */
    public long bound() {
        return tree == null ? cover.bound() : Math.min(cover.bound(), tree.bound());
    }

    /** Works for its share of a slice of the main tree. */
    public void advance(long slice) {
        if (!cover.isDone()) {
            work(slice / DOUBTFUL_SHARE, cover::step, cover::isDone);
        }
        if (!cover.isDone() && isPromising()) {
            work(hopefulPart(slice), cover::step, () -> cover.isDone() || !isPromising());
        }
        if (tree == null && cover.isDone() && cover.bound() > goal.threshold() && isStructured()) {
            tree = new RelaxedTree(problem, goal, finder, cover.rows, meter);
        }
        RelaxedTree current = tree;
        if (current != null) {
            work(treeAllowance(slice), current::step, () -> current.isDone() || (current.nodes() > 0 && isWide()));
        }
        meter.flush();
    }

    /** With equal weights, returns the cliques of the cover if they make up all of it, and else none. */
    public List<int[]> partition() {
        boolean cliques = cover.isDone() && cover.used.stream().allMatch(row -> row.rank() == 1);
        return cliques ? cover.used.stream().map(RankRow::members).toList() : List.of();
    }

    private long hopefulPart(long slice) {
        long size = Bits.count(problem.positive);
        return Math.max(0, Math.min(slice, HOPEFUL_WORK + HOPEFUL_WORK_PER_PAIR * size * size - meter.spent()));
    }

    private long treeAllowance(long slice) {
        return Math.max(
                hopefulPart(slice), slice / (bound() - goal.threshold() < heaviest ? NARROW_SHARE : DOUBTFUL_SHARE));
    }

    private boolean isPromising() {
        return cover.estimate() <= PROMISING * (double) goal.threshold();
    }

    private boolean isStructured() {
        return Math.min((double) cover.bound() / STRUCTURED, cover.estimate()) <= (double) goal.threshold()
                && Bits.count(problem.positive) <= MOST_VERTICES;
    }

    private boolean isWide() {
        return (bound() - goal.threshold()) / WIDEST_GAP > heaviest;
    }

    private void work(long amount, Runnable step, BooleanSupplier isDone) {
        credit = Math.min(0, credit) + amount;
        while (credit > 0 && !isDone.getAsBoolean() && !meter.isStopped() && !goal.isClosed()) {
            long before = meter.spent();
            step.run();
            meter.spend(10);
            credit -= meter.spent() - before;
        }
    }
}

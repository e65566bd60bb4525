package dev.tinct.mwis.internal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.mwis.internal.cover.Subgraph;
import dev.tinct.mwis.internal.problem.Goal;
import dev.tinct.mwis.internal.problem.SetCollector;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the upper bound while a long search runs. A depth-first tree says next to nothing about the sets that it has
 * not reached, but a threshold well above the floor is far cheaper to refute than the floor. So each rung searches what
 * the tree has left for a set above a threshold, and the next rung takes a lower one.
 *
 * <p>A rung's cost is close to a power of its threshold. The exponent is learned on the way, and sets the steps.
 */
final class Ladder implements Goal {
    /** How much dearer each rung should be than the last. Less gives a smoother fall, and repeats more work. */
    private static final double GROWTH = 3;

    /** A rung this many times dearer than the last is given up for a higher one. */
    private static final int PATIENCE = 40;

    /** Cheaper rungs than this say little about the next. */
    private static final long LEAST_COST = 200_000;

    /** The ladder always gets one part for so many of the tree. */
    private static final int STEADY_SHARE = 60;

    /** It gets one for so many while it has used less than its part of the work that is foretold. */
    private static final int EAGER_SHARE = 2;

    private static final int FORETOLD_SHARE = 8;

    /** So much of the work foretold earns the ladder nothing: who can wait for the proof needs no bound before it. */
    private static final long SHORT_SEARCH = 3_000 * Budget.WORK_PER_MILLISECOND;

    /** The weight of the earlier rungs in the exponent. Costs rise in stairs, so the last rung alone would mislead. */
    private static final double MEMORY = 0.3;

    /** Keeps a run of equally cheap rungs from making the next step too long. */
    private static final double LEAST_EXPONENT = 4;

    private final ParallelTree tree;
    private final Frame root;
    private final SetCollector collector;
    private final WorkMeter meter;
    private final Maximization search;
    private final Subgraph view = new Subgraph();
    private @Nullable ParallelTree rung;
    private volatile long threshold;
    private long ceiling;
    private long credit;
    private long lastCost;
    private long spent;

    /** Stays set to the end of a rung, since half a rung proves nothing. */
    private boolean eager;

    // The logarithms of how much the cost rose and the threshold fell, summed over the rungs.
    // Their ratio is the exponent.
    private double rise = 0.5;
    private double fall = 0.1;

    /** Takes a tree of {@link Maximization} with its root. */
    Ladder(ParallelTree tree, TreeSearch first, SetCollector collector, WorkMeter meter) {
        this.tree = tree;
        this.collector = collector;
        this.meter = meter;
        ceiling = tree.remainingBound();
        root = first.path.get(0);
        search = new Maximization(first.capacity, this, meter, first.controls);
        view.view(root.graph, root.graph.weights);
    }

    /** Climbs down for its share of a shift of the tree, and returns a bound on the sets that the tree has left. */
    long advance(long known, long shift, int threads) {
        ceiling = Math.min(ceiling, known);
        // A search that has found nothing above its threshold is there to refute that, and a bound above it answers
        // little.
        boolean optimizes = collector.heaviest() >= collector.floor();
        eager |= optimizes && (double) spent < (tree.foretoldWork() - SHORT_SEARCH) / FORETOLD_SHARE;
        credit += shift / (eager ? EAGER_SHARE : STEADY_SHARE);
        while (credit > 0 && ceiling - 1 > collector.floor() && !meter.isStopped() && !collector.isClosed()) {
            ParallelTree current = rung == null ? nextRung() : rung;
            long before = current.spent();
            current.shift(credit, threads);
            spent += current.spent() - before;
            credit -= Math.max(LEAST_COST, current.spent() - before);
            rung = goesOn(current) ? current : null;
            eager &= rung != null;
            meter.flush();
        }
        return ceiling;
    }

    private double exponent() {
        return Math.max(LEAST_EXPONENT, rise / fall);
    }

    private ParallelTree nextRung() {
        long halfway = collector.floor() + (ceiling - collector.floor()) / 2;
        threshold =
                Math.min(ceiling - 1, Math.max(halfway, (long) ((double) ceiling * Math.pow(GROWTH, -1 / exponent()))));
        search.start(view, tree.remainingVertices(), this, meter.sibling());
        return new ParallelTree(search);
    }

    /** Tells whether the rung needs more work. If not, learns from its cost. */
    private boolean goesOn(ParallelTree current) {
        long cost = Math.max(LEAST_COST, current.spent());
        boolean tooDear = lastCost > 0 && cost > PATIENCE * lastCost && threshold < ceiling - 1;
        if (!current.isFinished() && !tooDear) {
            return true;
        }
        if (lastCost > 0 && threshold < ceiling) {
            double memory = current.isFinished() ? MEMORY : 0;
            rise = memory * rise + Math.log((double) cost / (double) lastCost);
            fall = memory * fall + Math.log1p((double) (ceiling - threshold) / (double) Math.max(1, threshold));
        }
        if (current.isFinished()) {
            ceiling = Math.min(ceiling, Math.max(threshold, collector.floor()));
        }
        lastCost = current.isFinished() ? cost : 2 * lastCost;
        return false;
    }

    @Override
    public long floor() {
        return Math.max(threshold, collector.floor()) - root.weight;
    }

    @Override
    public synchronized void accept(long[] set, long weight, WorkMeter finder) {
        long[] lifted = new long[set.length];
        root.graph.lift(set, lifted);
        collector.accept(lifted, root.weight + weight, finder);
        threshold = Math.max(threshold, root.weight + weight);
    }

    @Override
    public boolean isClosed() {
        return collector.isClosed();
    }
}

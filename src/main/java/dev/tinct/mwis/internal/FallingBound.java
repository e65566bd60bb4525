package dev.tinct.mwis.internal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.mwis.internal.cover.Subgraph;
import dev.tinct.mwis.internal.problem.Goal;
import dev.tinct.mwis.internal.problem.SetCollector;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the upper bound while a long search runs. A depth-first tree says next to nothing about the sets that it has
 * not reached, but it is far cheaper to show that no set exceeds a weight well above the search's threshold. A
 * <em>probe</em> searches what the tree has left for a set above such a weight, its <em>target</em>. If there is none,
 * the target is the new upper bound, and the next probe takes a lower one.
 *
 * <p>A probe's cost is close to a power of its target. The exponent is learned on the way, and sets the steps.
 */
final class FallingBound implements Goal {
    /** How much dearer each probe should be than the last. Less gives a smoother fall, and repeats more work. */
    private static final double GROWTH = 3;

    /** A probe this many times dearer than the last is given up for a higher one. */
    private static final int PATIENCE = 40;

    /** Cheaper probes than this say little about the next. */
    private static final long LEAST_COST = 200_000;

    /** The probes always get the tree's work divided by this. */
    private static final int STEADY_SHARE = 60;

    /** The divisor instead, until the probes have had the tree's estimated work over {@link #ESTIMATED_SHARE}. */
    private static final int EAGER_SHARE = 2;

    private static final int ESTIMATED_SHARE = 8;

    /** This much of the estimated work does not count, as a search that ends soon needs no early bound. */
    private static final long SHORT_SEARCH = 3_000 * Budget.WORK_PER_MILLISECOND;

    /**
     * The weight of the earlier probes in the exponent. Costs rise in stairs, so the last probe alone would mislead.
     */
    private static final double MEMORY = 0.3;

    /** Keeps a run of equally cheap probes from making the next step too long. */
    private static final double LEAST_EXPONENT = 4;

    private final ParallelTree tree;
    private final Frame root;
    private final SetCollector collector;
    private final WorkMeter meter;
    private final Maximization search;
    private final Subgraph view = new Subgraph();
    private @Nullable ParallelTree probe;
    private volatile long target;
    private long upperBound;
    private long credit;
    private long lastCost;
    private long spent;

    /** Stays set to the end of a probe, since half a probe proves nothing. */
    private boolean eager;

    // The logarithms of how much the cost rose and the target fell, summed over the probes.
    // Their ratio is the exponent.
    private double rise = 0.5;
    private double fall = 0.1;

    /** Takes a tree of {@link Maximization} with its root. */
    FallingBound(ParallelTree tree, TreeSearch first, SetCollector collector, WorkMeter meter) {
        this.tree = tree;
        this.collector = collector;
        this.meter = meter;
        upperBound = tree.remainingBound();
        root = first.path.get(0);
        search = new Maximization(first.capacity, this, meter, first.controls);
        view.view(root.graph, root.graph.weights);
    }

    /** Probes for its share of a slice of the tree, and returns a bound on the sets that the tree has left. */
    long advance(long known, long slice, int threads) {
        upperBound = Math.min(upperBound, known);
        // With nothing found above its threshold, a search only has to refute that. A higher bound helps little.
        boolean optimizes = collector.heaviest() >= collector.threshold();
        eager |= optimizes && (double) spent < (tree.estimatedWork() - SHORT_SEARCH) / ESTIMATED_SHARE;
        credit += slice / (eager ? EAGER_SHARE : STEADY_SHARE);
        while (credit > 0 && upperBound - 1 > collector.threshold() && !meter.isStopped() && !collector.isClosed()) {
            ParallelTree current = probe == null ? nextProbe() : probe;
            long before = current.spent();
            current.advance(credit, threads);
            spent += current.spent() - before;
            credit -= Math.max(LEAST_COST, current.spent() - before);
            probe = goesOn(current) ? current : null;
            eager &= probe != null;
            meter.flush();
        }
        return upperBound;
    }

    private double exponent() {
        return Math.max(LEAST_EXPONENT, rise / fall);
    }

    private ParallelTree nextProbe() {
        long halfway = collector.threshold() + (upperBound - collector.threshold()) / 2;
        target = Math.min(upperBound - 1, Math.max(halfway, (long)
                ((double) upperBound * Math.pow(GROWTH, -1 / exponent()))));
        search.start(view, tree.remainingVertices(), this, meter.sibling());
        return new ParallelTree(search);
    }

    /** Tells whether the probe needs more work. If not, learns from its cost. */
    private boolean goesOn(ParallelTree current) {
        long cost = Math.max(LEAST_COST, current.spent());
        boolean tooDear = lastCost > 0 && cost > PATIENCE * lastCost && target < upperBound - 1;
        if (!current.isFinished() && !tooDear) {
            return true;
        }
        if (lastCost > 0 && target < upperBound) {
            double memory = current.isFinished() ? MEMORY : 0;
            rise = memory * rise + Math.log((double) cost / (double) lastCost);
            fall = memory * fall + Math.log1p((double) (upperBound - target) / (double) Math.max(1, target));
        }
        if (current.isFinished()) {
            upperBound = Math.min(upperBound, Math.max(target, collector.threshold()));
        }
        lastCost = current.isFinished() ? cost : 2 * lastCost;
        return false;
    }

    @Override
    public long threshold() {
        return Math.max(target, collector.threshold()) - root.weight;
    }

    @Override
    public synchronized void accept(long[] set, long weight, WorkMeter finder) {
        long[] lifted = new long[set.length];
        root.graph.lift(set, lifted);
        collector.accept(lifted, root.weight + weight, finder);
        target = Math.max(target, root.weight + weight);
    }

    @Override
    public boolean isClosed() {
        return collector.isClosed();
    }
}

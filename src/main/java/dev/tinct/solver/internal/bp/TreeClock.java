package dev.tinct.solver.internal.bp;

import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.solver.internal.task.TreeOutlook;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/** Estimates the time that a tree still needs, from the share that is done. One thread reads it at a time. */
final class TreeClock {
    /** A tree is stalled if, after this many nodes, less than this share is done. Counts keep runs repeatable. */
    private static final int TRIAL_NODES = 12;

    private static final double STALLED_SHARE = 0.002;

    /**
     * An estimate looks at every open node, so the nodes solved between two estimates grow by 1 per this many open
     * ones.
     */
    private static final int OPEN_NODES_PER_READING = 16;

    private final Tree tree;
    private final long startNanos = System.nanoTime();
    private final double startShare;
    private TreeOutlook outlook = TreeOutlook.NONE;
    private long readings;
    private volatile boolean stalled;
    private volatile boolean advancing;

    TreeClock(Tree tree) {
        this.tree = tree;
        startShare = tree.doneShare();
    }

    /** Is called after each node. */
    TreeOutlook read() {
        if (readings++ % (1 + tree.openCount() / OPEN_NODES_PER_READING) == 0) {
            double share = tree.doneShare();
            double seconds = (System.nanoTime() - startNanos) / 1e9 * (1 - share) / (share - startShare);
            boolean known = share > startShare + 1e-12;
            outlook = new TreeOutlook(
                    OptionalDouble.of(share),
                    known ? Optional.of(Duration.ofSeconds((long) seconds)) : Optional.empty());
            advancing = share >= STALLED_SHARE;
            stalled = readings > TRIAL_NODES && !advancing;
        }
        return outlook;
    }

    boolean isAdvancing() {
        return advancing;
    }

    boolean isStalled() {
        return stalled;
    }
}

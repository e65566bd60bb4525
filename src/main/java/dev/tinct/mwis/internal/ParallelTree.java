package dev.tinct.mwis.internal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.HelperThreads;
import dev.tinct.graph.Bits;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Runs one tree on several threads. When a thread is idle, a busy one splits off its shallowest waiting branch. Threads
 * live for one call of {@link #advance}, a <em>slice</em>. Between slices, the unfinished parts of the tree wait in a
 * queue.
 */
final class ParallelTree {
    /** The work between two looks at the other threads: trades contention against idling. */
    private static final long STEP = 100_000;

    /** Shorter slices than this would not repay starting threads. */
    private static final long PARALLEL_SLICE = 3 * Budget.WORK_PER_MILLISECOND;

    /** A tree's work grows with about this power of its vertices. */
    private static final double SIZE_EXPONENT = 7;

    private final Deque<TreeSearch> queue = new ArrayDeque<>();
    private long nodes;
    private long spent;
    private long workLeft;
    private int busy;
    private int idle;
    private boolean stopped;

    ParallelTree(TreeSearch root) {
        queue.add(root);
        root.meter.flush();
        nodes = root.meter.takeNodes();
        spent = root.meter.spent();
    }

    /** Searches on for about this much work in all, on the calling thread and up to {@code threads - 1} new ones. */
    void advance(long work, int threads) {
        workLeft = work;
        try (HelperThreads helpers = new HelperThreads(this::endSlice)) {
            for (int i = 1; i < threads && work >= PARALLEL_SLICE; i++) {
                helpers.start("tinct-mwis-" + i, this::work);
            }
            work();
        }
    }

    boolean isFinished() {
        return queue.isEmpty();
    }

    boolean isStopped() {
        return stopped;
    }

    long nodes() {
        return nodes;
    }

    long spent() {
        return spent;
    }

    /** Estimates all the work of an unfinished tree, from how many of the root's vertices it is done with. */
    double estimatedWork() {
        int size = queue.element().path.get(0).graph.size;
        double left = (Bits.count(remainingVertices()) - 0.5) / Math.max(1, size);

        return (double) spent / (1 - Math.pow(Math.max(0, left), SIZE_EXPONENT));
    }

    /** Returns the vertices of the root's graph that the sets still to be searched may hold. */
    long[] remainingVertices() {
        long[] vertices = new long[queue.element().words];
        for (TreeSearch search : queue) {
            Frame root = search.path.get(0);
            for (int i = 0; i < root.graph.words; i++) {
                vertices[i] |= search.depth > 0 ? root.scope[i] : root.candidates[i];
            }
        }
        return vertices;
    }

    /** Bounds the weight of the sets that are still to be searched, or returns -1 if there are none. */
    long remainingBound() {
        long bound = -1;
        for (TreeSearch search : queue) {
            bound = Math.max(bound, search.remainingBound());
            search.meter.flush();
        }
        return bound;
    }

    private void work() {
        for (TreeSearch search = take(); search != null; search = take()) {
            long before;
            do {
                before = search.meter.spent();
                search.advance(STEP);
            } while (goesOn(search, search.meter.spent() - before));
            search.meter.flush();
            giveBack(search);
        }
    }

    private synchronized @Nullable TreeSearch take() {
        idle++;
        try {
            while (isInSlice() && queue.isEmpty() && busy > 0) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stopped = true;
        }
        idle--;
        if (!isInSlice() || queue.isEmpty()) {
            return null;
        }
        busy++;
        return queue.remove();
    }

    private synchronized boolean goesOn(TreeSearch search, long work) {
        workLeft -= work;
        spent += work;
        stopped |= search.isStopped();
        if (!isInSlice() || search.isFinished()) {
            return false;
        }
        TreeSearch part = idle > queue.size() ? search.split() : null;
        if (part != null) {
            queue.add(part);
            notifyAll();
        }
        return true;
    }

    private synchronized void giveBack(TreeSearch search) {
        busy--;
        nodes += search.meter.takeNodes();
        if (!search.isFinished()) {
            queue.add(search);
        }
        notifyAll();
    }

    private boolean isInSlice() {
        return workLeft > 0 && !stopped;
    }

    private synchronized void endSlice() {
        workLeft = 0;
        notifyAll();
    }
}

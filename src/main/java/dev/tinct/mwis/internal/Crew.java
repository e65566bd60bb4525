package dev.tinct.mwis.internal;

import dev.tinct.control.internal.Threads;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs one tree on several threads. When a thread is idle, a busy one splits off its shallowest waiting branch.
 * Threads live for one shift; between shifts, the unfinished parts of the tree wait in a queue.
 */
final class Crew {
    /** The work between two looks at the other threads: trades contention against idling. */
    private static final long STEP = 100_000;

    private final Deque<TreeSearch> queue = new ArrayDeque<>();
    private long nodes;
    private long workLeft;
    private int busy;
    private int idle;
    private boolean stopped;
    private @Nullable Throwable failure;

    Crew(TreeSearch root) {
        queue.add(root);
        root.meter.flush();
        nodes = root.meter.nodes;
        root.meter.nodes = 0;
    }

    /** Searches on for about this much work in all, on the calling thread and {@code threads - 1} new ones. */
    void shift(long work, int threads) {
        workLeft = work;
        List<Thread> others = new ArrayList<>();
        try {
            for (int i = 1; i < threads; i++) {
                Thread thread = new Thread(this::work, "tinct-mwis-" + i);
                thread.setDaemon(true);
                thread.start();
                others.add(thread);
            }
            work();
        } finally {
            endShift();
            others.forEach(Threads::join);
        }
        if (failure instanceof Error error) {
            throw error;
        } else if (failure instanceof RuntimeException exception) {
            throw exception;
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
        try {
            for (TreeSearch search = take(); search != null; search = take()) {
                long before;
                do {
                    before = search.meter.spent();
                    search.advance(STEP);
                } while (goesOn(search, search.meter.spent() - before));
                search.meter.flush();
                giveBack(search);
            }
        } catch (RuntimeException | Error e) {
            fail(e);
        }
    }

    private synchronized @Nullable TreeSearch take() {
        idle++;
        try {
            while (isOnShift() && queue.isEmpty() && busy > 0) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            stopped = true;
        }
        idle--;
        if (!isOnShift() || queue.isEmpty()) {
            return null;
        }
        busy++;
        return queue.remove();
    }

    private synchronized boolean goesOn(TreeSearch search, long work) {
        workLeft -= work;
        stopped |= search.isStopped();
        if (!isOnShift() || search.isFinished()) {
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
        nodes += search.meter.nodes;
        search.meter.nodes = 0;
        if (!search.isFinished()) {
            queue.add(search);
        }
        notifyAll();
    }

    private boolean isOnShift() {
        return workLeft > 0 && !stopped;
    }

    private synchronized void endShift() {
        workLeft = 0;
        notifyAll();
    }

    private synchronized void fail(Throwable cause) {
        failure = cause;
        stopped = true;
        notifyAll();
    }
}

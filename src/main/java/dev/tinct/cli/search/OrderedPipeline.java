package dev.tinct.cli.search;

import dev.tinct.cli.console.Failures;
import dev.tinct.control.internal.Threads;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Maps a stream of items on several threads, and hands on the results in the order of the items. Each thread takes an
 * item, works on it, and hands on whatever has become due, so that a tiny item costs no switch of threads.
 *
 * <p>A failure takes its turn like a result: every result before it is handed on, and none after it.
 */
final class OrderedPipeline<I, R> {
    /** How far the threads may run ahead of a slow item: more hides slower items, and holds more results in memory. */
    private static final int LOOKAHEAD = 4096;

    /** Gives the next item, or null at the end. */
    interface Source<I> {
        @Nullable
        I next() throws IOException;
    }

    interface Work<I, R> {
        R apply(I item) throws IOException;
    }

    interface Sink<R> {
        void accept(R result) throws IOException;
    }

    /** What happens at one place in the order. */
    private interface Turn {
        void take() throws IOException;
    }

    private final Source<I> source;
    private final Work<I, R> work;
    private final Sink<R> sink;
    private final Semaphore room = new Semaphore(LOOKAHEAD);
    private final CompletableFuture<Boolean> end = new CompletableFuture<>();

    private final Object sourceLock = new Object();
    private long taken;
    private boolean drained;

    private final Map<Long, Turn> waiting = new HashMap<>();
    private long due;

    OrderedPipeline(Source<I> source, Work<I, R> work, Sink<R> sink) {
        this.source = source;
        this.work = work;
        this.sink = sink;
    }

    /** Returns when all results are handed on, or throws the first failure in the order. */
    void run(int threads) throws IOException {
        for (int i = 0; i < threads; i++) {
            Thread thread = Threads.daemon("tinct-stream-" + i, this::takeItems);
            thread.start();
        }
        try {
            end.join();
        } catch (CompletionException e) {
            throw Failures.rethrowCause(e);
        } finally {
            room.release(threads);
        }
    }

    private void takeItems() {
        try {
            do {
                room.acquireUninterruptibly();
            } while (!end.isDone() && takeItem());
        } catch (RuntimeException | Error failure) {
            end.completeExceptionally(failure);
        }
    }

    /** Works on the next item, and tells whether there may be another. */
    private boolean takeItem() {
        long place = -1;
        try {
            I item;
            synchronized (sourceLock) {
                if (drained) {
                    return false;
                }
                place = taken++;
                drained = true; // Stays set if the source throws.
                item = source.next();
                drained = item == null;
            }
            if (item == null) {
                handOn(place, () -> end.complete(true));
                return false;
            }
            R result = work.apply(item);
            handOn(place, () -> sink.accept(result));
            return true;
        } catch (IOException | RuntimeException | Error failure) {
            handOn(place, () -> end.completeExceptionally(failure));
            return false;
        }
    }

    private synchronized void handOn(long place, Turn turn) {
        waiting.put(place, turn);
        for (Turn next = waiting.remove(due); next != null && !end.isDone(); next = waiting.remove(++due)) {
            try {
                next.take();
            } catch (IOException | RuntimeException | Error failure) {
                end.completeExceptionally(failure);
            }
            room.release();
        }
    }
}

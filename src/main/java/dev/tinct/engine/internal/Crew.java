package dev.tinct.engine.internal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;

/** Runs a search on the calling thread and some helpers. None outlives the call, and the first failure ends all. */
public final class Crew {
    private static final long IDLE_NANOS = 1_000_000;

    private Crew() {}

    public static void run(Search search, int threads, Budget budget) {
        Budget shared = budget.child();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        List<Thread> helpers = new ArrayList<>();
        try {
            for (int i = 1; i < threads; i++) {
                Thread helper = new Thread(() -> help(search, shared), "tinct-tree-" + i);
                helper.setUncaughtExceptionHandler((thread, thrown) -> {
                    failure.compareAndSet(null, thrown);
                    shared.cancel();
                });
                helper.start();
                helpers.add(helper);
            }
            search.run(shared);
        } finally {
            shared.cancel();
            helpers.forEach(Threads::join);
        }
        if (failure.get() instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure.get() instanceof Error error) {
            throw error;
        }
    }

    private static void help(Search search, Budget budget) {
        while (!budget.isExhausted()) {
            if (!search.help(budget)) {
                LockSupport.parkNanos(IDLE_NANOS);
            }
        }
    }
}

package dev.tinct.control.internal;

/** Waits for threads, so that a search that was interrupted still leaves none behind. */
public final class Threads {
    private Threads() {}

    /** Returns when a thread has ended. An interrupt does not end the wait, and stays set. */
    public static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}

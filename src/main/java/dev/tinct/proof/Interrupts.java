package dev.tinct.proof;

import java.io.InterruptedIOException;

/** Lets an interrupt end a long check. */
final class Interrupts {
    private Interrupts() {}

    /** Throws if the thread is interrupted, and leaves it so. */
    static void check() throws InterruptedIOException {
        if (Thread.currentThread().isInterrupted()) {
            throw exception();
        }
    }

    static InterruptedIOException exception() {
        return new InterruptedIOException(
                "the check was interrupted, so the certificate is neither accepted nor rejected");
    }
}

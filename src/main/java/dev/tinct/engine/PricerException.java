package dev.tinct.engine;

import org.jspecify.annotations.Nullable;

/** A {@link Pricer} threw an exception or broke its contract. The message says how. */
public final class PricerException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates the exception; the cause is what the pricer threw, if it did. */
    public PricerException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}

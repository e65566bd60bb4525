package dev.tinct.cli.console;

import org.jspecify.annotations.Nullable;

/** Bad usage or bad input. Its message names the cause and the remedy, and is all that the user sees. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }

    public UsageException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Refuses the value of an option, if it has one, that is below {@code least}. */
    public static void requireAtLeast(String option, @Nullable Number value, long least) {
        if (value != null && value.longValue() < least) {
            throw new UsageException(option + " must be at least " + least + ", but it is " + value);
        }
    }
}

package dev.tinct.cli;

/** Bad usage or bad input. Its message names the cause and the remedy, and is all that the user sees. */
final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }

    UsageException(String message, Throwable cause) {
        super(message, cause);
    }
}

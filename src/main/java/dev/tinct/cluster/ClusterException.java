package dev.tinct.cluster;

/** A cluster cannot be joined as asked. The message names the cause and the remedy. */
public final class ClusterException extends RuntimeException {
    private static final long serialVersionUID = 1;

    ClusterException(String message) {
        super(message);
    }

    ClusterException(String message, Throwable cause) {
        super(message, cause);
    }
}

package dev.tinct.model.linear;

/** A model would not fit into memory. The message gives its size, and is fit to show to a user. */
public final class ModelTooLargeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    ModelTooLargeException(String message) {
        super(message);
    }
}

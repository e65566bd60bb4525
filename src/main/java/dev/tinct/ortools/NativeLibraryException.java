package dev.tinct.ortools;

import org.jspecify.annotations.Nullable;

/** OR-Tools could not be loaded. The message gives the cause and a remedy, and is fit to show to a user. */
public final class NativeLibraryException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    NativeLibraryException(String reason, @Nullable Throwable cause) {
        super("cannot load OR-Tools: " + reason, cause);
    }
}

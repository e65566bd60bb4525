package dev.tinct.solver;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A checkpoint cannot be used. The search has not started, and what was saved is as it was. */
public final class CheckpointException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What is wrong. */
    private final Reason reason;

    /** What can be wrong with a checkpoint. */
    public enum Reason {
        /** A file is missing, cut short or changed. */
        DAMAGED,
        /** It was saved for a graph with other vertices or edges, or for another variant. */
        OTHER_GRAPH,
        /** A later version of Tinct wrote it. */
        NEWER_FORMAT,
        /** Another solve is using it, in this process or another. */
        IN_USE,
        /** Its folder cannot be made, read or written. */
        INACCESSIBLE
    }

    /** Makes an exception whose message is the folder and then the problem, which should end with its remedy. */
    public CheckpointException(Reason reason, Path folder, String problem, @Nullable Throwable cause) {
        super(folder + ": " + problem, cause);
        this.reason = reason;
    }

    /** Returns what is wrong. */
    public Reason reason() {
        return reason;
    }
}

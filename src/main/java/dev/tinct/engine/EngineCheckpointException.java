package dev.tinct.engine;

import dev.tinct.control.internal.saving.FolderRefusal;
import java.nio.file.Path;

/**
 * The checkpoint of a {@link SetProblem} cannot be used. The search has not started, and what was saved is as it was.
 */
public final class EngineCheckpointException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** What is wrong. */
    private final Reason reason;

    /** What can be wrong with a checkpoint. */
    public enum Reason {
        /** Its file is cut short or changed. */
        DAMAGED,
        /** It was saved under another identity, or for other rows, counts, constraints or listed columns. */
        OTHER_PROBLEM,
        /** A later version of Tinct wrote it. */
        NEWER_FORMAT,
        /** Another solve is using it, in this process or another. */
        IN_USE,
        /** Its folder cannot be made, read or written. */
        INACCESSIBLE
    }

    EngineCheckpointException(Path folder, FolderRefusal refusal) {
        super(folder + ": " + refusal.problem(), refusal);
        reason = Reason.valueOf(refusal.kind().name());
    }

    /** Returns what is wrong. */
    public Reason reason() {
        return reason;
    }
}

package dev.tinct.control.internal.saving;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import org.jspecify.annotations.Nullable;

/** A checkpoint cannot be used. The engine and the solver each pass it on as the exception that they offer. */
public final class FolderRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Kind kind;

    public enum Kind {
        DAMAGED,
        OTHER_PROBLEM,
        NEWER_FORMAT,
        IN_USE,
        INACCESSIBLE
    }

    /** Takes the problem, which should end with its remedy. */
    public FolderRefusal(Kind kind, String problem, @Nullable Throwable cause) {
        super(problem, cause);
        this.kind = kind;
    }

    public static FolderRefusal damaged(IOException cause) {
        String problem = "the checkpoint is damaged: " + describe(cause) + "; restore a copy, or choose another folder";
        return new FolderRefusal(Kind.DAMAGED, problem, cause);
    }

    public static FolderRefusal inaccessible(IOException cause) {
        String problem = "cannot keep a checkpoint there: " + describe(cause) + "; choose a folder that can be written";
        return new FolderRefusal(Kind.INACCESSIBLE, problem, cause);
    }

    /** Takes how the saved problem differs from the one at hand. */
    public static FolderRefusal otherProblem(String contrast) {
        String problem =
                "the checkpoint is of another problem, " + contrast + "; give each problem a folder of its own";
        return new FolderRefusal(Kind.OTHER_PROBLEM, problem, null);
    }

    private static String describe(IOException failure) {
        if (failure instanceof FileAlreadyExistsException file) {
            return file.getFile() + " is not a folder";
        }
        return failure instanceof AccessDeniedException ? "permission denied" : String.valueOf(failure.getMessage());
    }

    public Kind kind() {
        return kind;
    }

    public String problem() {
        return String.valueOf(getMessage());
    }
}

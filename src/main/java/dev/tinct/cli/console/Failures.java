package dev.tinct.cli.console;

import dev.tinct.cluster.ClusterException;
import dev.tinct.control.internal.Threads;
import dev.tinct.io.InputException;
import dev.tinct.ortools.NativeLibraryException;
import dev.tinct.solver.CheckpointException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into one message and an exit code. Only a bug in Tinct shows a stack trace. */
public final class Failures {
    public static final String HEAP_REMEDY = "raise the limit with -Xmx, for example JAVA_OPTS=-Xmx16g";

    private Failures() {}

    /** Prints the message, and returns the exit code. */
    public static int report(Throwable failure, Session session) {
        if ((failure instanceof ExecutionException || failure instanceof UncheckedIOException)
                && failure.getCause() != null) {
            return report(failure.getCause(), session);
        }
        if (failure instanceof ParameterException misuse) {
            session.error(describe(misuse));
            return ExitCode.USAGE;
        }
        if (failure instanceof UsageException
                || failure instanceof CheckpointException
                || failure instanceof InputException
                || failure instanceof ClusterException) {
            session.error(String.valueOf(failure.getMessage()));
            return ExitCode.USAGE;
        }
        if (failure instanceof StandardOutput.Failure output && output.isClosedPipe()) {
            return ExitCode.SOFTWARE;
        }
        if (failure instanceof IOException || failure instanceof NativeLibraryException) {
            session.error(String.valueOf(failure.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            session.error("Java ran out of memory; " + HEAP_REMEDY);
        } else {
            session.error("internal error; please report it with the command, the graph and this trace:");
            failure.printStackTrace(session.err());
        }
        return ExitCode.SOFTWARE;
    }

    /** Tells whether a full heap is behind a failure. */
    public static boolean isFullHeap(Throwable failure) {
        return failure instanceof OutOfMemoryError || (failure.getCause() != null && isFullHeap(failure.getCause()));
    }

    /** Throws what a task threw on another thread, given the exception in which its future wrapped it. */
    public static RuntimeException rethrowCause(Exception wrapper) throws IOException {
        Throwable failure = Objects.requireNonNullElse(wrapper.getCause(), wrapper);
        if (failure instanceof IOException checked) {
            throw checked;
        }
        Threads.rethrow(failure);
        throw new AssertionError("a failure is never null");
    }

    private static String describe(ParameterException misuse) {
        String message = String.valueOf(misuse.getMessage()).replaceFirst("\\.?$", ".");
        if (misuse instanceof UnmatchedArgumentException unknown) {
            message = message.replaceFirst("^Unmatched arguments? (at|from) index \\d+:", "Unexpected:");
            message += suggestion(unknown)
                    .map(guess -> " Did you mean " + guess + "?")
                    .orElse("");
        }
        return message + " See '" + misuse.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
    }

    private static Optional<String> suggestion(UnmatchedArgumentException unknown) {
        String word = unknown.getUnmatched().stream().findFirst().orElse("");
        if (unknown.getCommandLine().getParent() == null && new File(word).isFile()) {
            return Optional.of("tinct solve " + word);
        }
        // Of two commands that are equally like the word, picocli keeps only one, so all are candidates.
        Collection<String> candidates =
                unknown.isUnknownOption() || unknown.getSuggestions().isEmpty()
                        ? unknown.getSuggestions()
                        : unknown.getCommandLine().getSubcommands().keySet();
        // picocli offers every option with the same first letters, so take the one that agrees longest,
        // and of those the one that has most of the letters.
        return candidates.stream()
                .max(Comparator.<String>comparingInt(name -> Arrays.mismatch(name.toCharArray(), word.toCharArray()))
                        .thenComparingLong(name -> word.chars()
                                .filter(letter -> name.indexOf(letter) >= 0)
                                .count()));
    }
}

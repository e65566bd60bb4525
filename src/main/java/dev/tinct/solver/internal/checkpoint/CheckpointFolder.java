package dev.tinct.solver.internal.checkpoint;

import dev.tinct.control.internal.saving.StateFile;
import dev.tinct.solver.internal.checkpoint.StateWriter.Encoded;
import dev.tinct.solver.internal.refutation.AppendOnlyFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The files of a checkpoint, which must be locked. The state is replaced atomically. The proofs only grow, and the
 * state says how much of each counts, so one rename commits them all. Files with other names are never touched.
 */
final class CheckpointFolder {
    static final String STATE = StateFile.NAME;

    private static final Pattern TREE = Pattern.compile("tinct\\.tree-[0-9]+-[0-9]+");

    private final Path path;
    private final AtomicInteger proofFileCount = new AtomicInteger();
    private Encoded committed = new Encoded(new byte[0], Set.of());

    CheckpointFolder(Path path) {
        this.path = path;
    }

    Path path() {
        return path;
    }

    /** Returns a proof file under a name that no earlier run has used. */
    AppendOnlyFile newProofFile(int run) {
        return AppendOnlyFile.at(path.resolve("tinct.tree-" + run + "-" + proofFileCount.incrementAndGet()));
    }

    /** Continues a proof file after a prefix, which must be intact. */
    AppendOnlyFile reopenProofFile(String name, AppendOnlyFile.Prefix prefix) throws IOException {
        if (!TREE.matcher(name).matches()) {
            throw new IOException(STATE + " names a file that is no proof");
        }
        Path file = path.resolve(name);
        if (prefix.length() > 0 && (!Files.exists(file) || Files.size(file) < prefix.length())) {
            throw new IOException(name + " is missing or cut short");
        }
        AppendOnlyFile proofFile = AppendOnlyFile.reopen(file, prefix.length());
        if (!proofFile.content().equals(prefix)) {
            proofFile.close();
            throw new IOException(name + " does not match its checksum");
        }
        return proofFile;
    }

    /** Replaces the state, unless it is the same. After a failure or a crash, the old one still holds. */
    void commit(Encoded state) throws IOException {
        if (Arrays.equals(state.bytes(), committed.bytes())) {
            return;
        }
        for (AppendOnlyFile proofFile : state.proofFiles()) {
            proofFile.sync();
        }
        StateFile.replace(path, state.bytes());
        committed = state;
    }

    /** Deletes the proofs to which the committed state does not refer. No search may be running. */
    void sweep() {
        Set<Path> needed =
                committed.proofFiles().stream().map(AppendOnlyFile::path).collect(Collectors.toSet());
        try {
            for (Path file : proofFiles()) {
                if (!needed.contains(file)) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            // Windows keeps a file that is open. It only takes space, and the next run tries again.
        }
    }

    /** Returns the proofs in the folder, by name. */
    List<Path> proofFiles() throws IOException {
        try (Stream<Path> files = Files.list(path)) {
            return files.filter(
                            file -> TREE.matcher(file.getFileName().toString()).matches())
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}

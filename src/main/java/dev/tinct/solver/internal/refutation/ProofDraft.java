package dev.tinct.solver.internal.refutation;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;

/** A file that becomes a proof only if its search ends. A full disk costs the proof, and the search goes on. */
final class ProofDraft {
    static final String LOST = "the proof of a search cannot be kept, so its bound will be trusted and not certified: ";

    private final AppendOnlyFile proofFile;
    private final Consumer<String> warnings;
    private boolean lost;
    private boolean finished;

    ProofDraft(AppendOnlyFile proofFile, Consumer<String> warnings) {
        this.proofFile = proofFile;
        this.warnings = warnings;
    }

    void append(byte[] bytes) {
        try {
            if (!lost) {
                proofFile.append(bytes);
            }
        } catch (IOException e) {
            lose(String.valueOf(e.getMessage()));
        }
    }

    void lose(String cause) {
        lost = true;
        proofFile.delete();
        warnings.accept(LOST + cause);
    }

    /** Returns the file, unless a part was lost. */
    Optional<AppendOnlyFile> finish() {
        finished = true;
        return lost ? Optional.empty() : Optional.of(proofFile);
    }

    /** Deletes a file that was not finished. */
    void close() {
        if (!finished) {
            proofFile.delete();
        }
    }
}

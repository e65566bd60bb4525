package dev.tinct.solver.internal.refutation;

import dev.tinct.proof.internal.Proof;
import dev.tinct.sat.lookahead.CaseLog;
import dev.tinct.sat.lookahead.CasePath;
import dev.tinct.solver.internal.incumbent.LowerBound;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The progress of a lookahead search toward showing that a number of colors is too few, with its proof if that is kept.
 * One thread logs to it, and any may take a snapshot.
 */
public final class CaseRefutation implements CaseLog {
    private static final int BLOCK_BYTES = 1 << 16;

    private final Consumer<String> warnings;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES);
    private @Nullable AppendOnlyFile proofFile;
    private volatile SavedCases saved;
    private volatile boolean hopeless;

    /**
     * The search at one moment.
     *
     * @param clique the vertices to branch on first
     * @param proofWanted whether it came from a run that certifies
     * @param next the first open node, unless all are closed
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record SavedCases(
            int colors,
            int[] clique,
            boolean proofWanted,
            @Nullable CasePath next,
            @Nullable ClosedCases proof) {}

    /**
     * The file of a {@link CaseProof} that may have grown since, and how much of it comes before the first open node.
     */
    public record ClosedCases(AppendOnlyFile proofFile, AppendOnlyFile.Prefix prefix) {}

    /** Goes on from a moment whose proof, if it has one, has not grown since. */
    public CaseRefutation(SavedCases saved, Consumer<String> warnings) {
        this.saved = saved;
        this.warnings = warnings;
        ClosedCases proof = saved.proof();
        proofFile = proof == null ? null : proof.proofFile();
    }

    public static CaseRefutation fromRoot(
            int colors, int[] clique, @Nullable AppendOnlyFile proofFile, Consumer<String> warnings) {
        SavedCases root = new SavedCases(colors, clique, proofFile != null, CasePath.root(), contentOf(proofFile));
        return new CaseRefutation(root, warnings);
    }

    private static @Nullable ClosedCases contentOf(@Nullable AppendOnlyFile proofFile) {
        return proofFile == null ? null : new ClosedCases(proofFile, proofFile.content());
    }

    /** Returns the last place that was reached, unless the search has given up. */
    public Optional<SavedCases> snapshot() {
        return hopeless ? Optional.empty() : Optional.of(saved);
    }

    /** Returns that place if a search can resume there. It cannot if the proof file has grown since. */
    public Optional<SavedCases> resumable() {
        return snapshot().filter(now -> now.proof() == null || now.proof().equals(contentOf(proofFile)));
    }

    public int[] clique() {
        return saved.clique();
    }

    /** Returns where a search should start, unless all cases are closed. */
    public Optional<CasePath> next() {
        return Optional.ofNullable(saved.next());
    }

    @Override
    public void branched(int vertex) {
        if (proofFile != null && !block.putChar((char) vertex).hasRemaining()) {
            endBlock();
        }
    }

    @Override
    public void reached(CasePath place) {
        moveTo(place);
    }

    @Override
    public void gaveUp() {
        hopeless = true;
    }

    /** Records that all cases are closed. Returns the bound, with its proof unless that was not kept. */
    public LowerBound refuted(String source) {
        moveTo(null);
        return proofFile == null
                ? LowerBound.trusted(saved.colors() + 1, source)
                : LowerBound.proved(new Proof.Cases(saved.colors(), new CaseProof(proofFile)), source);
    }

    /** Lets go of a file that will never be a proof, which frees its space if it is temporary. */
    public void discardUnlessRefuted() {
        if (proofFile != null && saved.next() != null) {
            proofFile.close();
        }
    }

    private void moveTo(@Nullable CasePath place) {
        endBlock();
        saved = new SavedCases(saved.colors(), saved.clique(), saved.proofWanted(), place, contentOf(proofFile));
    }

    /** A full disk costs the proof, and the search goes on. */
    private void endBlock() {
        AppendOnlyFile file = proofFile;
        if (file == null) {
            return;
        }
        try {
            file.append(Arrays.copyOf(block.array(), block.position()));
        } catch (IOException e) {
            proofFile = null;
            moveTo(saved.next());
            file.close();
            warnings.accept(ProofDraft.LOST + e.getMessage());
        }
        block.clear();
    }
}

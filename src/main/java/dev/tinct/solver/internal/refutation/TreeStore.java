package dev.tinct.solver.internal.refutation;

import dev.tinct.engine.Column;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where the provers of one graph leave their unfinished work, and find it again. By default, nothing outlives a search.
 */
public interface TreeStore {
    TreeStore TRANSIENT = new TreeStore() {};

    /** Tells whether the store outlives the search, so that it pays to work in small steps that can be saved. */
    default boolean isPersistent() {
        return false;
    }

    /** Returns an empty file for the steps of a proof, which lasts as long as the store's trees do. */
    default AppendOnlyFile newProofFile() {
        return AppendOnlyFile.temporary();
    }

    /** Returns the tree for this cutoff, new or as it was left. */
    default Refutation open(int cutoff, boolean certify, Consumer<String> warnings) {
        return Refutation.fromRoot(cutoff, certify ? new TreeProof(newProofFile(), warnings) : null);
    }

    /** Takes back a tree that its search has left. A temporary proof that will never be finished frees its space. */
    default void release(Refutation refutation) {
        TreeProof proof = refutation.proof();
        synchronized (refutation.tree()) {
            if (proof != null && !proof.isComplete()) {
                proof.discard();
            }
        }
    }

    /** Returns the columns that an earlier search left. */
    default List<Column> columns() {
        return List.of();
    }

    /** Takes the columns of the root's LP. */
    default void keepColumns(List<Column> columns) {}

    /** Returns the pricing proofs that searches have begun. */
    default List<PricingParts> pricings() {
        return List.of();
    }

    /** Replaces one stored pricing proof by another, which must have a positive limit. Either may be null. */
    default void replacePricing(@Nullable PricingParts old, @Nullable PricingParts next) {}

    /**
     * Returns the lookahead search for this many colors. A stored one is resumed, unless it began from a smaller
     * clique.
     */
    default CaseRefutation openCases(int colors, int[] clique, boolean certify, Consumer<String> warnings) {
        return CaseRefutation.fromRoot(colors, clique, certify ? newProofFile() : null, warnings);
    }

    /** Takes back the cases that their search has left. */
    default void release(CaseRefutation cases) {
        cases.discardUnlessRefuted();
    }
}

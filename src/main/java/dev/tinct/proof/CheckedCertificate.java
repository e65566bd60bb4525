package dev.tinct.proof;

import dev.tinct.graph.Coloring;
import java.util.List;
import java.util.Optional;

/** What an accepted certificate establishes. */
public final class CheckedCertificate {
    private final ProofChecker.Bounds bounds;
    private final Optional<Coloring> coloring;
    private final long steps;

    CheckedCertificate(ProofChecker.Bounds bounds, Optional<Coloring> coloring, long steps) {
        this.bounds = bounds;
        this.coloring = coloring;
        this.steps = steps;
    }

    /** Returns the number of colors that the graph was proved to need, with nothing taken on trust. */
    public int certifiedBound() {
        return bounds.certified();
    }

    /**
     * Returns the number of colors that the graph needs if the trusted sources are right; at least the certified one.
     */
    public int claimedBound() {
        return bounds.claimed();
    }

    /** Returns the solvers whose word the claimed bound rests on; there is none if it is all certified. */
    public List<String> trustedSources() {
        return bounds.sources();
    }

    /** Returns the coloring, which is proper, if the certificate has one. */
    public Optional<Coloring> coloring() {
        return coloring;
    }

    /** Tells whether the coloring was proved to have the fewest colors, with nothing taken on trust. */
    public boolean isOptimal() {
        return coloring.isPresent() && coloring.get().colorCount() == certifiedBound();
    }

    /** Returns the number of proof steps that were checked. */
    public long steps() {
        return steps;
    }

    @Override
    public String toString() {
        return "CheckedCertificate[certified " + certifiedBound() + ", claimed " + claimedBound() + ", "
                + coloring.map(found -> found.colorCount() + " colors").orElse("no coloring") + "]";
    }
}

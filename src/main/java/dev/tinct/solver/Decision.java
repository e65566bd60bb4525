package dev.tinct.solver;

import dev.tinct.graph.Coloring;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The answer to the question whether a given number of colors suffices. */
public final class Decision {
    private final int colors;
    private final ColoringResult result;
    private final @Nullable Relaxation relaxation;

    Decision(int colors, ColoringResult result, @Nullable Relaxation relaxation) {
        this.colors = colors;
        this.result = result;
        this.relaxation = relaxation;
    }

    /** What is known about the question. */
    public enum Verdict {
        /** A coloring with at most that many colors was found. */
        COLORABLE,
        /** It is proved that there is none. */
        NOT_COLORABLE,
        /** The search stopped first. */
        UNKNOWN;

        /** Returns the name in Tinct's output, such as {@code not-colorable}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * An assignment of the given colors that may have conflicts.
     *
     * @param coloring the assignment
     * @param conflicts its edges with one color at both ends
     * @param isOptimal whether it is proved that no assignment has fewer, or under {@link
     *     ColoringSolver.Builder#conflictWeights} lighter ones
     */
    public record Relaxation(Coloring coloring, List<Coloring.Conflict> conflicts, boolean isOptimal) {
        /** Copies the list. */
        public Relaxation {
            conflicts = List.copyOf(conflicts);
        }
    }

    /** Returns the number of colors that was asked about. */
    public int colors() {
        return colors;
    }

    /** Returns the answer. */
    public Verdict verdict() {
        if (result.upperBound() <= colors) {
            return Verdict.COLORABLE;
        }
        return result.lowerBound() > colors ? Verdict.NOT_COLORABLE : Verdict.UNKNOWN;
    }

    /** Returns a proper coloring with at most that many colors, if one was found. */
    public Optional<Coloring> coloring() {
        return verdict() == Verdict.COLORABLE ? Optional.of(result.coloring()) : Optional.empty();
    }

    /** Returns the assignment with the fewest conflicts that {@link Method#RELAXED} found; no other method has one. */
    public Optional<Relaxation> relaxation() {
        return Optional.ofNullable(relaxation);
    }

    /** Returns the bounds on the chromatic number that were found on the way, with the statistics. */
    public ColoringResult result() {
        return result;
    }

    @Override
    public String toString() {
        return verdict() + " with " + colors + " colors";
    }
}

package dev.tinct.solver;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.solver.internal.variant.VariantIncumbent;
import dev.tinct.solver.internal.variant.VariantRun;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The best solution that the solve of a {@link Variant} found, and what it proved. Both hold however early it stopped.
 */
public final class VariantResult {
    private final Status status;
    private final Optional<ColorSets> coloring;
    private final OptionalLong cost;
    private final long lowerBound;
    private final String provedBy;
    private final int[] contradiction;
    private final Statistics statistics;
    private final Optional<ColoringResult> plain;
    private final Optional<Relaxation> relaxation;
    private final boolean floatingPoint;

    /** What a solve proved. */
    public enum Status {
        /** No solution costs less than the one found. */
        OPTIMAL,
        /** There is a solution, which is not proved to be the best. */
        FEASIBLE,
        /** There is no solution, or none with the colors that {@link Variant#withColors} allows. */
        INFEASIBLE,
        /** No solution was found, and none was ruled out. */
        UNKNOWN;

        /** Returns the name in Tinct's output, such as {@code optimal}. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * An assignment of the given colors that obeys the lists and the capacity, and may have conflicts.
     *
     * @param coloring the color of each vertex
     * @param conflicts its edges with one color at both ends
     * @param isOptimal whether it is proved that no such assignment has conflicts that weigh less
     *
     */
    public record Relaxation(ColorSets coloring, List<Coloring.Conflict> conflicts, boolean isOptimal) {
        /** Copies the list. */
        public Relaxation {
            conflicts = List.copyOf(conflicts);
        }
    }

    /**
     * Reads a run. Its plain search and its relaxation are read only once it has ended, as other threads change them
     * until then.
     */
    VariantResult(VariantRun run, boolean ended) {
        VariantIncumbent incumbent = run.incumbent();
        coloring = incumbent.answer();
        cost = coloring.isPresent() ? OptionalLong.of(incumbent.upperBound()) : OptionalLong.empty();
        lowerBound = incumbent.lowerBound();
        provedBy = incumbent.provedBy();
        contradiction = incumbent.contradiction();
        statistics = new Statistics(run.journal(), incumbent.history());
        plain = ended ? run.plainTask().map(ColoringResult::new) : Optional.empty();
        relaxation = ended ? run.relaxation() : Optional.empty();
        floatingPoint = run.relaxedInFloatingPoint()
                || plain.filter(ColoringResult::restsOnFloatingPoint).isPresent();
        if (coloring.isPresent()) {
            status = lowerBound == incumbent.upperBound() ? Status.OPTIMAL : Status.FEASIBLE;
        } else {
            status = incumbent.isRefuted() ? Status.INFEASIBLE : Status.UNKNOWN;
        }
    }

    /** Returns what was proved. */
    public Status status() {
        return status;
    }

    /** Returns the colors of each vertex in the best solution, which was checked against the variant's rules. */
    public Optional<ColorSets> coloring() {
        return coloring;
    }

    /** Returns the cost of the best solution, if there is one. */
    public OptionalLong upperBound() {
        return cost;
    }

    /** Returns a cost that no solution is below. */
    public long lowerBound() {
        return lowerBound;
    }

    /** Returns what proved the lower bound or that there is no solution, such as {@code clique} or {@code lists}. */
    public String provedBy() {
        return provedBy;
    }

    /**
     * Returns a new array of vertices that by themselves have no solution, when lists or a capacity are infeasible;
     * otherwise it is empty. None of them can be left out, unless the time ran out first or a warning says so.
     */
    public int[] contradiction() {
        return contradiction.clone();
    }

    /**
     * Returns the assignment with the lightest conflicts that {@link Method#RELAXED} found, for lists or a capacity
     * {@linkplain Variant#withColors with a number of colors}. It is empty if none was found that obeys the lists and
     * the capacity.
     */
    public Optional<Relaxation> relaxation() {
        return relaxation;
    }

    /**
     * Tells whether the lower bound, or what is proved of the {@link #relaxation}, rests on floating-point arithmetic.
     */
    public boolean restsOnFloatingPoint() {
        return floatingPoint;
    }

    /** Returns the counts, times and history of the solve. */
    public Statistics statistics() {
        return statistics;
    }

    /**
     * Returns the result for the {@linkplain Variant#plainGraph plain graph}, which writes the certificate. It is there
     * if that graph was searched. A solver that {@linkplain ColoringSolver.Builder#certify certifies} always does so,
     * unless two fixed colors clash.
     */
    public Optional<ColoringResult> plainResult() {
        return plain;
    }

    @Override
    public String toString() {
        return status + ", lower bound " + lowerBound + (cost.isPresent() ? ", cost " + cost.getAsLong() : "");
    }
}

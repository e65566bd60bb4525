package dev.tinct.cli.solve;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.solver.Decision;
import dev.tinct.solver.Decision.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The end of a solve, whether the solver returned it or it was rescued from the solver's log.
 *
 * @param coloring the best proper coloring
 * @param lowerBound the proved lower bound
 * @param provedBy what proved it
 * @param nodes the branch-and-price nodes solved
 * @param columns the columns generated
 * @param result the solver's own result, with the proof and the history; null after a rescue
 * @param relaxation the assignment with the fewest conflicts, from the relaxed model alone
 */
public record SolveOutcome(
        Coloring coloring,
        int lowerBound,
        String provedBy,
        long nodes,
        long columns,
        @Nullable ColoringResult result,
        Decision.@Nullable Relaxation relaxation) {

    /** Finds the fewest colors, or only decides whether {@code colors} suffice. */
    public static SolveOutcome solve(ColoringSolver solver, Graph graph, @Nullable Integer colors, Budget budget) {
        if (colors == null) {
            return of(solver.solve(graph, budget), null);
        }
        Decision decision = solver.decide(graph, colors, budget);
        return of(decision.result(), decision.relaxation().orElse(null));
    }

    private static SolveOutcome of(ColoringResult result, Decision.@Nullable Relaxation relaxation) {
        return new SolveOutcome(
                result.coloring(),
                result.lowerBound(),
                result.provedBy(),
                result.statistics().nodes(),
                result.statistics().columns(),
                result,
                relaxation);
    }

    public int upperBound() {
        return coloring.colorCount();
    }

    boolean isOptimal() {
        return lowerBound == upperBound();
    }

    /** Tells whether so many colors suffice, as far as the bounds show. */
    Verdict verdict(int colors) {
        if (upperBound() <= colors) {
            return Verdict.COLORABLE;
        }
        return lowerBound > colors ? Verdict.NOT_COLORABLE : Verdict.UNKNOWN;
    }

    /** Returns the field {@code status}, which is that of a decision if a number of colors was given. */
    public String status(@Nullable Integer colors) {
        if (colors != null) {
            return verdict(colors).toString();
        }
        return isOptimal() ? "optimal" : "feasible";
    }

    boolean restsOnFloatingPoint() {
        return result != null && result.restsOnFloatingPoint();
    }
}

package dev.tinct.cli.solve;

import dev.tinct.graph.Coloring;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.Decision;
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

    public static SolveOutcome of(ColoringResult result) {
        return of(result, null);
    }

    public static SolveOutcome of(Decision decision) {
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

    boolean restsOnFloatingPoint() {
        return result != null && result.restsOnFloatingPoint();
    }
}

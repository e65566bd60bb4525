package dev.tinct.engine;

import java.util.List;

/**
 * The end of a solve.
 *
 * @param status what was proved
 * @param solution the best columns found, which hold each row exactly once; empty if none were found
 * @param cost their total cost, or infinity if none were found
 * @param lowerBound no solution costs less; infinity if there is none
 * @param nodes the nodes solved
 */
public record Result(Status status, List<Column> solution, double cost, double lowerBound, long nodes) {
    /** What a solve proved. */
    public enum Status {
        /** No solution is cheaper, in the sense that {@link Costs} gives. */
        OPTIMAL,
        /** There is a solution, but a limit or a pricer's weak bounds left a gap. */
        FEASIBLE,
        /** There is no solution. */
        INFEASIBLE,
        /** No solution was found, and none was ruled out. */
        UNKNOWN
    }

    /** Copies the list. */
    public Result {
        solution = List.copyOf(solution);
    }
}

package dev.tinct.engine;

import dev.tinct.engine.internal.state.BestSolution;
import java.util.List;
import java.util.Map;

/** The end of a solve. */
public final class Result {
    private final Status status;
    private final Map<Column, Long> uses;
    private final SolveStatistics statistics;
    private final double cost;
    private final double lowerBound;
    private final long nodes;
    private final List<String> warnings;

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

    Result(BestSolution best, List<String> warnings) {
        this.warnings = warnings;
        uses = best.solution();
        cost = best.upperBound();
        lowerBound = best.lowerBound();
        nodes = best.counters().nodes.get();
        statistics = new SolveStatistics(best.counters());
        if (Double.isInfinite(cost)) {
            status = best.isSettled() ? Status.INFEASIBLE : Status.UNKNOWN;
        } else {
            status = best.isSettled() ? Status.OPTIMAL : Status.FEASIBLE;
        }
    }

    /** Returns what was proved. */
    public Status status() {
        return status;
    }

    /** Returns the best columns found, each as often as it is used. They meet every row exactly; empty if none do. */
    public List<Column> solution() {
        return new RepeatedColumns(uses);
    }

    /** Returns how often the solution uses each of its columns. */
    public Map<Column, Long> uses() {
        return uses;
    }

    /** Returns where the effort went. */
    public SolveStatistics statistics() {
        return statistics;
    }

    /** Returns the total cost of the solution, or infinity if none was found. */
    public double cost() {
        return cost;
    }

    /** Returns a cost that no solution is below; infinity if there is no solution. */
    public double lowerBound() {
        return lowerBound;
    }

    /** Returns the number of nodes solved. */
    public long nodes() {
        return nodes;
    }

    /** Returns what went wrong without ending the solve: why a checkpoint could not be saved. */
    public List<String> warnings() {
        return warnings;
    }

    /** Tells whether the status is {@link Status#OPTIMAL}. */
    public boolean isOptimal() {
        return status == Status.OPTIMAL;
    }

    @Override
    public String toString() {
        return status + ": cost " + cost + ", lower bound " + lowerBound + ", " + nodes + " nodes";
    }
}

package dev.tinct.engine;

import java.util.List;

/** The end of a solve. */
public final class Result {
    private final Status status;
    private final List<Column> solution;
    private final double cost;
    private final double lowerBound;
    private final long nodes;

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

    Result(Status status, List<Column> solution, double cost, double lowerBound, long nodes) {
        this.status = status;
        this.solution = List.copyOf(solution);
        this.cost = cost;
        this.lowerBound = lowerBound;
        this.nodes = nodes;
    }

    /** Returns what was proved. */
    public Status status() {
        return status;
    }

    /** Returns the best columns found, which hold each row exactly once; empty if none were found. */
    public List<Column> solution() {
        return solution;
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

    /** Tells whether the status is {@link Status#OPTIMAL}. */
    public boolean isOptimal() {
        return status == Status.OPTIMAL;
    }

    @Override
    public String toString() {
        return status + ": cost " + cost + ", lower bound " + lowerBound + ", " + nodes + " nodes";
    }
}

package dev.tinct.engine;

import java.time.Duration;
import java.util.OptionalDouble;

/** How a solve stands. */
public final class Progress {
    private final Duration elapsed;
    private final double lowerBound;
    private final double upperBound;
    private final long nodes;
    private final long openNodes;
    private final long columns;
    private final OptionalDouble lpValue;

    Progress(
            Duration elapsed,
            double lowerBound,
            double upperBound,
            long nodes,
            long openNodes,
            long columns,
            OptionalDouble lpValue) {
        this.elapsed = elapsed;
        this.lowerBound = lowerBound;
        this.upperBound = upperBound;
        this.nodes = nodes;
        this.openNodes = openNodes;
        this.columns = columns;
        this.lpValue = lpValue;
    }

    /** Returns the time since the solve began. */
    public Duration elapsed() {
        return elapsed;
    }

    /** Returns a cost that no solution is below. It only rises. */
    public double lowerBound() {
        return lowerBound;
    }

    /** Returns the cost of the best solution, or infinity. */
    public double upperBound() {
        return upperBound;
    }

    /** Returns the number of nodes solved. */
    public long nodes() {
        return nodes;
    }

    /** Returns the number of nodes still to solve. */
    public long openNodes() {
        return openNodes;
    }

    /** Returns the most columns that a thread has held. */
    public long columns() {
        return columns;
    }

    /** Returns the latest value of the root's LP, once that is feasible. */
    public OptionalDouble lpValue() {
        return lpValue;
    }

    @Override
    public String toString() {
        return elapsed + ": " + lowerBound + " to " + upperBound + ", " + nodes + " nodes, " + openNodes + " open";
    }
}

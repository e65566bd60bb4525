package dev.tinct.engine;

import dev.tinct.engine.internal.state.BestSolution;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** How a solve stands. */
public final class Progress {
    private final Duration elapsed;
    private final double lowerBound;
    private final double upperBound;
    private final double gap;
    private final Map<Column, Long> uses;
    private final long nodes;
    private final long openNodes;
    private final long columns;
    private final OptionalDouble lpValue;
    private final OptionalDouble masterValue;
    private final long rounds;
    private final long generatedColumns;

    Progress(Duration elapsed, BestSolution best) {
        this.elapsed = elapsed;
        lowerBound = best.lowerBound();
        upperBound = best.upperBound();
        gap = best.gap();
        uses = best.solution();
        nodes = best.counters().nodes.get();
        openNodes = best.counters().openNodes;
        columns = best.counters().mostColumns.get();
        lpValue = known(best.counters().rootValue);
        masterValue = known(best.counters().masterValue);
        rounds = best.controls().tally().rounds.get()
                + best.counters().warmUpRounds.get();
        generatedColumns = best.controls().tally().columns.get();
    }

    private static OptionalDouble known(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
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

    /** Returns the best solution, as {@link Result#solution} does. */
    public List<Column> solution() {
        return new RepeatedColumns(uses);
    }

    /** Returns the distance between the bounds, over the magnitude of the upper one; 0 once the solve is proved. */
    public double gap() {
        return gap;
    }

    /** Returns the number of nodes solved. */
    public long nodes() {
        return nodes;
    }

    /** Returns the number of nodes still to solve. */
    public long openNodes() {
        return openNodes;
    }

    /** Returns the most columns that a master has held. */
    public long columns() {
        return columns;
    }

    /** Returns the latest value of the root's LP, once that is feasible. */
    public OptionalDouble lpValue() {
        return lpValue;
    }

    /**
     * Returns the latest value of the master at any node. Until there is an {@link #lpValue}, it is only an estimate,
     * from the warm-up or from an LP that does not yet meet every row.
     */
    public OptionalDouble masterValue() {
        return masterValue;
    }

    /** Returns the rounds of column generation so far, at all nodes and in the warm-up. */
    public long rounds() {
        return rounds;
    }

    /** Returns how many columns those rounds have added. */
    public long generatedColumns() {
        return generatedColumns;
    }

    @Override
    public String toString() {
        return elapsed + ": " + lowerBound + " to " + upperBound + ", " + nodes + " nodes, " + openNodes + " open";
    }
}

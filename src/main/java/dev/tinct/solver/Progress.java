package dev.tinct.solver;

import java.time.Duration;
import java.util.OptionalDouble;

/**
 * One line of the solver's log. Its bounds hold for the input graph.
 *
 * @param event why this line exists
 * @param source the strategy behind the event, such as {@code clique} or {@code branch-and-price}
 * @param elapsed the time since the solve began
 * @param lowerBound the proved lower bound on the number of colors
 * @param upperBound the number of colors of the best coloring
 * @param nodes the branch-and-price nodes solved
 * @param openNodes the branch-and-price nodes waiting
 * @param columns the columns generated
 * @param lpValue the latest value of the master LP, on the part of the graph being searched
 */
public record Progress(
        Event event,
        String source,
        Duration elapsed,
        int lowerBound,
        int upperBound,
        long nodes,
        long openNodes,
        long columns,
        OptionalDouble lpValue) {

    /** Why the solver reports. */
    public enum Event {
        /** A coloring with fewer colors was found. */
        UPPER_BOUND,
        /** The lower bound rose. */
        LOWER_BOUND,
        /** Some seconds have passed without an improvement. */
        HEARTBEAT
    }
}

package dev.tinct.engine;

import java.time.Duration;

/**
 * How a solve stands.
 *
 * @param elapsed the time since it began
 * @param lowerBound no solution costs less; it only rises
 * @param upperBound the cost of the best solution, or infinity
 * @param nodes the nodes solved
 * @param openNodes the nodes still to solve
 * @param columns the most columns that a thread has held
 * @param lpValue the latest value of the root's LP, or NaN while that is not feasible
 */
public record Progress(
        Duration elapsed,
        double lowerBound,
        double upperBound,
        long nodes,
        int openNodes,
        int columns,
        double lpValue) {}

package dev.tinct.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;

/** One immutable line of the solver's log, whose bounds hold for the input graph. Tinct alone implements this. */
public interface Progress {
    /** Why the solver reports. */
    enum Event {
        /** A coloring with fewer colors was found. */
        UPPER_BOUND,
        /** The lower bound rose. */
        LOWER_BOUND,
        /** Some seconds have passed without an improvement. */
        HEARTBEAT
    }

    /** Returns why this line exists. */
    Event event();

    /** Returns the strategy behind the event, such as {@code clique} or {@code branch-and-price}. */
    String source();

    /** Returns the time since the solve began. */
    Duration elapsed();

    /** Returns the proved lower bound on the number of colors, or on the cost of a {@link Variant}. */
    int lowerBound();

    /** Returns the number of colors of the best coloring, or the cost of the best solution of a {@link Variant}. */
    int upperBound();

    /**
     * Returns {@link #lowerBound} as a long. The cost of a {@link Variant} may pass the largest int, where that stops.
     */
    default long lowerCost() {
        return lowerBound();
    }

    /** Returns {@link #upperBound} as a long. It is the largest long while a {@link Variant} has no solution. */
    default long upperCost() {
        return upperBound();
    }

    /** Returns the number of branch-and-price nodes solved. */
    long nodes();

    /** Returns the number of branch-and-price nodes waiting. */
    long openNodes();

    /** Returns the number of columns generated. */
    long columns();

    /** Returns the latest value of the master LP, on the part of the graph being searched. */
    OptionalDouble lpValue();

    /**
     * Returns an estimate, from 0 to 1, of how much of the current branch-and-price tree is done, or nothing if no tree
     * is open. A tree that ends raises the lower bound by one, unless it finds a coloring first. The estimate may fall.
     */
    default OptionalDouble treeShare() {
        return OptionalDouble.empty();
    }

    /** Returns an estimate of the time that the current tree still needs, once some of it is done. */
    default Optional<Duration> treeTimeLeft() {
        return Optional.empty();
    }
}

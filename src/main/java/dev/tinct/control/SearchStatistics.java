package dev.tinct.control;

import java.time.Duration;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Where the effort of a solve went, in the same terms for coloring and for a problem of your own. With one thread, all
 * but the times are the same in every run. Tinct alone implements this interface.
 */
public interface SearchStatistics {
    /** Returns the best bound that the root's LP proved, before it is rounded up, if it proved one. */
    OptionalDouble rootBound();

    /** Returns the number of branch-and-price nodes solved. */
    long nodes();

    /** Returns how often the master was solved. */
    long rounds();

    /** Returns the pivots of those solves. */
    long pivots();

    /** Returns how often a pricer was asked to guess, price or list. */
    long pricingCalls();

    /** Returns the number of columns that entered a master, apart from those that a node inherited. */
    long columns();

    /** Returns the number of cuts that entered a master. */
    long cuts();

    /** Returns the {@linkplain Budget#spent work} that was counted. */
    long work();

    /**
     * Returns the wall-clock time by phase: {@code presolve}, {@code heuristics}, {@code bounds}, {@code sat}, {@code
     * master}, {@code pricing}, {@code listing}, {@code cuts}, {@code branching} and {@code other}. Threads that run at
     * once share each moment, so the times add up to that of the solve.
     */
    Map<String, Duration> timeByPhase();

    /** Returns how often each technique ran, by the name of its switch. One that never ran is left out. */
    Map<String, Long> techniques();
}

package dev.tinct.control.internal;

import java.util.Locale;

/** What a thread's time is spent on. */
public enum Phase {
    PRESOLVE,
    /** Coloring searches and dives, with their LPs and their pricing. */
    HEURISTICS,
    /** Cliques and Mycielski graphs. */
    BOUNDS,
    /** Clause learning, lookahead, backtracking and the compact models. */
    SAT,
    /** The LP, and the scaling that stands in for it during a warm-up. */
    MASTER,
    PRICING,
    LISTING,
    CUTS,
    /** The choice of a branch, with its trials on the LP. */
    BRANCHING,
    OTHER;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}

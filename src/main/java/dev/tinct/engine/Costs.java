package dev.tinct.engine;

/** What the engine may assume of the column costs. The more it knows, the sooner a bound closes a node. */
public enum Costs {
    /** Every column costs 1. An optimum is exact. */
    UNIT,

    /** Every cost is a whole number. An optimum is exact while a solution's cost stays below 2^53. */
    INTEGER,

    /**
     * Any costs. Lower bounds are still proved in integer arithmetic, for the costs as given in doubles. A solution of
     * cost c is called optimal once none can cost less than c - 10^-6 max(1, |c|).
     */
    REAL
}

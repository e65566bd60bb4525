package dev.tinct.heuristic;

/**
 * A tabu tenure in proportion to the vertices that may move, plus a part that grows while the objective barely moves, a
 * sign that the search is trapped, and otherwise decays. It joins the two schemes of Blöchliger and Zufferey (2008).
 */
final class ReactiveTenure {
    /** The tenure for each vertex that may move. More crosses wide plateaus sooner, and bars more good moves. */
    private static final int PERCENT_OF_MOVABLE = 60;

    /** The range of the random part, which breaks short cycles. */
    private static final int JITTER = 10;

    /** The moves between two reactions. More misjudges fewer searches as trapped, and frees them later. */
    private static final int PERIOD = 2000;

    /** A search is trapped if its objective spans no more than this in a period. More makes it roam more. */
    private static final int TRAPPED_SPAN = 2;

    /** What a trapped search adds to the tenure. More frees it sooner, and loses more of a good coloring. */
    private static final int BOOST = 10;

    private final FastRandom random;
    private int extra;
    private int movesLeft = PERIOD;
    private int lowest = Integer.MAX_VALUE;
    private int highest;

    ReactiveTenure(FastRandom random) {
        this.random = random;
    }

    /** Returns the tenure for the next move, given the objective now and the number of vertices that may move. */
    int next(int objective, int movable) {
        lowest = Math.min(lowest, objective);
        highest = Math.max(highest, objective);
        if (--movesLeft == 0) {
            extra = highest - lowest <= TRAPPED_SPAN ? extra + BOOST : extra * 7 / 8;
            movesLeft = PERIOD;
            lowest = objective;
            highest = objective;
        }
        return movable * PERCENT_OF_MOVABLE / 100 + extra + random.below(JITTER);
    }
}

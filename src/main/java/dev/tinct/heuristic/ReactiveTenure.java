package dev.tinct.heuristic;

/**
 * A tabu tenure that grows while the objective barely moves, a sign that the search is trapped, and otherwise shrinks
 * slowly. This is the "fluctuation of the objective" scheme of Blöchliger and Zufferey (2008).
 */
final class ReactiveTenure {
    private final FastRandom random;
    private int tenure = 10;
    private int movesLeft;
    private int lowest;
    private int highest = 1000;

    ReactiveTenure(FastRandom random) {
        this.random = random;
    }

    /** Returns the tenure for the next move, given the objective now. */
    int next(int objective) {
        lowest = Math.min(lowest, objective);
        highest = Math.max(highest, objective);
        if (--movesLeft < 0) {
            boolean trapped = highest - lowest <= 1 + random.below(2);
            tenure = trapped ? tenure + 5 + random.below(26) : Math.max(1, tenure - 1 - tenure / 16);
            movesLeft = 500 + random.below(4500);
            lowest = objective;
            highest = objective;
        }
        return tenure + random.below(10);
    }
}

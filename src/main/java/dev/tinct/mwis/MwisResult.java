package dev.tinct.mwis;

import java.util.List;
import java.util.NoSuchElementException;

/** What a search found and what it proved. */
public final class MwisResult {
    private final List<WeightedSet> sets;
    private final long upperBound;
    private final boolean exact;
    private final long nodes;

    MwisResult(List<WeightedSet> sets, long upperBound, boolean exact, long nodes) {
        this.sets = List.copyOf(sets);
        this.upperBound = upperBound;
        this.exact = exact;
        this.nodes = nodes;
    }

    /** Returns distinct maximal independent sets, heaviest first. */
    public List<WeightedSet> sets() {
        return sets;
    }

    /** Returns a weight that no independent set exceeds. It is proved however the search ended. */
    public long upperBound() {
        return upperBound;
    }

    /** Tells whether the search ran to its end. Each method of {@link MwisSolver} says what that proves. */
    public boolean isExact() {
        return exact;
    }

    /** Returns the nodes of an exact search, or the moves of a local search. */
    public long nodes() {
        return nodes;
    }

    /**
     * Returns the heaviest set found.
     *
     * @throws NoSuchElementException if none was found, which happens only in a search above a threshold
     */
    public WeightedSet best() {
        if (sets.isEmpty()) {
            throw new NoSuchElementException("no set above the threshold was found");
        }
        return sets.get(0);
    }

    @Override
    public String toString() {
        return sets.size() + " sets, upper bound " + upperBound + (exact ? ", exact, " : ", not exact, ") + nodes
                + " nodes";
    }
}

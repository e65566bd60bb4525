package dev.tinct.mwis;

import java.util.List;
import java.util.NoSuchElementException;

/**
 * What a search found and what it proved.
 *
 * @param sets distinct maximal independent sets, heaviest first
 * @param upperBound a weight that no independent set exceeds; it is proved however the search ended
 * @param exact whether the search ran to its end; each method of {@link MwisSolver} says what that proves
 * @param nodes the nodes of an exact search, or the moves of a local search
 */
public record MwisResult(List<WeightedSet> sets, long upperBound, boolean exact, long nodes) {
    /** Copies the list. */
    public MwisResult {
        sets = List.copyOf(sets);
    }

    /**
     * Returns the heaviest set found.
     *
     * @throws NoSuchElementException if none was found, which takes a threshold or a floor
     */
    public WeightedSet best() {
        if (sets.isEmpty()) {
            throw new NoSuchElementException("no set above the threshold was found");
        }
        return sets.get(0);
    }
}

package dev.tinct.cli.mwis;

import java.util.List;

/**
 * The answer to a {@link SetQuery}, in the weights as they were given.
 *
 * @param sets those above the threshold, heaviest first
 * @param upperBound a weight that no set exceeds
 * @param exact whether the search proved what its method of {@code MwisSolver} promises
 * @param nodes of all searches
 */
public record FoundSets(List<Entry> sets, Rational upperBound, boolean exact, long nodes) {
    /** The vertices of a set in ascending order, with the exact sum of their weights. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Entry(int[] vertices, Rational weight) {}
}

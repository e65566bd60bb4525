package dev.tinct.engine.internal.independent;

import java.util.List;

/**
 * The answer to a {@link SetQuestion}.
 *
 * @param sets the items of each set found
 * @param bound a weight that no set of the question exceeds
 */
public record SetAnswer(List<int[]> sets, long bound) {}

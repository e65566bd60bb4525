package dev.tinct.engine.internal.root;

import dev.tinct.engine.Column;
import dev.tinct.engine.internal.pricing.IntegerDuals;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The best limit for a lifting, and the total weight that should be left under it. A lower limit raises the bound in
 * proportion, and each column above it costs its excess. The two balance when as many columns exceed it as the bound.
 */
record Forecast(long limit, long total) {
    /** The unseen columns that each new one stands for. More sets the limit higher, and expects a greater loss. */
    private static final int UNSEEN = 20;

    /** Takes what a heuristic found above the least weight of the duals, and the columns that it knew before. */
    static Forecast of(IntegerDuals prices, Collection<Column> support, List<Column> guesses) {
        Set<Column> old = new HashSet<>(support);
        List<Column> heaviestFirst = guesses.stream()
                .sorted(Comparator.comparingLong(column -> -prices.weigh(column)))
                .toList();
        long limit = prices.minWeight();
        long above = 0;
        long weightAbove = 0;
        for (Column column : heaviestFirst) {
            int copies = old.contains(column) ? 1 : UNSEEN;
            long weight = prices.weigh(column);
            if ((above + copies) * weight > prices.total()) {
                limit = weight;
                break;
            }
            above += copies;
            weightAbove += copies * weight;
        }
        return new Forecast(Math.max(1, limit), prices.total() - (weightAbove - above * limit));
    }
}

package dev.tinct.engine.internal.covering.search;

import dev.tinct.engine.Column;
import dev.tinct.engine.internal.covering.pricing.Prices;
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

    /** Takes what a heuristic found above the threshold of the prices, whose support it knew before. */
    static Forecast of(Prices prices, List<Column> guesses) {
        Set<Column> old = new HashSet<>(prices.support());
        List<Column> heaviestFirst = guesses.stream()
                .sorted(Comparator.comparingLong(column -> -prices.gain(column)))
                .toList();
        long unit = prices.scaled(1);
        long limit = unit + prices.threshold();
        long above = 0;
        long weightAbove = 0;
        for (Column column : heaviestFirst) {
            int copies = old.contains(column) ? 1 : UNSEEN;
            long weight = unit + prices.gain(column);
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

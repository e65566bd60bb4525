package dev.tinct.engine.internal.root;

import dev.tinct.engine.Column;
import dev.tinct.engine.internal.pricing.IntegerDuals;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The best limit on a column's weight for a lifting, and the total weight that the rows are expected to keep under it.
 * The bound is total / limit. A lower limit raises it, but each column above the limit takes its excess off the total.
 * The two effects balance when the number of such columns equals the bound.
 */
record LiftingEstimate(long limit, long total) {
    /** Each newly found column is taken to stand for this many. More sets the limit higher. */
    private static final int UNSEEN = 20;

    /** Takes what a heuristic found above the least weight of the duals, and the columns that it knew before. */
    static LiftingEstimate of(IntegerDuals duals, Collection<Column> support, List<Column> guesses) {
        Set<Column> old = new HashSet<>(support);
        List<Column> heaviestFirst = guesses.stream()
                .sorted(Comparator.comparingLong(column -> -duals.weigh(column)))
                .toList();
        long limit = duals.minWeight();
        long above = 0;
        long weightAbove = 0;
        for (Column column : heaviestFirst) {
            int copies = old.contains(column) ? 1 : UNSEEN;
            long weight = duals.weigh(column);
            if ((above + copies) * weight > duals.total()) {
                limit = weight;
                break;
            }
            above += copies;
            weightAbove += copies * weight;
        }
        return new LiftingEstimate(Math.max(1, limit), duals.total() - (weightAbove - above * limit));
    }
}

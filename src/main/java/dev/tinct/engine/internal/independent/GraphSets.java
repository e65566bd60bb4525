package dev.tinct.engine.internal.independent;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.mwis.internal.MwisOutcome;
import dev.tinct.mwis.internal.Pacing;
import dev.tinct.mwis.internal.Searches;
import java.util.List;
import java.util.Optional;

/** Has {@code mwis} answer the questions of one node that are about nothing but conflicts. */
final class GraphSets {
    /** The weight that makes an item absent. */
    private static final long ABSENT = -1;

    private final Searches searches;

    GraphSets(NodeItems items, long seed) {
        searches = new Searches(items.conflicts(), Pacing.forPricing(seed, 1, Controls.defaults()));
    }

    /**
     * Tells whether the solver can take a question. It leaves out items of negative weight, so there must be another;
     * and it sums the weights of all items, though many may be alternatives.
     */
    static boolean takes(SetQuestion question) {
        long total = question.values().length;
        boolean any = false;
        for (long weight : weights(question)) {
            any |= weight >= 0;
            total += Math.max(0, weight);
            if (total > MwisSolver.MAX_TOTAL_WEIGHT) {
                return false;
            }
        }
        return any;
    }

    List<int[]> guess(SetQuestion question, int count, List<long[]> starts, long moves, Budget budget) {
        return sets(searches.localSearch(weights(question), question.floor(), count, starts, moves, budget));
    }

    SetAnswer best(SetQuestion question, int count, Budget budget) {
        MwisOutcome outcome = searches.above(weights(question), question.floor(), count, budget);
        return new SetAnswer(sets(outcome), outcome.upperBound());
    }

    /** Lists the maximal sets of a question in which no usable item has a negative weight. */
    Optional<List<int[]>> maximal(SetQuestion question, int limit, Budget budget) {
        MwisOutcome outcome = searches.enumerate(weights(question), question.floor(), limit, budget);
        return outcome.exact() ? Optional.of(sets(outcome)) : Optional.empty();
    }

    private static long[] weights(SetQuestion question) {
        long[] weights = new long[question.values().length];
        for (int item = 0; item < weights.length; item++) {
            weights[item] = Bits.get(question.usable(), item) ? Math.max(ABSENT, question.values()[item]) : ABSENT;
        }
        return weights;
    }

    private static List<int[]> sets(MwisOutcome outcome) {
        return outcome.sets().stream()
                .map(set -> Bits.toArray(set.bits()))
                .filter(set -> set.length > 0)
                .toList();
    }
}

package dev.tinct.engine.internal.independent;

import dev.tinct.engine.Column;
import dev.tinct.engine.IndependentSetPricer.CostAtLeast;
import dev.tinct.engine.PricingProblem;
import dev.tinct.engine.Quantity;
import dev.tinct.engine.internal.model.GainRange;
import dev.tinct.graph.Bits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One call of the pricer, in terms of items. The gain of a set is the sum of its items' <em>values</em>, less the
 * <em>charge</em> of its level: the scaled cost that no item bears, less what quantities give back. So each level is a
 * {@link SetQuestion} about the items up to that level.
 *
 * <p>Scaled costs end at 2^60. No threshold here is below -2^59 and no set or reward weighs over 2^57, so whatever
 * costs that much is in no useful column by a wide margin. It is left out before any sum is taken.
 */
final class PricingRound {
    private static final long MOST_WEIGHT = 1L << 57;

    /** With an item of this value, a set gains less than any threshold, whatever else it has. */
    private static final long HOPELESS = -GainRange.MAX_GAIN - 2 * MOST_WEIGHT;

    private final NodeItems items;
    private final VertexRows rows;
    private final double fixedCost;
    private final PricingProblem problem;
    private final long threshold;
    private final long ceiling;
    private final long[] values;

    /** By the index of a level. */
    private final long[] charges;

    /** The columns found, by their rows and cost alone: other vertices for the same rows are of no use. */
    private final Map<Column, Column> columns = new LinkedHashMap<>();

    /** Reads a problem. If it is {@code weightless}, every set gains 0 and is wanted. */
    private PricingRound(NodeItems items, VertexRows rows, SetCosts costs, PricingProblem problem, boolean weightless) {
        this.items = items;
        this.rows = rows;
        this.problem = problem;
        fixedCost = costs.fixed();
        requireKnownQuantities(problem, costs);
        values = new long[items.count()];
        charges = new long[items.levels().length];
        if (weightless) {
            threshold = -1;
            ceiling = 0;
            return;
        }
        long[] weights = problem.weights();
        threshold = Math.max(-GainRange.MAX_GAIN, Math.min(problem.threshold(), GainRange.MAX_GAIN));
        ceiling = Arrays.stream(weights).filter(weight -> weight > 0).reduce(0, PricingRound::sum);
        for (int item = 0; item < values.length; item++) {
            long weight = items.leads(item) < 0 ? 0 : weights[items.leads(item)];
            values[item] = weight - problem.scaled((double) items.item(item).cost());
        }
        Arrays.setAll(charges, level -> problem.scaled(cost(level)) - reward(cost(level)));
    }

    static PricingRound toPrice(NodeItems items, VertexRows rows, SetCosts costs, PricingProblem problem) {
        return new PricingRound(items, rows, costs, problem, false);
    }

    /** A list may not raise its threshold, so below the lowest it takes every set. */
    static PricingRound toList(NodeItems items, VertexRows rows, SetCosts costs, PricingProblem problem) {
        return new PricingRound(items, rows, costs, problem, problem.threshold() < -GainRange.MAX_GAIN);
    }

    private static void requireKnownQuantities(PricingProblem problem, SetCosts costs) {
        for (Quantity quantity : problem.quantityWeights().keySet()) {
            if (!(quantity instanceof CostAtLeast) || costs.isSum()) {
                throw new UnsupportedOperationException("an IndependentSetPricer cannot follow constraints, cuts or own"
                        + " branching, except on CostAtLeast where costs are not sums");
            }
        }
    }

    private long reward(double cost) {
        long reward = 0;
        for (Map.Entry<Quantity, Long> term : problem.quantityWeights().entrySet()) {
            reward = ((CostAtLeast) term.getKey()).cost() <= cost ? sum(reward, term.getValue()) : reward;
        }
        return reward;
    }

    /** Adds weights, which the engine keeps far smaller than this allows. */
    private static long sum(long a, long b) {
        long sum = Math.addExact(a, b);
        if (sum > MOST_WEIGHT || sum < -MOST_WEIGHT) {
            throw new ArithmeticException("the weights sum to more than 2^57");
        }
        return sum;
    }

    int levelCount() {
        return charges.length;
    }

    /** Returns the cost of a set of a level, without what its items add. */
    double cost(int level) {
        return fixedCost + (double) items.levels()[level];
    }

    long gainThreshold() {
        return threshold;
    }

    /** Returns a weight that no set exceeds. */
    long ceiling() {
        return ceiling;
    }

    /** Returns the weight that a set of a level must exceed. */
    long weightThreshold(int level) {
        return threshold + charges[level];
    }

    /** Tells whether quantities give a level a lower charge than some level below it. */
    boolean isRewarded(int level) {
        return Arrays.stream(charges, 0, level).anyMatch(charge -> charge > charges[level]);
    }

    /** Asks for the sets up to a level, or for those of exactly that level. */
    SetQuestion question(int level, boolean exactly) {
        long highest = items.levels()[level];
        long[] usable = Bits.of(values.length);
        long[] highestItems = Bits.of(values.length);
        for (int item = 0; item < values.length; item++) {
            if (items.item(item).level() <= highest && values[item] > HOPELESS) {
                Bits.set(usable, item);
                if (items.item(item).level() == highest) {
                    Bits.set(highestItems, item);
                }
            }
        }
        return new SetQuestion(
                values, usable, exactly && level > 0 ? highestItems : null, weightThreshold(level), ceiling);
    }

    /** Returns the index of the level of a set. */
    int levelOf(int[] set) {
        long highest = 0;
        for (int item : set) {
            highest = Math.max(highest, items.item(item).level());
        }
        return Arrays.binarySearch(items.levels(), highest);
    }

    /** Keeps a set that was found for a level. It gets its own level, unless it gains more with that one. */
    void keep(int[] set, int level) {
        int own = levelOf(set);
        double cost = cost(charges[own] <= charges[level] ? own : level);
        IntArrayList groups = new IntArrayList(set.length);
        IntArrayList vertices = new IntArrayList(set.length);
        for (int item : set) {
            cost += (double) items.item(item).cost();
            vertices.addElements(vertices.size(), items.item(item).vertices());
            if (items.leads(item) >= 0) {
                groups.add(items.leads(item));
            }
        }
        columns.computeIfAbsent(
                items.groups.column(cost, groups.toIntArray()), column -> rows.named(column, vertices.toIntArray()));
    }

    int columnCount() {
        return columns.size();
    }

    List<Column> columns() {
        return List.copyOf(columns.values());
    }
}

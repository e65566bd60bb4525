package dev.tinct.engine;

import dev.tinct.control.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * One question to a {@link Pricer}, all in integers. The <em>gain</em> of a column is the weight of its groups and
 * quantities less its {@linkplain #scaled scaled} cost: the reduced cost, negated and scaled. The engine alone
 * implements this interface.
 */
public interface PricingProblem {
    /** Returns the branching decisions. It is one object throughout a node, so a pricer may cache by it. */
    Groups groups();

    /** Returns a new array of the weights by group. If no row is in two groups, their magnitudes sum below 2^50. */
    long[] weights();

    /**
     * Returns a cost in the units of the weights, rounded down and at most 2^60 in magnitude. It is 0 for every cost
     * while the engine tests a node for infeasibility.
     */
    long scaled(double cost);

    /**
     * Returns the weight of one unit of each quantity that has one. These are your own, from constraints, cuts and
     * branching, so without those there are none.
     */
    default Map<Quantity, Long> quantityWeights() {
        return Map.of();
    }

    /** Returns the gain of a column that obeys the decisions. */
    default long gain(Column column) {
        long[] weights = weights();
        return Arrays.stream(column.rows())
                        .map(groups()::groupOf)
                        .distinct()
                        .mapToLong(group -> weights[group])
                        .sum()
                - scaled(column.cost());
    }

    /** Returns the gain that a column must exceed to be of use. */
    long threshold();

    /** Returns the columns that the LP uses now, from which a local search may start. They obey the decisions. */
    List<Column> support();

    /** Returns the budget. A pricer that may take long spends on it, and when it ends returns the bound that it has. */
    Budget budget();
}

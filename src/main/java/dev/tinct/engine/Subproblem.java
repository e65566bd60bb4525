package dev.tinct.engine;

import dev.tinct.engine.internal.model.ColumnKind;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * One kind of column, such as the loads of one machine, and how many of that kind a solution may use. Its place in the
 * problem's list is the {@link Column#subproblem} of its columns. Instances are immutable.
 */
public final class Subproblem {
    final ColumnKind kind;

    private Subproblem(ColumnKind kind) {
        this.kind = kind;
    }

    /**
     * Returns the subproblem whose columns a pricer finds.
     *
     * @param pricers called at most once for each thread
     */
    public static Subproblem priced(Supplier<? extends Pricer> pricers) {
        Objects.requireNonNull(pricers);
        return new Subproblem(new ColumnKind(() -> unshared(pricers.get()), List.of(), 0, Integer.MAX_VALUE));
    }

    /**
     * The ready-made pricers look like values but keep search state, so threads that shared one could get false bounds.
     */
    private static Pricer unshared(Pricer pricer) {
        if (pricer instanceof IndependentSetPricer sets) {
            return sets.copy();
        }
        return pricer instanceof KnapsackPricer knapsack ? knapsack.copy() : pricer;
    }

    /** Returns the subproblem of just these columns, which needs no pricer. */
    public static Subproblem listed(List<Column> columns) {
        return new Subproblem(new ColumnKind(null, List.copyOf(columns), 0, Integer.MAX_VALUE));
    }

    /** Returns this subproblem with the number of its columns in a solution held in a range, ends included. */
    public Subproblem withSetCount(int min, int max) {
        SetProblem.requireRange("counts", min, max);
        return new Subproblem(new ColumnKind(kind.pricers(), kind.columns(), min, max));
    }
}

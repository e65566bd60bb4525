package dev.tinct.engine.internal.pricing;

import dev.tinct.engine.internal.tree.DualBound;
import org.jspecify.annotations.Nullable;

/**
 * A proved bound, with what it rests on.
 *
 * @param duals the weights, unless the bound came from elsewhere or is infinite
 * @param gains by subproblem: no column gains more
 */
@SuppressWarnings("ArrayRecordComponent")
public record LagrangianBound(DualBound proved, @Nullable IntegerDuals duals, long[] gains) {
    public static final LagrangianBound NONE = of(DualBound.NONE);
    static final LagrangianBound INFEASIBLE =
            of(new DualBound(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, new long[0], 0));

    static LagrangianBound of(DualBound proved) {
        return new LagrangianBound(proved, null, new long[0]);
    }

    public double value() {
        return proved.value();
    }

    public double fraction() {
        return proved.fraction();
    }

    LagrangianBound orStronger(LagrangianBound other) {
        return proved.isStrongerThan(other.proved) ? this : other;
    }
}

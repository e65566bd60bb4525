package dev.tinct.engine.internal;

import dev.tinct.engine.Costs;
import java.util.function.DoubleSupplier;

/** The question that each tree asks: is there a solution below its cutoff? */
record Cutoffs(Costs costs, Host host) {
    /** Returns the cutoff of the next tree to open. */
    double next() {
        boolean stepwise = costs == Costs.UNIT && !host.onlyDecides();
        return stepwise ? Math.min(host.cutoff(), Math.max(1, host.lowerBound()) + 1) : host.cutoff();
    }

    /** A unit-cost tree keeps its cutoff, since its proof is about one count; others follow the best solution. */
    DoubleSupplier of(Tree tree) {
        return costs == Costs.UNIT ? tree::cutoff : () -> Math.min(tree.cutoff(), host.cutoff());
    }

    /** Tells whether the host's bounds have answered what a tree asks. */
    boolean isNeedless(Tree tree) {
        return host.lowerBound() >= Math.min(tree.cutoff(), host.cutoff())
                || (costs == Costs.UNIT && host.cutoff() < tree.cutoff());
    }
}

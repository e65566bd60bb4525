package dev.tinct.solver.internal.strategy;

import dev.tinct.bound.MaximumClique;
import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.mwis.internal.sparse.Effort;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.task.Strategy;
import java.util.function.Consumer;

/** Looks for a larger clique until it has a largest one, and reports each at once. */
public final class CliqueStrategy implements Strategy {
    public static final String NAME = LowerBound.CLIQUE;

    private final Incumbent incumbent;
    private final long seed;
    private final Controls controls;

    public CliqueStrategy(Incumbent incumbent, long seed, Controls controls) {
        this.controls = controls;
        this.incumbent = incumbent;
        this.seed = seed;
    }

    @Override
    public void run(Budget budget) {
        Consumer<int[]> raise = clique -> incumbent.raise(LowerBound.clique(clique));
        raise.accept(MaximumClique.find(
                        incumbent.graph(),
                        incumbent.clique(),
                        incumbent.cutoff(),
                        new Effort(seed, 1, null, controls, budget),
                        raise)
                .vertices());
    }

    /** The prospect is poor once another bound exceeds the clique by more than 1. */
    @Override
    public Prospect prospect() {
        return incumbent.lowerBound() > incumbent.clique().length + 1 ? Prospect.POOR : Prospect.UNKNOWN;
    }
}

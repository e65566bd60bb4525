package dev.tinct.solver.internal.portfolio;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.solver.internal.GraphSearch;
import dev.tinct.solver.internal.bp.BranchAndPriceStrategy;
import dev.tinct.solver.internal.bp.SubgraphBoundStrategy;
import dev.tinct.solver.internal.strategy.BacktrackingStrategy;
import dev.tinct.solver.internal.strategy.CliqueStrategy;
import dev.tinct.solver.internal.strategy.LookaheadStrategy;
import dev.tinct.solver.internal.strategy.MycielskiStrategy;
import dev.tinct.solver.internal.strategy.SatStrategy;
import java.util.Optional;

/**
 * Finds by a strategy's name the parameter that turns it off, and the phase that its time counts toward. A strategy
 * without such a parameter is always on.
 */
record StrategySwitches(Controls controls) {
    private Optional<Param> of(String strategy) {
        return Param.named("portfolio." + strategy);
    }

    boolean isOn(String strategy) {
        return of(strategy).map(controls::isOn).orElse(true);
    }

    /** Counts a use of a strategy that is on, and runs it in its phase. */
    void run(String strategy, Runnable work) {
        of(strategy).ifPresent(controls::use);
        controls.clock().run(phase(strategy), work);
    }

    /** Returns the phase of a strategy. Those that price record their own phases. */
    static Phase phase(String strategy) {
        return switch (strategy) {
            case GraphSearch.PRESOLVE -> Phase.PRESOLVE;
            case CliqueStrategy.NAME, MycielskiStrategy.NAME -> Phase.BOUNDS;
            case SatStrategy.NAME, LookaheadStrategy.NAME, BacktrackingStrategy.NAME -> Phase.SAT;
            case BranchAndPriceStrategy.NAME, SubgraphBoundStrategy.NAME -> Phase.OTHER;
            default -> Phase.HEURISTICS;
        };
    }
}

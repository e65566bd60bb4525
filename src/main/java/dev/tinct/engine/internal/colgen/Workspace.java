package dev.tinct.engine.internal.colgen;

import dev.tinct.control.internal.Controls;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.pricing.ColumnPool;
import dev.tinct.engine.internal.pricing.GuardedPricers;
import dev.tinct.engine.internal.state.SolveState;

/** What one thread works with: its own pricers and pool, and the state that all threads share. */
public record Workspace(SolveState state, GuardedPricers pricers, ColumnPool pool) {
    public static Workspace of(SolveState state) {
        return new Workspace(state, new GuardedPricers(state), new ColumnPool());
    }

    public EngineModel model() {
        return state.model();
    }

    public Controls controls() {
        return state.controls();
    }
}

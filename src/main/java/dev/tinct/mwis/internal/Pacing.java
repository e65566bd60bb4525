package dev.tinct.mwis.internal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import org.jspecify.annotations.Nullable;

/** A solver's settings, and what it has learned from its calls about when to look for structure. */
public final class Pacing {
    /** The tree's work before a look for structure. Less solves structured graphs sooner, and slows short searches. */
    private static final long PRICING_PATIENCE = 10 * Budget.WORK_PER_MILLISECOND;

    private static final long SINGLE_PATIENCE = Budget.WORK_PER_MILLISECOND / 2;

    /** Each look in vain doubles the patience, up to this. */
    private static final long MOST_PATIENCE = 300 * Budget.WORK_PER_MILLISECOND;

    final long seed;
    final int threads;
    final Controls controls;
    final @Nullable Symmetry symmetry;

    private final long leastPatience;
    private long patience;

    private Pacing(long seed, int threads, @Nullable Symmetry symmetry, Controls controls, long patience) {
        this.controls = controls;
        this.seed = seed;
        this.threads = threads;
        this.symmetry = symmetry;
        this.patience = patience;
        leastPatience = patience;
    }

    /** For a solver that is asked many questions, most of them quick. */
    public static Pacing forPricing(long seed, int threads, Controls controls) {
        return new Pacing(seed, threads, null, controls, PRICING_PATIENCE);
    }

    /** For a solver that is asked one question. */
    public static Pacing forOneCall(long seed, int threads, @Nullable Symmetry symmetry, Controls controls) {
        return new Pacing(seed, threads, symmetry, controls, SINGLE_PATIENCE);
    }

    long patience() {
        return scaled(patience);
    }

    /** Returns the work before a technique starts, given the usual amount. */
    long scaled(long work) {
        return work * controls.number(Param.MWIS_PATIENCE) / 100;
    }

    /** Takes note of whether a look for structure ended a search. */
    void learn(boolean paid) {
        patience = paid ? leastPatience : Math.min(MOST_PATIENCE, 2 * patience);
    }
}

package dev.tinct.control.internal;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.control.SearchStatistics;

/** What every part of one solve is handed: the parameters, and where to count its effort. Thread-safe. */
public final class Controls {
    private final Parameters parameters;
    private final Budget budget;
    private final long nodeLimit;
    private final Tally tally;
    private final PhaseClock clock;

    /** Whether a bound at the root holds for the problem that the user gave. */
    private final boolean boundsProblem;

    private Controls(
            Parameters parameters,
            Budget budget,
            long nodeLimit,
            Tally tally,
            PhaseClock clock,
            boolean boundsProblem) {
        this.parameters = parameters;
        this.budget = budget;
        this.nodeLimit = nodeLimit;
        this.tally = tally;
        this.clock = clock;
        this.boundsProblem = boundsProblem;
    }

    /** Starts the counts of a solve whose budget meters all its work, and is cancelled at the node limit. */
    public static Controls of(Parameters parameters, Budget budget, long nodeLimit) {
        return new Controls(parameters, budget, nodeLimit, new Tally(), new PhaseClock(), true);
    }

    public static Controls of(Parameters parameters) {
        return of(parameters, Budget.unlimited(), Long.MAX_VALUE);
    }

    public static long requireNodeLimit(long nodes) {
        if (nodes < 1) {
            throw new IllegalArgumentException("the node limit must be at least 1, but it is " + nodes);
        }
        return nodes;
    }

    public static Controls defaults() {
        return of(Parameters.defaults());
    }

    /**
     * Returns the controls of an auxiliary search, such as one on a subgraph. Its effort counts for this solve, but the
     * bound of its root is not reported as the problem's.
     */
    public Controls forAuxiliarySearch() {
        return new Controls(parameters, budget, nodeLimit, tally, clock, false);
    }

    /** Gives these controls to a builder of engines or of independent set solvers, and returns the builder. */
    public <B> B applyTo(B builder) {
        return Unoffered.set(builder, "controls", Controls.class, this);
    }

    public Parameters parameters() {
        return parameters;
    }

    public boolean isOn(Param technique) {
        return (Boolean) value(technique);
    }

    /** Tells whether a technique is on, and if so counts a use of it. Test it last among the technique's conditions. */
    public boolean use(Param technique) {
        boolean on = isOn(technique);
        if (on) {
            tally.used(technique);
        }
        return on;
    }

    public int number(Param param) {
        return ((Long) value(param)).intValue();
    }

    /** Returns a number of milliseconds as work. */
    public long work(Param param) {
        return number(param) * Budget.WORK_PER_MILLISECOND;
    }

    public String choice(Param param) {
        return (String) value(param);
    }

    private Object value(Param param) {
        return parameters.changes().getOrDefault(param.key, param.defaultValue);
    }

    public Tally tally() {
        return tally;
    }

    public PhaseClock clock() {
        return clock;
    }

    /** Counts nodes of a tree, and ends the solve at its node limit. */
    public void countNodes(long count) {
        if (tally.nodes.addAndGet(count) >= nodeLimit) {
            budget.cancel();
        }
    }

    /** Takes a bound that the root's LP has proved, before it is rounded. */
    public void provedAtRoot(double bound) {
        if (boundsProblem) {
            tally.raiseRootBound(bound);
        }
    }

    public SearchStatistics statistics() {
        return tally.read(budget.spent(), clock.read());
    }
}

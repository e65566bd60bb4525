package dev.tinct.solver.internal.portfolio;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.sat.lookahead.LookaheadSearch;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.strategy.LookaheadStrategy;
import dev.tinct.solver.internal.strategy.SatStrategy;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Settings;
import java.util.List;
import java.util.Set;

/**
 * Lets clause learning go first on a sparse core that needs few colors and is nearly closed. The LP is weak there, and
 * merely starting the other strategies, with their compilation and native library, often takes longer than the
 * refutation.
 */
public record HeadStart(ColoringTask core, Settings settings) {
    /**
     * The most colors, and the widest gap between the bounds. More takes in graphs that clause learning cannot close.
     */
    private static final int MAX_COLORS = 9;

    private static final int MAX_GAP = 3;

    /**
     * The seconds of work before the others begin, if there is one thread. More delays what they would find at once.
     */
    private static final double ALONE = 1;

    /** The same delay for strategies that start late anyway, such as those that load the native library. */
    private static final double WITHOUT_LP = 2;

    /** The work ahead of the quick phase. More closes more cores that soon, and is lost on the others. */
    private static final long FIRST_TRY = 2_000 * Budget.WORK_PER_MILLISECOND;

    /** The same on a core that is small enough for lookahead, which is the better prover once the work is long. */
    private static final long BRIEF_TRY = 600 * Budget.WORK_PER_MILLISECOND;

    /** The work for one try at a better coloring when the gap is {@link #MAX_GAP}. */
    private static final long NARROWING = 3 * Budget.WORK_PER_MILLISECOND;

    static boolean isDue(Incumbent core) {
        return !GraphFeatures.isDense(core.graph()) && core.cutoff() <= Math.min(MAX_COLORS, core.goal() + MAX_GAP);
    }

    /**
     * Runs clause learning before the quick phase, if the core is not large and its gap is below {@link #MAX_GAP}. A
     * core with no known triangle is skipped, as Mycielski's bound may close what clause learning cannot.
     */
    public void tryFirst(Budget budget) {
        Incumbent incumbent = core.incumbent();
        if (settings.method() != Method.AUTO
                || !settings.controls().isOn(Param.SAT)
                || !settings.controls().isOn(Param.HEAD_START)
                || GraphFeatures.of(incumbent, settings.controls()).large()
                || incumbent.goal() >= MAX_COLORS) {
            return;
        }
        new QuickPhase(core, settings, budget).runGreedy();
        if (isDue(incumbent)
                && incumbent.clique().length > 2
                && settings.controls().use(Param.HEAD_START)) {
            long start = System.nanoTime();
            new StrategySwitches(settings.controls()).run(SatStrategy.NAME, () -> learn(budget));
            core.journal().charge(SatStrategy.NAME, System.nanoTime() - start);
        }
    }

    private void learn(Budget budget) {
        Incumbent incumbent = core.incumbent();
        SatStrategy learning = new SatStrategy(core, settings);
        if (incumbent.cutoff() - incumbent.goal() == MAX_GAP) {
            learning.tryOneColorLess(budget.withWorkLimit(NARROWING));
        }
        if (incumbent.cutoff() - incumbent.goal() < MAX_GAP) {
            boolean fitsLookahead = core.graph().vertexCount() <= LookaheadSearch.MAX_VERTICES;
            learning.run(budget.withWorkLimit(fitsLookahead ? BRIEF_TRY : FIRST_TRY));
        }
    }

    /** Returns the entries, with the others put off if clause learning is among them and is due a head start. */
    public List<PortfolioEntry> grant(List<PortfolioEntry> entries) {
        if (!isDue(core.incumbent())
                || entries.stream().noneMatch(HeadStart::learns)
                || !settings.controls().use(Param.HEAD_START)) {
            return entries;
        }
        return entries.stream()
                .map(entry -> learns(entry) ? entry : putOff(entry))
                .toList();
    }

    private PortfolioEntry putOff(PortfolioEntry entry) {
        if (entry.start() > 0) {
            return entry.after(WITHOUT_LP);
        }
        return settings.threads() == 1 ? entry.after(ALONE) : entry;
    }

    private static boolean learns(PortfolioEntry entry) {
        return Set.of(SatStrategy.NAME, LookaheadStrategy.NAME).contains(entry.name());
    }
}

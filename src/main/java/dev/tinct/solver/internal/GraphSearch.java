package dev.tinct.solver.internal;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.graph.Graph;
import dev.tinct.presolve.Reduction;
import dev.tinct.presolve.Split;
import dev.tinct.solver.Decision.Relaxation;
import dev.tinct.solver.internal.bp.FractionalSearch;
import dev.tinct.solver.internal.checkpoint.Checkpointer;
import dev.tinct.solver.internal.formulation.ModelSearch;
import dev.tinct.solver.internal.incumbent.IncumbentListener;
import dev.tinct.solver.internal.portfolio.HeadStart;
import dev.tinct.solver.internal.portfolio.Portfolio;
import dev.tinct.solver.internal.portfolio.QuickPhase;
import dev.tinct.solver.internal.portfolio.Scheduler;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Takes a graph from its first coloring to its answer: reduces it, splits it, and searches the cores that are left. */
public final class GraphSearch {
    public static final String PRESOLVE = "presolve";
    public static final String OUT_OF_MEMORY = "the search ran out of memory and stopped early";

    /** The work that each of several parts gets in the first round. Less is fairer, and repeats more work. */
    private static final long FIRST_ROUND_WORK = 250 * Budget.WORK_PER_MILLISECOND;

    /** How much longer each round is than the one before. More repeats less work, and is less fair. */
    private static final int ROUND_GROWTH = 4;

    /** From this many edges a restart of the strategies is costly. Fewer leaves more cores larger than they need be. */
    private static final int COSTLY_EDGES = 200_000;

    /**
     * The search of such a core restarts only once presolve would remove one vertex in this many. More removes vertices
     * sooner, and repeats more work.
     */
    private static final int COSTLY_LOSS = 10;

    private final Settings settings;
    private final Checkpointer checkpointer;

    public GraphSearch(Settings settings) {
        this(settings, Checkpointer.NONE);
    }

    /** A resumed search takes another seed, or runs that are killed early would all repeat the same failures. */
    public GraphSearch(Settings settings, Checkpointer checkpointer) {
        this.settings = settings.withSeed(settings.seed() + checkpointer.earlierRuns());
        this.checkpointer = checkpointer;
    }

    /**
     * Improves the incumbent until it is settled or the budget ends. A full heap ends the search, and loses nothing.
     */
    public void solve(ColoringTask task, Budget budget) {
        try {
            if (ModelSearch.serves(settings.method())) {
                settings.controls().clock().run(Phase.SAT, () -> new ModelSearch(task, settings).minimize(budget));
            } else {
                search(task, budget);
            }
        } catch (OutOfMemoryError e) {
            task.journal().warn(OUT_OF_MEMORY);
        }
    }

    /** Searches as {@link #solve} does, but only for whether k colors suffice. Returns the relaxed model's answer. */
    public Optional<Relaxation> decide(ColoringTask task, int k, Budget budget) {
        task.incumbent().narrow(k, k + 1);
        if (!ModelSearch.serves(settings.method())) {
            solve(task, budget);
            return Optional.empty();
        }
        try {
            return settings.controls().clock().time(Phase.SAT, () -> new ModelSearch(task, settings).decide(k, budget));
        } catch (OutOfMemoryError e) {
            task.journal().warn(OUT_OF_MEMORY);
            return Optional.empty();
        }
    }

    /** Solves the root LP, starting from a clique and a coloring. */
    public FractionalSearch.RootLp fractionalBound(ColoringTask task, Budget budget) {
        new QuickPhase(task, settings, budget).prepareColumnGeneration();
        return FractionalSearch.solve(task, settings, budget);
    }

    /** Starts over, on a smaller core, whenever the goal rises above the degrees of enough vertices. */
    private void search(ColoringTask whole, Budget budget) {
        new QuickPhase(whole, settings, budget).findFirstBound();
        if (!settings.controls().use(Param.PRESOLVE)) {
            whole.incumbent().searchUntil(() -> false, budget, watched -> searchCore(whole, watched));
            return;
        }
        while (!whole.incumbent().isSettled() && !budget.isExhausted()) {
            ColoringTask core = whole.journal()
                    .time(
                            PRESOLVE,
                            () -> settings.controls().clock().time(Phase.PRESOLVE, () -> reduce(whole, budget)));
            if (core.incumbent().isSettled() || budget.isExhausted()) {
                return;
            }
            Optional<Split> split = Split.of(core.graph());
            if (split.isPresent()) {
                searchInRounds(new Parts(core, split.get()), budget);
                return;
            }
            int restartAbove = restartGoal(core.graph());
            core.incumbent()
                    .searchUntil(
                            () -> core.incumbent().goal() > restartAbove,
                            budget,
                            watched -> checkpointer.follow(core, () -> searchCore(core, watched)));
            if (core.incumbent().goal() <= restartAbove) {
                return;
            }
        }
    }

    private ColoringTask reduce(ColoringTask whole, Budget budget) {
        Reduction reduction = Reduction.of(whole.graph(), checkpointer.presolveGoal(whole), budget);
        if (reduction.isIdentity()) {
            return whole;
        }
        int[] vertices = reduction.vertices();
        IncumbentListener lifter = new IncumbentListener(
                (coloring, source) -> whole.incumbent().offer(reduction.lift(coloring), source),
                bound -> whole.incumbent().raise(bound.lift(vertices)));
        ColoringTask core = whole.restrict(reduction.core(), vertices, lifter);
        if (core.incumbent().upperBound() < whole.incumbent().upperBound()) {
            lifter.colorings().accept(core.incumbent().coloring(), PRESOLVE);
        }
        core.incumbent().narrow(whole.incumbent().goal(), whole.incumbent().cutoff());
        return core;
    }

    /**
     * Colors every part greedily, and then searches each for longer and longer, so that a hard one starves no other.
     */
    private void searchInRounds(Parts parts, Budget budget) {
        List<ColoringTask> open = parts.all();
        for (ColoringTask part : open) {
            if (!budget.isExhausted() && parts.isOpen(part)) {
                new QuickPhase(part, settings, budget).runGreedy();
            }
        }
        for (long work = FIRST_ROUND_WORK; !open.isEmpty() && !budget.isExhausted(); work *= ROUND_GROWTH) {
            open = open.stream().filter(parts::isOpen).toList();
            List<ColoringTask> cutShort = new ArrayList<>();
            for (ColoringTask part : open) {
                Budget turn = open.size() == 1 ? budget : budget.withWorkLimit(work);
                if (!turn.isExhausted() && parts.isOpen(part)) {
                    checkpointer.follow(part, () -> search(part, turn));
                }
                if (turn.isExhausted()) {
                    cutShort.add(part);
                }
            }
            open = cutShort;
        }
    }

    private void searchCore(ColoringTask core, Budget budget) {
        HeadStart headStart = new HeadStart(core, settings);
        headStart.tryFirst(budget);
        new QuickPhase(core, settings, budget).run();
        if (!budget.isExhausted()) {
            new Scheduler(core, settings.threads(), settings.controls(), budget)
                    .run(headStart.grant(new Portfolio(core, settings).entries()));
        }
    }

    /** Returns the goal above which a core would lose enough vertices to repay a new start: one, unless it is large. */
    private static int restartGoal(Graph core) {
        int[] degrees = IntStream.range(0, core.vertexCount())
                .map(core::degree)
                .sorted()
                .toArray();
        return degrees[core.edgeCount() < COSTLY_EDGES ? 0 : degrees.length / COSTLY_LOSS];
    }
}

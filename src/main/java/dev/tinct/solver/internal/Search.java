package dev.tinct.solver.internal;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.presolve.Reduction;
import dev.tinct.presolve.Split;
import dev.tinct.solver.Decision.Relaxation;
import dev.tinct.solver.internal.bp.FractionalSearch;
import dev.tinct.solver.internal.checkpoint.Keeper;
import dev.tinct.solver.internal.formulation.ModelSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes a graph from its first coloring to its answer: reduces it, splits it, and searches the cores that are left. */
public final class Search {
    static final String PRESOLVE = "presolve";

    private static final String OUT_OF_MEMORY = "the search ran out of memory and stopped early";

    /** The work that each of several parts gets in the first round. Less is fairer, and repeats more work. */
    private static final long FIRST_ROUND_WORK = 250 * Budget.WORK_PER_MILLISECOND;

    /** How much longer each round is than the one before. More repeats less work, and is less fair. */
    private static final int ROUND_GROWTH = 4;

    private final Settings settings;
    private final Keeper keeper;

    public Search(Settings settings) {
        this(settings, Keeper.NONE);
    }

    /** A resumed search takes another seed, or runs that are killed early would all repeat the same failures. */
    public Search(Settings settings, Keeper keeper) {
        this.settings = settings.withSeed(settings.seed() + keeper.earlierRuns());
        this.keeper = keeper;
    }

    /** Improves the incumbent until it is settled or the budget ends. A full heap ends the search, and loses nothing. */
    public void solve(Incumbent incumbent, Budget budget) {
        try {
            if (ModelSearch.serves(settings.method())) {
                new ModelSearch(incumbent, settings).minimize(budget);
            } else {
                search(incumbent, budget);
            }
        } catch (OutOfMemoryError e) {
            incumbent.journal().warn(OUT_OF_MEMORY);
        }
    }

    /** Searches as {@link #solve} does, but only for whether k colors suffice. Returns the relaxed model's answer. */
    public Optional<Relaxation> decide(Incumbent incumbent, int k, Budget budget) {
        incumbent.narrow(k, k + 1);
        if (!ModelSearch.serves(settings.method())) {
            solve(incumbent, budget);
            return Optional.empty();
        }
        try {
            return new ModelSearch(incumbent, settings).decide(k, budget);
        } catch (OutOfMemoryError e) {
            incumbent.journal().warn(OUT_OF_MEMORY);
            return Optional.empty();
        }
    }

    /** Solves the root LP, starting from a clique and a coloring. */
    public FractionalSearch.Outcome fractionalBound(Incumbent incumbent, Budget budget) {
        new QuickPhase(incumbent, settings, budget).prepareColumnGeneration();
        return FractionalSearch.solve(incumbent, settings, budget);
    }

    /** Starts over, on a smaller core, whenever the goal rises above the degree of a vertex. */
    private void search(Incumbent whole, Budget budget) {
        new QuickPhase(whole, settings, budget).findFirstBound();
        if (!settings.presolve()) {
            whole.searchUntil(() -> false, budget, watched -> searchCore(whole, watched));
            return;
        }
        while (!whole.isSettled() && !budget.isExhausted()) {
            Incumbent core = whole.journal().time(PRESOLVE, () -> reduce(whole, budget));
            if (core.isSettled() || budget.isExhausted()) {
                return;
            }
            Optional<Split> split = Split.of(core.graph());
            if (split.isPresent()) {
                searchInRounds(new Parts(core, split.get()), budget);
                return;
            }
            int leastDegree = leastDegree(core.graph());
            core.searchUntil(
                    () -> core.goal() > leastDegree,
                    budget,
                    watched -> keeper.follow(core, () -> searchCore(core, watched)));
            if (core.goal() <= leastDegree) {
                return;
            }
        }
    }

    private Incumbent reduce(Incumbent whole, Budget budget) {
        Reduction reduction = Reduction.of(whole.graph(), keeper.presolveGoal(whole), budget);
        if (reduction.isIdentity()) {
            return whole;
        }
        int[] vertices = reduction.vertices();
        Observer lifter = new Observer(
                (coloring, source) -> whole.offer(reduction.lift(coloring), source),
                bound -> whole.raise(bound.lift(vertices)));
        Incumbent core = whole.restrict(reduction.core(), vertices, lifter);
        if (core.upperBound() < whole.upperBound()) {
            lifter.colorings().accept(core.coloring(), PRESOLVE);
        }
        core.narrow(whole.goal(), whole.cutoff());
        return core;
    }

    /** Colors every part greedily, and then searches each for longer and longer, so that a hard one starves no other. */
    private void searchInRounds(Parts parts, Budget budget) {
        List<Incumbent> open = parts.all();
        for (Incumbent part : open) {
            if (!budget.isExhausted() && parts.isOpen(part)) {
                new QuickPhase(part, settings, budget).sketch();
            }
        }
        for (long work = FIRST_ROUND_WORK; !open.isEmpty() && !budget.isExhausted(); work *= ROUND_GROWTH) {
            open = open.stream().filter(parts::isOpen).toList();
            List<Incumbent> cutShort = new ArrayList<>();
            for (Incumbent part : open) {
                Budget turn = open.size() == 1 ? budget : budget.withWorkLimit(work);
                if (!turn.isExhausted() && parts.isOpen(part)) {
                    keeper.follow(part, () -> search(part, turn));
                }
                if (turn.isExhausted()) {
                    cutShort.add(part);
                }
            }
            open = cutShort;
        }
    }

    private void searchCore(Incumbent core, Budget budget) {
        new QuickPhase(core, settings, budget).run();
        if (!budget.isExhausted()) {
            new Scheduler(core, settings.threads(), budget).run(new Portfolio(core, settings).entries());
        }
    }

    private static int leastDegree(Graph graph) {
        int least = Integer.MAX_VALUE;
        for (int v = 0; v < graph.vertexCount(); v++) {
            least = Math.min(least, graph.degree(v));
        }
        return least;
    }
}

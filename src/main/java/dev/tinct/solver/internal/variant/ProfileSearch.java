package dev.tinct.solver.internal.variant;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.Costs;
import dev.tinct.engine.IndependentSetPricer;
import dev.tinct.engine.IndependentSetPricer.CostAtLeast;
import dev.tinct.engine.SetProblem;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.model.ProfileModel;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.variant.weighted.EvictionSearch;
import dev.tinct.solver.internal.variant.weighted.RankedGraph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The search of max-coloring on a core. Branch-and-price closes the dense graphs, where it branches on the profile
 * first. Beside it, local search finds the colorings, the chromatic numbers of the heavy parts bound the profile, and
 * clause learning closes the sparse graphs.
 */
final class ProfileSearch {
    private static final String EVICTION = "eviction";
    private static final String LEVELS = "levels";
    private static final String SAT = "sat";

    /** The most clauses. CP-SAT cannot be stopped while it loads them, and gets nowhere with more. */
    private static final long MOST_CLAUSES = 1_000_000;

    /** The work of loading a clause. A round whose work would all go into that leaves the model out. */
    private static final int WORK_PER_CLAUSE = 2_000;

    /** The most levels that share a round's work. More bounds more of them, and each less well. */
    private static final int LEVELS_A_ROUND = 16;

    /** The work of lifting and checking a coloring, for each vertex and edge. */
    private static final long LIFT_WORK = 50;

    private final VariantRun run;
    private final VariantIncumbent incumbent;
    private final RankedGraph core;
    private final IntUnaryOperator original;
    private final Function<Coloring, ColorSets> lift;

    /** The levels whose chromatic number is known. */
    private final BitSet settled = new BitSet();

    /** A lower bound on the profile of every coloring. The array is replaced, never changed. */
    private volatile int[] profile;

    /**
     * Prepares a search.
     *
     * @param profile a lower bound on the core's profile
     * @param original maps a vertex of the core to that of the input
     * @param lift extends a coloring of the core to the input
     */
    ProfileSearch(
            VariantRun run,
            RankedGraph core,
            int[] profile,
            IntUnaryOperator original,
            Function<Coloring, ColorSets> lift) {
        this.run = run;
        this.core = core;
        this.profile = profile;
        this.original = original;
        this.lift = lift;
        incumbent = run.incumbent();
    }

    void run() {
        if (core.levelCount() == 1) {
            boundLevel(0, run.settings().threads(), run.budget());
            return;
        }
        descend(VariantRun.FIRST_WORK / 4);
        run.sideBySide(
                work -> {
                    boundLevels(work);
                    descend(work);
                    learn(RoundTurns.GROWTH * work);
                },
                core.graph(),
                this::branchAndPrice);
    }

    private void descend(long work) {
        int classes = 1 + Math.max(incumbent.best().orElseThrow().span(), profile[profile.length - 1]);
        if (run.isOpen() && EvictionSearch.fits(core, classes)) {
            EvictionSearch search =
                    new EvictionSearch(core, profile, classes, run.settings().seed() + work);
            Budget budget = run.budget().withWorkLimit(work);
            while (!budget.isExhausted()) {
                run.journal()
                        .time(EVICTION, () -> search.find(incumbent.target(), budget))
                        .ifPresentOrElse(colors -> offer(colors, EVICTION), budget::cancel);
                budget.spend(LIFT_WORK * (core.size() + (long) core.graph().edgeCount()));
            }
        }
    }

    /** Takes first the levels where one more class costs most. */
    private void boundLevels(long work) {
        List<Integer> open = IntStream.range(0, core.levelCount())
                .filter(level -> !settled.get(level) && core.step(level) > 0)
                .boxed()
                .sorted(Comparator.comparingLong(level -> -core.step(level)))
                .limit(LEVELS_A_ROUND)
                .toList();
        for (int level : open) {
            if (run.isOpen()) {
                boundLevel(level, 1, run.budget().withWorkLimit(work / open.size()));
            }
        }
    }

    private void boundLevel(int level, int threads, Budget budget) {
        Incumbent plain = run.color(
                core.graph().induced(IntStream.range(0, core.end(level)).toArray()),
                threads,
                budget,
                (coloring, source) -> {
                    if (coloring.vertexCount() == core.size()) {
                        incumbent.offer(lift.apply(coloring), source);
                    }
                },
                (source, colors) -> {
                    int[] known = profile;
                    profile = IntStream.range(0, known.length)
                            .map(l -> l < level ? known[l] : Math.max(known[l], colors))
                            .toArray();
                    incumbent.raise(core.cost(profile), core.levelCount() == 1 ? source : LEVELS);
                });
        settled.set(level, plain.lowerBound() == plain.upperBound());
    }

    private void learn(long work) {
        long target = incumbent.target();
        if (!run.isOpen() || core.graph().edgeCount() > MOST_CLAUSES) {
            return;
        }
        ProfileModel model = new ProfileModel(core.graph(), core.weights(), core.byVertex(profile), target);
        if (model.size() <= Math.min(MOST_CLAUSES, work / WORK_PER_CLAUSE)) {
            ProfileModel.Findings findings = run.journal()
                    .time(
                            SAT,
                            () -> model.solve(
                                    run.settings().seed() + work, run.budget().withWorkLimit(work)));
            findings.colors().ifPresent(colors -> offer(colors, SAT));
            incumbent.raise(findings.lowerBound(), SAT);
        }
    }

    private void offer(int[] colors, String source) {
        incumbent.offer(lift.apply(Coloring.of(colors)), source);
    }

    private void branchAndPrice(int threads, Budget budget) {
        List<CostAtLeast> counts = IntStream.range(0, core.levelCount())
                .mapToObj(level -> new CostAtLeast(core.weightOfLevel(level)))
                .toList();
        SetProblem problem = SetProblem.covering(
                        core.size(),
                        Costs.INTEGER,
                        () -> IndependentSetPricer.of(core.graph()).withMaxCost(core.weights()))
                .withBranching(lp -> counts)
                .withCuts(lp -> IntStream.range(0, counts.size())
                        .mapToObj(level -> Constraint.atLeast(counts.get(level), profile[level]))
                        .toList());
        new EngineSearch(
                        run,
                        problem,
                        threads,
                        uses -> lift.apply(firstColors(EngineSearch.inTurn(core.size(), uses), core.size(), v -> v)))
                .identifiedBy(IntStream.range(0, core.size()).map(original).toArray())
                .minimize(this::columns, new double[0], budget);
    }

    private List<Column> columns(ColorSets colors) {
        return Arrays.stream(firstColors(colors, core.size(), original).classes())
                .map(members -> Column.of((double) core.weight(members[0]), members))
                .toList();
    }

    private static Coloring firstColors(ColorSets colors, int count, IntUnaryOperator vertex) {
        return Coloring.of(
                IntStream.range(0, count).map(vertex).map(colors::first).toArray());
    }
}

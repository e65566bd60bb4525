package dev.tinct.solver.internal.portfolio;

import dev.tinct.heuristic.ColoringSearch;
import dev.tinct.heuristic.EdgeWeightingSearch;
import dev.tinct.heuristic.GrowingPaletteSearch;
import dev.tinct.heuristic.MemeticSearch;
import dev.tinct.heuristic.MetropolisSearch;
import dev.tinct.heuristic.TabuSearch;
import dev.tinct.heuristic.VertexWeightingSearch;
import dev.tinct.solver.internal.bp.BranchAndPriceStrategy;
import dev.tinct.solver.internal.bp.SubgraphBoundStrategy;
import dev.tinct.solver.internal.formulation.CrossoverSearch;
import dev.tinct.solver.internal.strategy.BacktrackingStrategy;
import dev.tinct.solver.internal.strategy.CliqueStrategy;
import dev.tinct.solver.internal.strategy.DescentStrategy;
import dev.tinct.solver.internal.strategy.LocalSearchStrategy;
import dev.tinct.solver.internal.strategy.LocalSearchStrategy.Aim;
import dev.tinct.solver.internal.strategy.MycielskiStrategy;
import dev.tinct.solver.internal.strategy.PartialTabuStrategy;
import dev.tinct.solver.internal.strategy.SymmetryStrategy;
import dev.tinct.solver.internal.strategy.SymmetryStrategy.Approach;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.task.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Which strategies search a core under each method, and on what terms. This is the table to tune: each line gives a
 * strategy its share and its patience in seconds, which {@link PortfolioEntry} explains. A new strategy is one more
 * line.
 */
public final class Portfolio {
    static final String WEIGHTING = "weighting";
    static final String TABU = "tabu";

    private static final String MEMETIC = "memetic";

    /**
     * The seconds of work for each vertex before OR-Tools is loaded. More lets more easy graphs finish without it, and
     * delays the hard ones.
     */
    private static final double NATIVE_DELAY_PER_VERTEX = 0.0005;

    /** The size beyond which that delay grows no further. */
    private static final int NATIVE_DELAY_VERTICES = 1_000;

    /** Below this size the heuristics reach their best sooner, so their patience shrinks with the fourth power. */
    private static final double FULL_PATIENCE_VERTICES = 300;

    /** Each local search may run once more at a time for every so many threads. Fewer fills idle cores sooner. */
    private static final int THREADS_PER_SEARCH = 5;

    /** Beyond this size the LP seldom passes a clique that is near the coloring. Less starves it on more graphs. */
    private static final int LP_VERTICES = 1_500;

    /** A clique of up to this size is weak evidence of the optimum, even if the coloring is near it. */
    private static final int SMALL_CLIQUE = 5;

    /** Beyond this size, the partial tabu search no longer finds a coloring that is planted among random edges. */
    private static final int PLANTED_VERTICES = 400;

    private final ColoringTask core;
    private final Settings settings;
    private final GraphFeatures features;
    private final SplittableRandom seeds;
    private final LearningEntries learning;
    private final StrategySwitches switches;
    private final List<PortfolioEntry> entries = new ArrayList<>();

    public Portfolio(ColoringTask core, Settings settings) {
        this.core = core;
        this.settings = settings;
        this.features = GraphFeatures.of(core.incumbent(), settings.controls());
        this.switches = new StrategySwitches(settings.controls());
        this.seeds = new SplittableRandom(settings.seed());
        this.learning = new LearningEntries(core, settings, features, seeds);
    }

    public List<PortfolioEntry> entries() {
        switch (settings.method()) {
            case BRANCH_AND_PRICE -> {
                addHeuristics(1);
                addMain(tree(12, Double.POSITIVE_INFINITY), BranchAndPriceStrategy.fits(core.graph()));
            }
            case SAT -> {
                addHeuristics(1);
                addMain(learning.alone(), learning.fits());
            }
            case HEURISTIC -> addHeuristics(4);
            case CROSSOVER -> {
                entries.add(clique());
                entries.add(onAllThreads(
                        localSearch(CrossoverSearch.NAME, new CrossoverSearch(settings.crossover()), Aim.STEP, 8, 60)));
            }
            default -> {
                addHeuristics(4);
                addProvers();
            }
        }
        return entries.stream().filter(entry -> switches.isOn(entry.name())).toList();
    }

    private void addHeuristics(double fullPatience) {
        double patience = fullPatience * sizeFactor();
        entries.add(clique());
        entries.add(PortfolioEntry.of(
                DescentStrategy.NAME, new DescentStrategy(core.incumbent(), seeds.nextLong()), 20, patience));
        if (features.nearClique()) {
            addSearchesNearClique(patience);
        } else {
            addSearchesFarFromClique(patience);
        }
    }

    /** The weighting searches succeed early or never, except that edge weights go on gaining on large sparse graphs. */
    private void addSearchesNearClique(double patience) {
        entries.add(localSearch(WEIGHTING, new VertexWeightingSearch(), Aim.LEAP, 4, patience / 4));
        entries.add(localSearch(WEIGHTING, new VertexWeightingSearch(), Aim.STEP, 2, patience / 8));
        entries.add(localSearch(TABU, new TabuSearch(), Aim.STEP, 0.7, patience / 8));
        entries.add(localSearch(MEMETIC, new MemeticSearch(), Aim.STEP, 0.5, patience));
        entries.add(onAllThreads(symmetry(Approach.COVER, 16, patience * 8)));
        entries.add(symmetry(Approach.TABU, 2, patience));
        if (features.small()) {
            return;
        }
        Aim aim = features.dense() ? Aim.STEP : Aim.LEAP;
        entries.add(localSearch("edge-weighting", new EdgeWeightingSearch(), aim, 4, patience * 4));
        if (!features.dense()) {
            boolean large = features.large();
            entries.add(onAllThreads(localSearch(
                    "metropolis", new MetropolisSearch(), Aim.STEP, large ? 2 : 10, patience * (large ? 1 : 8))));
        }
    }

    private void addSearchesFarFromClique(double patience) {
        boolean small = features.small();
        entries.add(localSearch(WEIGHTING, new VertexWeightingSearch(), Aim.LEAP, 0.2, patience / 4));
        entries.add(localSearch(WEIGHTING, new VertexWeightingSearch(), Aim.STEP, 0.2, patience / 8));
        entries.add(localSearch(TABU, new TabuSearch(), Aim.STEP, 0.7, patience / 8));
        entries.add(onAllThreads(localSearch(MEMETIC, new MemeticSearch(), Aim.STEP, small ? 3 : 8, patience * 6)));
        entries.add(onAllThreads(symmetry(Approach.COVER, 16, patience * 8)));
        entries.add(symmetry(Approach.TABU, 4, patience));
        if (features.dense() && !small && core.graph().vertexCount() <= PLANTED_VERTICES) {
            Strategy planted = new PartialTabuStrategy(core.incumbent(), seeds.nextLong());
            entries.add(onAllThreads(PortfolioEntry.of(PartialTabuStrategy.NAME, planted, 3, patience * 2))
                    .after(1));
        }
        entries.add(
                localSearch("growing-palette", new GrowingPaletteSearch(), Aim.PLUNGE, small ? 1 : 5, patience / 2));
    }

    private void addProvers() {
        Strategy mycielski = new MycielskiStrategy(core.incumbent(), seeds.nextLong());
        entries.add(PortfolioEntry.of(MycielskiStrategy.NAME, mycielski, features.dense() ? 0.1 : 1, 0.2));
        entries.add(PortfolioEntry.of(BacktrackingStrategy.NAME, new BacktrackingStrategy(core.incumbent()), 0.3, 0.2));
        entries.add(tree(treeShare(), 60));
        entries.addAll(learning.amongProvers());
        if (!features.small()) {
            addSubgraphBound();
        }
    }

    /**
     * On a dense graph the root's own ladder does better. So there this runs only if the graph is too large for the
     * root, or if the root skips the bounds below a narrowed goal.
     */
    private void addSubgraphBound() {

        if (!features.dense() || core.incumbent().isGoalAboveBound() || !BranchAndPriceStrategy.fits(core.graph())) {
            Strategy subgraphs = new SubgraphBoundStrategy(core, settings);
            PortfolioEntry entry = features.nearClique() && core.incumbent().clique().length > SMALL_CLIQUE
                    ? PortfolioEntry.of(SubgraphBoundStrategy.NAME, subgraphs, 0.1, 1)
                    : PortfolioEntry.of(SubgraphBoundStrategy.NAME, subgraphs, features.dense() ? 1 : 4, 10);
            entries.add(onAllThreads(entry).after(1));
        }
    }

    private double treeShare() {
        if (features.nearClique() && core.graph().vertexCount() > LP_VERTICES) {
            return 0.1;
        }
        return features.dense() ? 8 : features.small() ? 4 : 0.5;
    }

    /** Adds the method's only exact strategy. The search ends when it does, since the heuristics might never end. */
    private void addMain(PortfolioEntry entry, boolean fits) {
        if (!switches.isOn(entry.name())) {
            core.journal().warn(entry.name() + " is switched off, so only the heuristics search");
        } else if (fits) {
            entries.add(entry.asEssential());
        } else {
            core.journal().warn("the graph is too large for " + entry.name() + ", so only the heuristics search it");
        }
    }

    private PortfolioEntry clique() {
        Strategy strategy = new CliqueStrategy(core.incumbent(), seeds.nextLong(), settings.controls());
        return PortfolioEntry.of(CliqueStrategy.NAME, strategy, features.nearClique() ? 8 : 1, 0.2 * sizeFactor());
    }

    private PortfolioEntry localSearch(String name, ColoringSearch search, Aim aim, double share, double patience) {
        Strategy strategy = new LocalSearchStrategy(name, search, aim, core.incumbent(), seeds.nextLong());
        return PortfolioEntry.of(name, strategy, share, patience)
                .withHelpers((settings.threads() - 1) / THREADS_PER_SEARCH);
    }

    private PortfolioEntry symmetry(Approach approach, double share, double patience) {
        Strategy strategy = new SymmetryStrategy(approach, core.incumbent(), seeds.nextLong());
        return PortfolioEntry.of(approach.source(), strategy, share, patience);
    }

    private PortfolioEntry tree(double share, double patience) {
        Strategy strategy = new BranchAndPriceStrategy(core, settings);
        return onAllThreads(PortfolioEntry.of(BranchAndPriceStrategy.NAME, strategy, share, patience))
                .after(nativeDelay());
    }

    private PortfolioEntry onAllThreads(PortfolioEntry entry) {
        return entry.withHelpers(settings.threads() - 1);
    }

    private double sizeFactor() {
        return Math.pow(Math.min(1, core.graph().vertexCount() / FULL_PATIENCE_VERTICES), 4);
    }

    private double nativeDelay() {
        return features.lpFirst()
                ? 0
                : NATIVE_DELAY_PER_VERTEX * Math.min(core.graph().vertexCount(), NATIVE_DELAY_VERTICES);
    }
}

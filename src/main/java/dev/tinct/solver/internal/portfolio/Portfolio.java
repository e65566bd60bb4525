package dev.tinct.solver.internal.portfolio;

import dev.tinct.control.Budget;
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
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.strategy.BacktrackingStrategy;
import dev.tinct.solver.internal.strategy.BetStrategy;
import dev.tinct.solver.internal.strategy.CliqueStrategy;
import dev.tinct.solver.internal.strategy.DescentStrategy;
import dev.tinct.solver.internal.strategy.LocalSearchStrategy;
import dev.tinct.solver.internal.strategy.LocalSearchStrategy.Aim;
import dev.tinct.solver.internal.strategy.MycielskiStrategy;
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

    /** The seconds of work before OR-Tools is loaded. More spares more easy graphs its cost, and delays the others. */
    private static final double NATIVE_DELAY_PER_VERTEX = 0.0005;

    /** The size beyond which that delay grows no further. */
    private static final int NATIVE_DELAY_VERTICES = 1_000;

    /** Below this size the heuristics reach their best sooner, so their patience shrinks with the fourth power. */
    private static final double FULL_PATIENCE_VERTICES = 300;

    /** Each local search may run once more at a time for every so many threads. Fewer fills idle cores sooner. */
    private static final int THREADS_PER_SEARCH = 5;

    /** Beyond this size the LP seldom passes a clique that is near the coloring. Less starves it on more graphs. */
    private static final int LP_VERTICES = 1_500;

    /** A clique of up to this size says little, even if the coloring is near it. */
    private static final int SMALL_CLIQUE = 5;

    /** Beyond this size, a coloring that is hidden among random edges is out of reach of a bet on its number. */
    private static final int BET_VERTICES = 400;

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
                entries.add(
                        localSearch(CrossoverSearch.NAME, new CrossoverSearch(settings.crossover()), Aim.STEP, 8, 60)
                                .withHelpers(settings.threads() - 1));
            }
            default -> {
                addHeuristics(4);
                addProvers();
            }
        }
        return entries.stream().filter(entry -> switches.isOn(entry.name())).toList();
    }

    /** The weighting searches win early or never, except that edge weights go on gaining on large sparse graphs. */
    private void addHeuristics(double fullPatience) {

        boolean tight = features.nearClique();
        boolean large = features.large();
        double patience = fullPatience * sizeFactor();
        entries.add(clique());

        entries.add(PortfolioEntry.of(
                DescentStrategy.NAME, new DescentStrategy(core.incumbent(), seeds.nextLong()), 20, patience));
        entries.add(localSearch(WEIGHTING, new VertexWeightingSearch(), Aim.LEAP, tight ? 4 : 0.2, patience / 4));
        entries.add(localSearch(WEIGHTING, new VertexWeightingSearch(), Aim.STEP, tight ? 2 : 0.2, patience / 8));

        entries.add(localSearch(TABU, new TabuSearch(), Aim.STEP, 0.7, patience / 8));
        entries.add(
                tight
                        ? localSearch(MEMETIC, new MemeticSearch(), Aim.STEP, 0.5, patience)
                        : localSearch(MEMETIC, new MemeticSearch(), Aim.STEP, features.small() ? 3 : 8, patience * 6)
                                .withHelpers(settings.threads() - 1));
        entries.add(symmetry(Approach.COVER, 16, patience * 8).withHelpers(settings.threads() - 1));
        entries.add(symmetry(Approach.TABU, tight ? 2 : 4, patience));
        if (tight && !features.small()) {
            Aim aim = features.dense() ? Aim.STEP : Aim.LEAP;
            entries.add(localSearch("edge-weighting", new EdgeWeightingSearch(), aim, 4, patience * 4));
        }
        if (tight && !features.dense() && !features.small()) {
            entries.add(localSearch(
                            "metropolis", new MetropolisSearch(), Aim.STEP, large ? 2 : 10, patience * (large ? 1 : 8))
                    .withHelpers(settings.threads() - 1));
        }
        if (!tight && features.dense() && !features.small() && core.graph().vertexCount() <= BET_VERTICES) {
            entries.add(PortfolioEntry.of(
                            BetStrategy.NAME, new BetStrategy(core.incumbent(), seeds.nextLong()), 3, patience * 2)
                    .withHelpers(settings.threads() - 1)
                    .after(1));
        }
        if (!tight) {
            entries.add(localSearch(
                    "growing-palette", new GrowingPaletteSearch(), Aim.PLUNGE, features.small() ? 1 : 5, patience / 2));
        }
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
     * On a dense graph the root's own ladder does better, unless it is too large or passes over the bounds below the
     * goal.
     */
    private void addSubgraphBound() {
        boolean asked = core.incumbent().goal() > core.incumbent().lowerBound();
        if (!features.dense() || asked || !BranchAndPriceStrategy.fits(core.graph())) {
            Strategy subgraphs = new SubgraphBoundStrategy(core, settings);
            PortfolioEntry entry = features.nearClique() && core.incumbent().clique().length > SMALL_CLIQUE
                    ? PortfolioEntry.of(SubgraphBoundStrategy.NAME, subgraphs, 0.1, 1)
                    : PortfolioEntry.of(SubgraphBoundStrategy.NAME, subgraphs, features.dense() ? 1 : 4, 10);
            entries.add(entry.withHelpers(settings.threads() - 1).after(1));
        }
    }

    private double treeShare() {
        if (features.nearClique() && core.graph().vertexCount() > LP_VERTICES) {
            return 0.1;
        }
        return features.dense() ? 8 : features.small() ? 4 : 0.5;
    }

    /** Adds the one strategy of a method that can close any gap, without which the others might never end. */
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
        return PortfolioEntry.of(
                CliqueStrategy.NAME,
                new Outbid(strategy, core.incumbent()),
                features.nearClique() ? 8 : 1,
                0.2 * sizeFactor());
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
        return PortfolioEntry.of(
                        BranchAndPriceStrategy.NAME, new BranchAndPriceStrategy(core, settings), share, patience)
                .withHelpers(settings.threads() - 1)
                .after(nativeDelay());
    }

    private double sizeFactor() {
        return Math.pow(Math.min(1, core.graph().vertexCount() / FULL_PATIENCE_VERTICES), 4);
    }

    private double nativeDelay() {
        return features.lpFirst()
                ? 0
                : NATIVE_DELAY_PER_VERTEX * Math.min(core.graph().vertexCount(), NATIVE_DELAY_VERTICES);
    }

    /** A clique search, whose prospect is poor once another bound has passed the clique. */
    private record Outbid(Strategy cliques, Incumbent incumbent) implements Strategy {
        @Override
        public void run(Budget budget) {
            cliques.run(budget);
        }

        @Override
        public Prospect prospect() {
            return incumbent.lowerBound() > incumbent.clique().length + 1 ? Prospect.POOR : Prospect.UNKNOWN;
        }
    }
}

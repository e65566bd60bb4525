package dev.tinct.solver.internal;

import dev.tinct.heuristic.ColoringSearch;
import dev.tinct.heuristic.MemeticSearch;
import dev.tinct.heuristic.PartialTabuSearch;
import dev.tinct.heuristic.TabuSearch;
import dev.tinct.heuristic.VertexWeightingSearch;
import dev.tinct.solver.internal.strategy.BacktrackingStrategy;
import dev.tinct.solver.internal.strategy.CliqueStrategy;
import dev.tinct.solver.internal.strategy.LocalSearchStrategy;
import dev.tinct.solver.internal.strategy.LocalSearchStrategy.Aim;
import dev.tinct.solver.internal.strategy.MycielskiStrategy;
import dev.tinct.solver.internal.strategy.SatStrategy;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Which strategies search a core under each method, and on what terms. This is the table to tune: each line gives a
 * strategy its share and its patience in seconds, which {@link Entry} explains. A new strategy is one more line.
 */
final class Portfolio {
    static final String WEIGHTING = "weighting";
    static final String TABU = "tabu";

    private final Incumbent core;
    private final Settings settings;
    private final SplittableRandom seeds;
    private final List<Entry> entries = new ArrayList<>();

    Portfolio(Incumbent core, Settings settings) {
        this.core = core;
        this.settings = settings;
        this.seeds = new SplittableRandom(settings.seed());
    }

    List<Entry> entries() {
        switch (settings.method()) {
            case SAT -> {
                addHeuristics(0.2);
                entries.add(sat(8).asEssential());
            }
            case HEURISTIC, CROSSOVER -> addHeuristics(4);
            default -> {
                addHeuristics(4);
                entries.add(Entry.of(MycielskiStrategy.NAME, new MycielskiStrategy(core, seeds.nextLong()), 2, 0.5));
                entries.add(Entry.of(BacktrackingStrategy.NAME, new BacktrackingStrategy(core), 0.3, 0.2));
                entries.add(sat(2).after(settings.certify() ? 10 : 0.05));
            }
        }
        return entries;
    }

    private void addHeuristics(double patience) {
        if (settings.heuristics()) {
            entries.add(Entry.of(CliqueStrategy.NAME, new CliqueStrategy(core, seeds.nextLong()), 2, 0.2));
            entries.add(localSearch(WEIGHTING, new VertexWeightingSearch(), Aim.LEAP, 1, patience));
            entries.add(localSearch("partial-tabu", new PartialTabuSearch(), Aim.LEAP, 1, patience));
            entries.add(localSearch(TABU, new TabuSearch(), Aim.STEP, 0.5, patience));
            entries.add(localSearch("memetic", new MemeticSearch(), Aim.STEP, 1, patience));
        }
    }

    private Entry localSearch(String name, ColoringSearch search, Aim aim, double share, double patience) {
        Strategy strategy = new LocalSearchStrategy(name, search, aim, core, seeds.nextLong());
        return Entry.of(name, strategy, share, patience).withHelpers((settings.threads() - 1) / 4);
    }

    private Entry sat(double share) {
        return Entry.of(SatStrategy.NAME, new SatStrategy(core, 1, seeds.nextLong()), share, 10);
    }
}

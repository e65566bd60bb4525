package dev.tinct.solver.internal.variant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.engine.BranchAndPrice;
import dev.tinct.engine.Costs;
import dev.tinct.engine.IndependentSetPricer;
import dev.tinct.engine.IndependentSetPricer.CostAtLeast;
import dev.tinct.engine.Result;
import dev.tinct.engine.SetProblem;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.model.ProfileModel;
import dev.tinct.solver.internal.variant.VariantTerms.Kind;
import dev.tinct.solver.internal.variant.weighted.EvictionSearch;
import dev.tinct.solver.internal.variant.weighted.LevelCliques;
import dev.tinct.solver.internal.variant.weighted.RankedGraph;
import dev.tinct.solver.internal.variant.weighted.WeightReduction;
import dev.tinct.testing.Combination;
import dev.tinct.testing.TestGraphs;
import dev.tinct.testing.VariantOracles;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Heuristics and cliques settle most small cases, so here each exact part of a variant works alone. */
class ExactPartsTest {
    private static final int CASES = Integer.getInteger("tinct.cases", 50);
    private static final BranchAndPrice ENGINE = BranchAndPrice.builder().build();

    @Test
    void theEngineSolvesMaxColoring() {
        for (int seed = 0; seed < CASES; seed++) {
            RankedGraph ranked = ranked(seed);
            List<CostAtLeast> counts = Arrays.stream(ranked.weights())
                    .distinct()
                    .mapToObj(CostAtLeast::new)
                    .toList();
            SetProblem problem = SetProblem.covering(
                            ranked.size(),
                            Costs.INTEGER,
                            () -> IndependentSetPricer.of(ranked.graph()).withMaxCost(ranked.weights()))
                    .withBranching(lp -> counts);
            assertThat(optimum(problem)).as("seed " + seed).isEqualTo(optimum(ranked));
        }
    }

    @Test
    void theClausesSolveMaxColoringAndRefuteLess() {
        for (int seed = 0; seed < CASES; seed++) {
            RankedGraph ranked = ranked(seed);
            long best = optimum(ranked);
            int[] profile = LevelCliques.find(ranked, Budget.unlimited()).profile();
            for (long target : new long[] {best - 1, best, best + 3, 2 * best}) {
                ProfileModel model = new ProfileModel(
                        ranked.graph(), ranked.weights(), ranked.byVertex(profile), Math.max(0, target));
                ProfileModel.Findings findings = model.solve(seed, Budget.unlimited());
                assertThat(findings.lowerBound()).as("seed " + seed).isEqualTo(best);
                assertThat(findings.colors().map(colors -> cost(ranked, colors)))
                        .isEqualTo(Optional.of(best).filter(cost -> cost <= Math.max(0, target)));
                assertThat(model.solve(seed, Budget.unlimited().withWorkLimit(5_000))
                                .lowerBound())
                        .isLessThanOrEqualTo(best);
            }
        }
    }

    @Test
    void theReductionKeepsTheOptimumAndTheLocalSearchMostlyFindsIt() {
        int removed = 0;
        int found = 0;
        for (int seed = 0; seed < 2 * CASES; seed++) {
            RankedGraph ranked = ranked(seed);
            long best = optimum(ranked);
            WeightReduction reduction =
                    new WeightReduction(ranked, LevelCliques.find(ranked, Budget.unlimited()), Budget.unlimited());
            RankedGraph core = ranked.part(reduction.core());
            removed += ranked.size() - core.size();
            assertThat(optimum(core)).isEqualTo(best);
            int[] profile = LevelCliques.find(core, Budget.unlimited()).profile();
            Optional<int[]> colors = new EvictionSearch(core, profile, core.size(), seed)
                    .find(best, Budget.unlimited().withWorkLimit(5_000_000));
            if (colors.isPresent()) {
                found++;
                assertThat(cost(ranked, reduction.lift(core, Coloring.of(colors.get()))))
                        .isEqualTo(best);
            }
        }
        assertThat(removed).isGreaterThan(CASES);
        assertThat(found).isGreaterThan(2 * CASES * 9 / 10);
    }

    @Test
    void theEngineSolvesCapacitiesAndEquitableColoring() {
        for (int seed = 0; seed < CASES; seed++) {
            Graph graph = TestGraphs.random(9, 0.1 + 0.1 * (seed % 6), seed);
            Loads loads = new Loads(VariantOracles.weights(graph, 0, 6, seed), 0, 6 + seed % 7);
            assertThat(optimum(
                            SetProblem.covering(9, Costs.UNIT, () -> loads.restrict(IndependentSetPricer.of(graph)))))
                    .isEqualTo(VariantOracles.capacity(graph, loads.weights(), loads.max()));
            int k = 2 + seed % 4;
            Loads sizes = new Loads(VariantOracles.weights(graph, 1, 1, seed), 9 / k, (8 + k) / k);
            assertThat(optimum(
                            SetProblem.partitioning(9, Costs.UNIT, () -> sizes.restrict(IndependentSetPricer.of(graph)))
                                    .withSetCount(k, k)))
                    .isEqualTo(VariantOracles.isEquitable(graph, k) ? k : VariantOracles.NONE);
        }
    }

    @Test
    void theEngineSolvesMulticoloring() {
        for (int seed = 0; seed < CASES; seed++) {
            Graph graph = seed % 8 == 0 ? Generators.mycielski(3) : TestGraphs.random(7, 0.5, seed);
            long[] demands = VariantOracles.weights(graph, seed % 8 == 0 ? 1 : 0, seed % 8 == 0 ? 1 : 3, seed);
            SetProblem problem = SetProblem.covering(demands.length, Costs.UNIT, () -> IndependentSetPricer.of(graph))
                    .withDemands(
                            Arrays.stream(demands).mapToInt(Math::toIntExact).toArray());
            assertThat(optimum(problem)).isEqualTo(VariantOracles.multicoloring(graph, demands));
        }
    }

    @Test
    void theEngineDecidesEachCombinationForEachNumberOfColors() {
        for (int seed = 0; seed < 2 * CASES; seed++) {
            Combination given = Combination.of(seed);
            Kind kind = Kind.valueOf(given.problem().toUpperCase(Locale.ROOT).replace('-', '_'));
            VariantTerms terms = VariantTerms.of(given.graph(), kind, given.weights());
            terms = given.lists() == null ? terms : terms.withLists(ColorSets.of(given.lists()));
            terms = given.capacity() < 0 ? terms : terms.withCapacity(given.weights(), given.capacity());
            for (int k = 1 + seed % 2; k <= terms.usefulColors(); k += 2) {
                ColorTypes kinds = new ColorTypes(terms, k);
                Result result = ENGINE.solve(kinds.problem());
                long best = given.optimum(k);
                assertThat(result.status())
                        .as("seed " + seed + ", " + k + " colors")
                        .isEqualTo(best == Combination.NONE ? Result.Status.INFEASIBLE : Result.Status.OPTIMAL);
                if (result.isOptimal()) {
                    assertThat(given.cost(Combination.bitsets(kinds.colorsOf(result.uses()))))
                            .as("seed " + seed + ", " + k + " colors")
                            .isBetween(best, kind == Kind.MAX_COLORING ? best : k);
                }
            }
        }
    }

    private static RankedGraph ranked(int seed) {
        Graph graph = seed % 5 == 0 ? Generators.mycielski(3) : TestGraphs.random(10, 0.2 + 0.1 * (seed % 6), seed);
        long[] weights =
                VariantOracles.weights(graph, seed % 2, new long[] {3, 20, 1_000_000_000_000L}[seed % 3], seed);
        return new RankedGraph(graph, weights, IntStream.range(0, weights.length));
    }

    private static long optimum(RankedGraph ranked) {
        return VariantOracles.maxColoring(ranked.graph(), ranked.weights());
    }

    private static long optimum(SetProblem problem) {
        Result result = ENGINE.solve(problem);
        assertThat(result.status()).isIn(Result.Status.OPTIMAL, Result.Status.INFEASIBLE);
        return (long) result.cost();
    }

    private static long cost(RankedGraph ranked, int[] colors) {
        Coloring coloring = Coloring.of(colors);
        assertThat(coloring.isProper(ranked.graph())).isTrue();
        return Arrays.stream(coloring.classes())
                .mapToLong(members -> ranked.weight(members[0]))
                .sum();
    }
}

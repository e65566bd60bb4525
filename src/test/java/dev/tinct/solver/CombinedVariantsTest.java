package dev.tinct.solver;

import static dev.tinct.testing.Combination.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.solver.VariantResult.Status;
import dev.tinct.testing.Combination;
import dev.tinct.testing.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CombinedVariantsTest {
    private static final int CASES = Integer.getInteger("tinct.cases", 96);

    private static ColoringSolver.Builder solver(int seed) {
        return ColoringSolver.builder().threads(seed % 5 == 0 ? 1 : 2).seed(seed);
    }

    @Test
    void eachCombinationAgreesWithBruteForce() {
        int infeasible = 0;
        for (int seed = 0; seed < CASES; seed++) {
            Combination given = Combination.of(seed);
            long best = given.optimum(-1);
            VariantResult result = solver(seed).build().solve(given.variant());
            assertThat(result.status()).as("seed " + seed).isEqualTo(best == NONE ? Status.INFEASIBLE : Status.OPTIMAL);
            assertAnswers(given, -1, best, result, seed);
            infeasible += best == NONE ? 1 : 0;
            if (!given.is("max-coloring")) {
                int limit = best == NONE ? seed % 7 : (int) Math.max(0, best - 1 + seed % 5 / 2);
                VariantResult decided =
                        solver(seed).build().solve(given.variant().withColors(limit));
                assertAnswers(given, limit, given.optimum(limit), decided, seed);
            }
        }
        assertThat(infeasible).isBetween(CASES / 20, CASES / 2);
    }

    private static void assertAnswers(Combination given, int limit, long best, VariantResult result, int seed) {
        assertThat(result.status() == Status.INFEASIBLE).as("seed " + seed).isEqualTo(best == NONE);
        if (best != NONE) {
            assertThat(given.cost(Combination.bitsets(result.coloring().orElseThrow())))
                    .as("seed " + seed)
                    .isEqualTo(result.upperBound().orElseThrow())
                    .isBetween(best, limit < 0 ? best : limit);
        } else if (result.contradiction().length > 0 || (given.lists() != null && !given.is("equitable"))) {
            assertIsMinimal(given, limit, result.contradiction(), seed);
        }
    }

    private static void assertIsMinimal(Combination given, int limit, int[] cause, int seed) {
        assertThat(given.on(cause).optimum(limit)).as("seed " + seed).isEqualTo(NONE);
        for (int v : cause) {
            assertThat(given.on(Arrays.stream(cause).filter(u -> u != v).toArray())
                            .optimum(limit))
                    .as("seed " + seed)
                    .isLessThan(NONE);
        }
    }

    @Test
    void aContradictionOfListsIsMinimalUnderEveryLimit() {
        int contradictions = 0;
        for (int seed = 4; seed < 6 * CASES; seed += 12) {
            Combination given = Combination.of(seed);
            for (int limit = 0; limit <= 3; limit++) {
                VariantResult result =
                        solver(seed).build().solve(given.variant().withColors(limit));
                assertAnswers(given, limit, given.optimum(limit), result, seed);
                contradictions += result.contradiction().length > 1 ? 1 : 0;
            }
        }
        assertThat(contradictions).isGreaterThan(CASES / 10);
        Variant bothThird = Variant.lists(Generators.complete(2), ColorSets.of(new int[] {2}, new int[] {2}));
        assertThat(solver(0).build().solve(bothThird.withColors(2)).contradiction())
                .hasSize(1);
    }

    @Test
    void largeColorsAndDemandsCombine() {
        Graph cycle = Generators.cycle(5);
        long[] demands = {1_000_000, 1_000_000, 1_000_000, 1_000_000, 1_000_000};
        ColorSets late = ColorSets.ofRuns(5, v -> new int[] {1_000_000_000, 2_000_000_000});
        VariantResult result =
                solver(0).build().solve(Variant.multicoloring(cycle, demands).withLists(late));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.lowerBound()).isEqualTo(1_002_500_000);
    }

    @Test
    void theListenerAlwaysHasTheResultSoFar() {
        List<VariantResult> heard = new ArrayList<>();
        SolverListener listener = new SolverListener() {
            @Override
            public void onProgress(Progress progress) {}

            @Override
            public void onVariantResult(VariantResult soFar) {
                heard.add(soFar);
            }
        };
        VariantResult result = solver(0).listener(listener).build().solve(Variant.equitable(Generators.cycle(9)));
        assertThat(heard.get(0).status()).isEqualTo(Status.UNKNOWN);
        assertThat(heard.get(heard.size() - 1).status()).isEqualTo(Status.OPTIMAL);
        assertThat(heard.get(heard.size() - 1).coloring()).isEqualTo(result.coloring());
    }

    @Test
    void withNoTimeAtAllEquitableColoringHasFewColors() {
        Graph graph = TestGraphs.random(2_000, 0.003, 1);
        VariantResult result = solver(0)
                .build()
                .solve(Variant.equitable(graph), Budget.unlimited().withWorkLimit(0));
        assertThat(result.upperBound().orElseThrow()).isLessThan(25);
    }

    @Test
    void withNoTimeAtAllShortListsAreMetInALargeGraph() {
        Graph graph = TestGraphs.random(3_000, 0.002, 1);
        SplittableRandom random = new SplittableRandom(1);
        int[][] lists = new int[3_000][];
        Arrays.setAll(lists, v -> random.ints(0, 12).distinct().limit(3).toArray());
        Variant variant = Variant.lists(graph, ColorSets.of(lists));
        long[] ones = new long[3_000];
        Arrays.fill(ones, 1);
        for (Variant each : List.of(variant, variant.withCapacity(ones, 300))) {
            assertThat(solver(0)
                            .build()
                            .solve(each, Budget.unlimited().withWorkLimit(0))
                            .coloring())
                    .isPresent();
        }
    }

    @Test
    void scipsProofThatNoAssignmentExistsRestsOnFloatingPoint() {
        Variant threeInTwo = Variant.capacity(Generators.complete(3), new long[] {2, 2, 2}, 3)
                .withColors(2);
        for (Backend backend : List.of(Backend.SCIP, Backend.CP_SAT)) {
            VariantResult result =
                    solver(0).method(Method.RELAXED).backend(backend).build().solve(threeInTwo);

            assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(result.relaxation()).isEmpty();
            assertThat(result.restsOnFloatingPoint()).isEqualTo(backend == Backend.SCIP);
        }
    }

    @Test
    void thePlainResultHasTheStatisticsOfItsSearch() {
        Variant copies = Variant.multicoloring(Generators.cycle(5), new long[] {2, 2, 2, 2, 2});

        VariantResult result = solver(0)
                .parameters(Parameters.preset("textbook"))
                .certify(true)
                .build()
                .solve(copies);

        assertThat(result.plainResult().orElseThrow().statistics().search().rounds())
                .isPositive()
                .isEqualTo(result.statistics().search().rounds());
    }

    @Test
    void theLightestConflictsAgreeWithBruteForce() {
        int conflicting = 0;
        for (int seed = 0; seed < 2 * CASES; seed += 4) {
            Combination given = Combination.of(seed);
            int unit = seed % 5 == 0 ? Integer.MAX_VALUE / 3 : 1;
            IntBinaryOperator weights = (u, v) -> (u + 2 * v) % 4 * unit;
            int colors = 2 + seed / 12 % 3;
            Graph graph = TestGraphs.random(given.weights().length, 0.9, seed);
            given = new Combination(graph, "coloring", given.weights(), given.lists(), given.capacity() * 2);
            ColoringSolver solver = solver(seed)
                    .method(Method.RELAXED)
                    .backend(seed % 5 == 1 ? Backend.SCIP : Backend.CP_SAT)
                    .conflictWeights(weights)
                    .build();

            VariantResult result = solver.solve(given.variant().withColors(colors));

            long lightest = given.lightestConflicts(colors, weights);
            Optional<int[]> found = result.relaxation().map(best -> Combination.bitsets(best.coloring()));
            assertThat(result.status() == Status.INFEASIBLE)
                    .as("seed " + seed)
                    .isEqualTo(given.optimum(colors) == NONE);
            assertThat(found.isPresent()).as("seed " + seed).isEqualTo(lightest != NONE);
            if (found.isPresent()) {
                assertThat(given.fitsListsAndCapacity(found.get())).isTrue();
                assertThat(given.conflicts(found.get(), weights))
                        .as("seed " + seed)
                        .isEqualTo(lightest);
                assertThat(result.relaxation().get().isOptimal()).isTrue();
                assertThat(result.relaxation().get().conflicts())
                        .hasSize((int) given.conflicts(found.get(), (u, v) -> 1));
                conflicting += lightest > 0 ? 1 : 0;
            }

            Combination plain = new Combination(graph, "coloring", given.weights(), null, -1);
            Decision decision = solver.decide(graph, colors);
            int[] sets = IntStream.of(
                            decision.relaxation().orElseThrow().coloring().toArray())
                    .map(c -> 1 << c)
                    .toArray();
            assertThat(plain.conflicts(sets, weights))
                    .as("seed " + seed)
                    .isEqualTo(plain.lightestConflicts(colors, weights));
            assertThat(decision.verdict())
                    .as("seed " + seed)
                    .isEqualTo(
                            plain.optimum(colors) == NONE
                                    ? Decision.Verdict.NOT_COLORABLE
                                    : Decision.Verdict.COLORABLE);
        }
        assertThat(conflicting).isGreaterThan(CASES / 12);
    }
}

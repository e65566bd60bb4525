package dev.tinct.solver.internal.bp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tinct.control.Budget;
import dev.tinct.engine.BranchAndPrice;
import dev.tinct.engine.Costs;
import dev.tinct.engine.IndependentSetPricer;
import dev.tinct.engine.Pricer;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.PricingProblem;
import dev.tinct.engine.Result;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.internal.CertifiedCover;
import dev.tinct.engine.internal.state.EngineParts;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.solver.FractionalBound;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.OwnParts;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.FaultyLp;
import dev.tinct.testing.TestGraphs;
import dev.tinct.testing.TestSettings;
import java.lang.reflect.Proxy;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The tree alone: no presolve, no clique and no coloring search. */
class ColoringTreeTest {
    @Property(tries = 80, seed = "1")
    void findsTheChromaticNumberWithAndWithoutEnumeration(@ForAll long seed, @ForAll boolean enumerates) {
        Graph graph = gapped(seed);
        assertSolved(graph, search(graph, enumerates, EngineParts.DEFAULT, Budget.unlimited(), 0));
    }

    @Property(tries = 40, seed = "2")
    void decidesOnBothSidesOfIt(@ForAll long seed, @ForAll boolean enumerates) {
        Graph graph = gapped(seed);
        int colors = BruteForce.chromaticNumber(graph);
        assertThat(search(graph, enumerates, EngineParts.DEFAULT, Budget.unlimited(), colors)
                        .incumbent()
                        .upperBound())
                .isEqualTo(colors);
        assertThat(search(graph, enumerates, EngineParts.DEFAULT, Budget.unlimited(), colors - 1)
                        .incumbent()
                        .lowerBound())
                .isEqualTo(colors);
    }

    @Property(tries = 120, seed = "3")
    void survivesNoisyDualsAndFailingSolves(@ForAll long seed, @ForAll boolean enumerates) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = TestGraphs.random(random.nextInt(5, 10), random.nextDouble(0.3, 0.7), seed);
        double failureRate = new double[] {0, 0.3, 0.7, 1}[random.nextInt(4)];
        double noise = new double[] {1e-5, 1e-2, 0.5}[random.nextInt(3)];
        assertSolved(
                graph,
                search(
                        graph,
                        enumerates,
                        FaultyLp.parts(failureRate, noise, seed, Tree.Recorder.NONE),
                        Budget.unlimited(),
                        0));
    }

    @Property(tries = 100, seed = "4")
    void aSearchCutShortClaimsNothingFalse(@ForAll long seed, @ForAll boolean enumerates) {
        Graph graph = gapped(seed);
        Budget brief = Budget.unlimited().withWorkLimit(new SplittableRandom(seed).nextLong(5_000_000));
        assertThat(search(graph, enumerates, EngineParts.DEFAULT, brief, 0)
                        .incumbent()
                        .lowerBound())
                .isLessThanOrEqualTo(BruteForce.chromaticNumber(graph));
    }

    @Example
    void threadsShareATreeWhoseLpIsFarTooLow() {
        Graph graph = Generators.mycielski(4);
        SetProblem problem = SetProblem.covering(graph.vertexCount(), Costs.UNIT, () -> IndependentSetPricer.of(graph));
        Result result = BranchAndPrice.builder().threads(3).build().solve(problem);
        assertThat(result.status()).isEqualTo(Result.Status.OPTIMAL);
        assertThat(result.cost()).isEqualTo(5);
        assertThat(result.nodes()).isGreaterThan(1);
    }

    @Example
    void aThreadThatFailsBetweenTwoNodesLeavesThemToTheOthers() {
        Graph graph = Generators.mycielski(3);
        ColoringTask task = ColoringTask.of(graph, new Journal(progress -> {}));
        Supplier<Pricer> pricers = () -> new ExactOnly(IndependentSetPricer.of(graph));
        ColoringHost host = new ColoringHost(task, Settings.bare(Method.BRANCH_AND_PRICE, 1, 1, false), "tree");
        Host failing = (Host) Proxy.newProxyInstance(
                Host.class.getClassLoader(), new Class<?>[] {Host.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("progress")) {
                        throw new OutOfMemoryError("simulated");
                    }
                    return method.invoke(host, arguments);
                });
        Tree tree = host.openTree(4);

        assertThatThrownBy(() -> new CertifiedCover(graph.vertexCount(), pricers, failing, EngineParts.DEFAULT, 1)
                        .helper(Budget.unlimited())
                        .finish(tree))
                .hasMessage("simulated");
        assertThat(tree.waitingCount()).isEqualTo(tree.openCount()).isEqualTo(2);

        new CertifiedCover(graph.vertexCount(), pricers, host, EngineParts.DEFAULT, 1)
                .helper(Budget.unlimited())
                .finish(tree);
        assertThat(task.incumbent().lowerBound()).isEqualTo(4);
    }

    @Example
    void aZeroGapIsSettledByExactCover() {
        ColoringTask queens = search(Generators.queen(9, 9), true, EngineParts.DEFAULT, Budget.unlimited(), 9);
        assertThat(queens.incumbent().lowerBound()).isEqualTo(10);
        assertThat(queens.journal().nodes()).isEqualTo(1);
    }

    @Example
    void theFractionalBoundFollowsTheMycielskiRecurrence() {
        double expected = 2.5;
        for (int order = 3; order <= 5; order++) {
            expected += 1 / expected;
            FractionalBound bound = ColoringSolver.builder().build().fractionalBound(Generators.mycielski(order));
            assertThat(bound.isOptimal()).isTrue();
            assertThat(bound.value()).isCloseTo(expected, within(1e-6));
            assertThat((double) bound.numerator() / bound.denominator()).isBetween(expected - 1e-5, expected + 1e-12);
        }
    }

    /** The primal optimum is integral and hugely degenerate, so the LP's own duals would wander for very long. */
    @Example
    void theFractionalBoundOfAPlantedColoringConverges() {
        SplittableRandom random = new SplittableRandom(1);
        GraphBuilder planted = Graph.builder(240);
        for (int u = 0; u < 240; u++) {
            for (int v = 0; v < u; v++) {
                if (u % 16 != v % 16 && random.nextBoolean()) {
                    planted.addEdge(u, v);
                }
            }
        }
        Budget work = Budget.unlimited().withWorkLimit(3_000 * Budget.WORK_PER_MILLISECOND);
        FractionalBound bound = ColoringSolver.builder().build().fractionalBound(planted.build(), work);
        assertThat(bound.isOptimal()).isTrue();
        assertThat(bound.value()).isCloseTo(16, within(1e-6));
        assertThat(bound.lowerBound()).isEqualTo(16);
    }

    /** A random graph, or a Mycielski graph less a few vertices, on which the LP bound often falls short. */
    private static Graph gapped(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        if (random.nextInt(3) > 0) {
            return TestGraphs.random(random.nextInt(8, 24), random.nextDouble(0.3, 0.8), seed);
        }
        Graph mycielski = Generators.mycielski(random.nextInt(3, 5));
        int n = mycielski.vertexCount();
        return mycielski.induced(
                random.ints(0, n).distinct().limit(n - random.nextInt(3)).toArray());
    }

    private record ExactOnly(Pricer full) implements Pricer {
        @Override
        public Pricing price(PricingProblem problem) {
            return full.price(problem);
        }
    }

    /** Minimizes, or decides a positive number of colors. */
    private static ColoringTask search(Graph graph, boolean enumerates, EngineParts parts, Budget budget, int colors) {
        ColoringTask task = ColoringTask.of(graph, new Journal(progress -> {}));
        if (colors > 0) {
            task.incumbent().narrow(colors, colors + 1);
        }
        OwnParts own = new OwnParts(parts, enumerates ? null : core -> new ExactOnly(IndependentSetPricer.of(core)));
        Settings settings = TestSettings.withParts(Settings.bare(Method.BRANCH_AND_PRICE, 1, 1, false), own);
        task.incumbent().searchUntil(() -> false, budget, ColoringTrees.of(task, settings)::run);
        return task;
    }

    private static void assertSolved(Graph graph, ColoringTask task) {
        assertThat(task.incumbent().lowerBound()).isEqualTo(BruteForce.chromaticNumber(graph));
        assertThat(task.incumbent().upperBound()).isEqualTo(task.incumbent().lowerBound());
    }
}

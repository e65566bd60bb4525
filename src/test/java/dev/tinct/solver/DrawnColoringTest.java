package dev.tinct.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.proof.Certificates;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.CompositeGraphs;
import dev.tinct.testing.Draws;
import dev.tinct.testing.FaultyLp;
import dev.tinct.testing.TestGraphs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Coloring under drawn parameters, threads, faults and stops. The checker must accept each certificate, which shows
 * both bounds to be true, and small graphs also agree with brute force.
 */
class DrawnColoringTest {
    private static final List<String> EXACT =
            List.of("portfolio.branch-and-price", "portfolio.sat", "portfolio.backtracking");

    private static final List<String> OF_THE_TREE =
            Draws.switches("lp|master|stabilization|pricing|root|list|tree|primal").stream()
                    .filter(name -> !name.matches("lp.key-rows|pricing.triples|root.(first-cover|helpers)"
                            + "|list.(split-by-cost|full-bins)|primal.(early-dives|greedy|neighborhoods)"))
                    .toList();

    private static final List<String> OF_THE_PORTFOLIO = Draws.switches("presolve|portfolio");

    /** Far more than any of these graphs needs, unless every search that suits it is off. */
    private static final long ENOUGH_WORK = 3_000 * Budget.WORK_PER_MILLISECOND;

    private final Draws draws = new Draws();

    private int provedRuns;
    private int unprovedRuns;

    @TempDir
    private Path folder;

    @Test
    void theTreeAloneProvesTheChromaticNumber() {
        Draws.forSeeds("coloring, the tree", 120, random -> prove(treeAlone(Draws.parameters(random)), random));
        draws.assertReached(OF_THE_TREE);
    }

    @Test
    void anyPortfolioProvesIt() {
        Draws.forSeeds("coloring, the portfolio", 100, random -> {
            Parameters parameters = Draws.parameters(random).with(EXACT.get(random.nextInt(EXACT.size())), true);
            prove(parameters, random);
        });
    }

    /** Each strategy runs with none but a greedy coloring and a clique beside it, so that it gets its turn. */
    @Test
    void everyStrategyGivesTrueBounds() {
        Draws.forSeeds("coloring, the strategies", 1, random -> {
            for (String name : OF_THE_PORTFOLIO) {
                for (int tries = 0; tries < 20 && (tries == 0 || !draws.hasReached(name)); tries++) {
                    Parameters parameters = only(Draws.sizes(random), name)
                            .with("portfolio.dsatur", true)
                            .with("portfolio.clique", true)
                            .with("portfolio.small-max-vertices", 0)
                            .with("portfolio.large-min-vertices", name.endsWith("lookahead") ? 1_000 : 0)
                            .with("portfolio.quick-phase", name.endsWith("quick-phase"))
                            .with("portfolio.sat", name.matches(".*(sat|head-start)"));
                    check(
                            parameters,
                            hardGraph(random),
                            solver(random),
                            Budget.unlimited().withWorkLimit(100_000_000));
                }
            }
        });
        draws.assertReached(OF_THE_PORTFOLIO);
    }

    /** A graph that a greedy coloring leaves open.  */
    private static Graph hardGraph(SplittableRandom random) {
        double density = new double[] {0.05, 0.08, 0.15, 0.5}[random.nextInt(4)];
        Graph graph = TestGraphs.random(random.nextInt(60, 170), density, random.nextLong());
        return CompositeGraphs.combine(graph, Generators.complete(random.nextInt(1, 9)), true);
    }

    @Test
    void eachSwitchCanBeOffAlone() {
        Draws.forSeeds("coloring, one switch off", 1, random -> {
            for (String name : OF_THE_TREE) {
                prove(treeAlone(Draws.sizes(random).with(name, false)), random);
            }
            for (String name : OF_THE_PORTFOLIO) {
                prove(Draws.sizes(random).with(name, false), random);
            }
        });
    }

    @Test
    void theTextbookPresetProvesIt() {
        Draws.forSeeds("coloring, textbook", 10, random -> prove(Parameters.preset("textbook"), random));
    }

    @Test
    void failingLpsAndStopsClaimNothingFalse() {
        Draws.forSeeds("coloring, faults and stops", 80, random -> {
            Parameters parameters = treeAlone(Draws.parameters(random));
            ColoringSolver.Builder solver = solver(random).nodeLimit(30);
            double noise = new double[] {0, 0, 1e-5, 0.5, 1e12, Double.NaN}[random.nextInt(6)];
            solver.parts(FaultyLp.parts(
                    new double[] {0, 0.3, 1}[random.nextInt(3)], noise, random.nextLong(), Tree.Recorder.NONE));
            check(parameters, graph(random), solver, Draws.stop(random, 100_000_000));
        });
    }

    private static Parameters treeAlone(Parameters drawn) {
        return only(drawn, "portfolio.branch-and-price");
    }

    private static Parameters only(Parameters drawn, String strategy) {
        Parameters parameters = drawn;
        for (String name : OF_THE_PORTFOLIO) {
            parameters = parameters.with(name, name.equals(strategy));
        }
        return parameters;
    }

    /** A random graph, or a symmetric one, on which the LP bound often falls short. */
    private static Graph graph(SplittableRandom random) {
        return switch (random.nextInt(8)) {
            case 0 -> Generators.mycielski(3);
            case 1 -> Generators.queen(random.nextInt(4, 7), 6);
            case 2 -> CompositeGraphs.random(1, random.nextLong()).graph();
            case 3, 4 -> TestGraphs.random(random.nextInt(8, 22), random.nextDouble(0.2, 0.8), random.nextLong());
            default -> TestGraphs.random(random.nextInt(28, 46), random.nextDouble(0.35, 0.7), random.nextLong());
        };
    }

    private static ColoringSolver.Builder solver(SplittableRandom random) {
        return ColoringSolver.builder().certify(true).seed(random.nextLong()).threads(random.nextInt(3) == 0 ? 3 : 1);
    }

    private void prove(Parameters parameters, SplittableRandom random) throws Exception {
        Budget budget = Budget.unlimited().withWorkLimit(ENOUGH_WORK);
        ColoringResult result = check(parameters, graph(random), solver(random), budget);
        assertThat(result.isOptimal() || budget.isExhausted())
                .as("%s under %s", result, parameters)
                .isTrue();
        provedRuns += result.isOptimal() ? 1 : 0;
        unprovedRuns += result.isOptimal() ? 0 : 1;
    }

    @AfterEach
    void nearlyAllWereProved() {
        assertThat(20 * unprovedRuns).isLessThanOrEqualTo(provedRuns);
    }

    private ColoringResult check(Parameters parameters, Graph graph, ColoringSolver.Builder solver, Budget budget)
            throws Exception {
        ColoringResult result = solver.parameters(parameters).build().solve(graph, budget);
        assertThat(result.statistics().warnings()).isEmpty();
        assertThat(result.coloring().isProper(graph)).isTrue();
        if (graph.vertexCount() < 17) {
            assertThat(BruteForce.chromaticNumber(graph)).isBetween(result.lowerBound(), result.upperBound());
        }
        Path file = folder.resolve("drawn.cert");
        result.writeCertificate(file);
        assertThat(Certificates.check(graph, Files.readString(file)).certifiedBound())
                .isEqualTo(result.lowerBound());
        draws.note(parameters, result.statistics().search());
        return result;
    }
}

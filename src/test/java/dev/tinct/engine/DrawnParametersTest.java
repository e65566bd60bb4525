package dev.tinct.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.testing.Draws;
import dev.tinct.testing.FaultyLp;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine against brute force, under drawn parameters, threads, faults and stops. See {@link Draws} for a soak. */
class DrawnParametersTest {
    /** The switches that only coloring's own way into the engine has. */
    private static final Set<String> OF_COLORING =
            Set.of("master.count-row", "pricing.split", "root.ladder", "root.lifting", "list.exact-cover");

    private static final List<String> SWITCHES =
            Draws.switches("lp|master|stabilization|pricing|root|list|tree|primal").stream()
                    .filter(name -> !OF_COLORING.contains(name))
                    .toList();

    private static final int NODE_LIMIT = 3_000;

    private final Draws draws = new Draws();
    private int watched;

    @Test
    void anyParametersGiveTheOptimumAndLoseItAtNoNode() {
        Draws.forSeeds("engine, any parameters", 350, random -> check(Draws.parameters(random), random));
        // Problems this small are solved before they could need dominance, which has a test of its own.
        draws.assertReached(
                SWITCHES.stream().filter(name -> !name.equals("list.full-bins")).toList());
        assertThat(watched > 0 || Long.getLong("tinct.seed") != null).isTrue();
    }

    /**
     * GLOP leaves duals at the edge of a box that was widened, so the box of the next node must not be measured by
     * them.
     */
    @Test
    void theBoxDoesNotGrowWithTheDepth() {
        SplittableRandom random = new SplittableRandom(17452191956564L);
        check(Draws.parameters(random), random);
    }

    @Test
    void eachSwitchCanBeOffAlone() {
        Draws.forSeeds("engine, one switch off", 4, random -> {
            for (String name : SWITCHES) {
                check(Draws.sizes(random).with(name, false), random);
            }
        });
    }

    @Test
    void theTextbookPresetGivesTheOptimum() {
        Draws.forSeeds("engine, textbook", 20, random -> check(Parameters.preset("textbook"), random));
    }

    @Test
    void failingLpsAndStopsClaimNothingFalse() {
        Draws.forSeeds("engine, faults and stops", 200, random -> {
            Parameters parameters = Draws.parameters(random);
            KnownProblem known = draw(parameters, random);
            double failureRate = new double[] {0, 0, 0.3, 0.7, 1}[random.nextInt(5)];
            double noise = new double[] {0, 0, 1e-5, 0.5, 1e12, Double.NaN}[random.nextInt(6)];
            known.assertSound(solver(parameters, random)
                    .nodeLimit(40)
                    .parts(FaultyLp.parts(failureRate, noise, random.nextLong(), Tree.Recorder.NONE))
                    .build()
                    .solve(known.problem(), Draws.stop(random, 100_000_000)));
        });
    }

    @Test
    void numbersAtTheLimitsClaimNothingFalse() {
        int[] proved = {0, 0};
        Draws.forSeeds("engine, limits", 200, random -> {
            proved[isProved(checkAtTheLimits(random)) ? 1 : 0]++;
        });
        assertThat(proved[1]).isGreaterThanOrEqualTo(proved[0]);
    }

    /** On a master of each of these problems, GLOP's dual simplex would go round for good. */
    @ParameterizedTest
    @ValueSource(longs = {6694723073800L, 6694721123432L})
    void anLpThatCyclesIsGivenUp(long seed) {
        checkAtTheLimits(new SplittableRandom(seed));
    }

    private static Result checkAtTheLimits(SplittableRandom random) {
        KnownProblem known = KnownProblem.atTheLimits(random);
        Parameters parameters = random.nextBoolean() ? Parameters.defaults() : Draws.parameters(random);
        Result result = solver(parameters, random)
                .nodeLimit(60)
                .build()
                .solve(known.problem(), Budget.unlimited().withWorkLimit(100_000_000));
        known.assertSound(result);
        return result;
    }

    private static KnownProblem draw(Parameters parameters, SplittableRandom random) {
        return switch (random.nextInt(6)) {
            case 0 -> KnownProblem.medium(random);
            case 2 -> KnownProblem.assignment(random);
            case 3 -> KnownProblem.packing(random);
            case 1 -> KnownProblem.coloring(random);
            default -> KnownProblem.small(random, parameters);
        };
    }

    private static BranchAndPrice.Builder solver(Parameters parameters, SplittableRandom random) {
        return BranchAndPrice.builder()
                .parameters(parameters)
                .seed(random.nextLong())
                .threads(random.nextInt(4) == 0 ? 3 : 1)
                .nodeLimit(NODE_LIMIT);
    }

    private static boolean isProved(Result result) {
        return result.isOptimal() || result.status() == Result.Status.INFEASIBLE;
    }

    /** Solves once as drawn, and once more on one thread, watched by the optimum of the first run. */
    private void check(Parameters parameters, SplittableRandom random) {
        KnownProblem known = draw(parameters, random);
        Hints hints = random.nextInt(8) == 0
                ? new Hints()
                        .offerDuals(random.doubles(known.problem().rowCount()).toArray())
                : new Hints();
        Result result = solver(parameters, random).build().solve(known.problem(), Budget.unlimited(), hints);
        known.assertSound(result);
        assertThat(isProved(result) || !known.provable() || result.nodes() >= NODE_LIMIT)
                .as("%s under %s", result, parameters)
                .isTrue();
        draws.note(parameters, result.statistics().search());
        if (result.isOptimal()) {
            OptimumWatch watch = new OptimumWatch(known.problem(), result);
            // Dominance keeps some best solution, which need not be the watched one.
            known.assertSound(solver(parameters.with("list.full-bins", false), random)
                    .threads(1)
                    .parts(FaultyLp.parts(0, 0, 0, watch))
                    .listener(watch::follow)
                    .build()
                    .solve(known.problem()));
            watched += watch.checks();
        }
    }
}

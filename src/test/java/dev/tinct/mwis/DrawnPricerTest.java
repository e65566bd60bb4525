package dev.tinct.mwis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.control.internal.Controls;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.internal.Symmetry;
import dev.tinct.mwis.internal.sparse.Effort;
import dev.tinct.mwis.internal.sparse.HeavySet;
import dev.tinct.mwis.internal.sparse.IndependentSetSearch;
import dev.tinct.symmetry.Automorphisms;
import dev.tinct.testing.Draws;
import dev.tinct.testing.TestGraphs;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The independent set solver against the plain search, under drawn parameters, threads and stops. */
class DrawnPricerTest {
    private static final List<String> SWITCHES = Draws.switches("mwis");

    private final Draws draws = new Draws();

    @Test
    void anyParametersGiveTheHeaviestSet() {
        Draws.forSeeds("pricer, any parameters", 600, random -> check(Draws.parameters(random), random));
        draws.assertReached(SWITCHES);
    }

    @Test
    void eachSwitchCanBeOffAlone() {
        Draws.forSeeds(
                "pricer, one switch off",
                6,
                random -> SWITCHES.forEach(name -> check(Draws.sizes(random).with(name, false), random)));
    }

    private void check(Parameters parameters, SplittableRandom random) {
        long seed = random.nextLong(Integer.MAX_VALUE);
        Graph graph =
                switch (random.nextInt(6)) {
                    case 4 -> TestGraphs.random(random.nextInt(30, 50), random.nextDouble(0.17, 0.3), seed);
                    case 0 -> Cases.banded(random.nextInt(40, 90), 10, random.nextDouble(0.1, 0.6), seed);
                    case 1 -> Cases.packing(random.nextInt(30, 70), 20, seed);
                    case 2 -> Generators.queen(random.nextInt(4, 8), random.nextInt(4, 8));
                    case 3 -> TestGraphs.random(random.nextInt(60, 140), random.nextDouble(0.6, 0.9), seed);
                    default -> TestGraphs.small(50, seed);
                };
        long[] weights = Cases.weights(graph.vertexCount(), random.nextInt(3) == 0 ? 0 : seed);
        PlainSearch plain = new PlainSearch(graph, weights);
        long optimum = plain.maximum();
        int threads = random.nextInt(4) == 0 ? 2 : 1;
        Controls controls = Controls.of(parameters);
        MwisSolver solver = controls.applyTo(MwisSolver.builder(graph))
                .threads(threads)
                .seed(seed)
                .build();

        MwisResult stopped = solver.maximum(weights, Draws.stop(random, 3_000_000));
        Cases.assertSound(stopped, plain, -1);
        assertThat(stopped.upperBound()).isGreaterThanOrEqualTo(optimum);
        MwisResult whole = solver.maximum(weights, Budget.unlimited());
        Cases.assertSound(whole, plain, -1);
        assertThat(whole.best().weight()).isEqualTo(optimum).isEqualTo(whole.upperBound());
        assertThat(solver.above(weights, optimum, 3, Budget.unlimited()).sets()).isEmpty();
        if (graph.vertexCount() <= 36) {
            long threshold = optimum - optimum / 5 - 1;
            assertThat(Cases.sets(solver.enumerate(weights, threshold, 1_000_000, Budget.unlimited())))
                    .containsExactlyInAnyOrderElementsOf(plain.maximalSets().stream()
                            .filter(set -> plain.weight(set) > threshold)
                            .toList());
        }

        Symmetry symmetry = (part, budget) -> Automorphisms.of(part, budget).orbits();
        HeavySet set = IndependentSetSearch.find(
                graph, weights, new Effort(seed, threads, symmetry, controls, Budget.unlimited()));
        assertThat(set.weight()).isEqualTo(optimum).isEqualTo(set.upperBound());
        draws.note(parameters, controls.statistics());
    }
}

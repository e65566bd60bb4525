package dev.tinct.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.solver.Backend;
import dev.tinct.solver.CrossoverOptions;
import dev.tinct.solver.Method;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.CompositeGraphs;
import dev.tinct.testing.TestGraphs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SearchTest {
    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BRANCH_AND_PRICE", "SAT"})
    void aMethodAloneAgreesWithBruteForce(Method method) {
        for (int seed = 0; seed < 40; seed++) {
            Graph graph = TestGraphs.small(12, seed);
            assertAnswers(Settings.bare(method, 1 + seed % 2, seed, false), graph, BruteForce.chromaticNumber(graph));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BRANCH_AND_PRICE", "SAT"})
    void presolveIsRepeatedAsAMethodRaisesTheBound(Method method) {
        for (int seed = 0; seed < 20; seed++) {
            CompositeGraphs.Known known = CompositeGraphs.random(2, seed);
            Settings settings = new Settings(
                    method, 1 + seed % 2, seed, true, false, false, Backend.CP_SAT, CrossoverOptions.DEFAULT, null);
            assertAnswers(settings, known.graph(), known.chromaticNumber());
        }
    }

    @Test
    void aColoringWithAConflictIsNeverTaken() {
        Incumbent incumbent = incumbent(Generators.cycle(5));

        assertThatIllegalStateException().isThrownBy(() -> incumbent.offer(Coloring.of(0, 1, 0, 1, 0), "faulty"));
        assertThat(incumbent.upperBound()).isEqualTo(3);
    }

    @Test
    void theUsersColumnsReachACoreInItsOwnNumbering() {
        Incumbent whole = incumbent(Generators.cycle(7));
        whole.columns().give(() -> List.of(new int[] {0, 3, 5}, new int[] {1}));
        int[] vertices = {2, 3, 4, 5};
        Incumbent core = whole.restrict(
                whole.graph().induced(vertices), vertices, new Observer((coloring, source) -> {}, bound -> {}));

        List<int[]> sets = core.columns().drain();

        assertThat(sets).hasSize(1 + core.upperBound()).startsWith(new int[] {1, 3});
        assertThat(core.columns().drain()).isEmpty();
    }

    private static void assertAnswers(Settings settings, Graph graph, int chromaticNumber) {
        Incumbent optimum = incumbent(graph);
        new Search(settings).solve(optimum, Budget.unlimited());
        assertThat(optimum.lowerBound()).isEqualTo(chromaticNumber);
        assertThat(optimum.upperBound()).isEqualTo(chromaticNumber);

        for (int k = Math.max(0, chromaticNumber - 1); k <= chromaticNumber; k++) {
            Incumbent decision = incumbent(graph);
            decision.narrow(k, k + 1);
            new Search(settings).solve(decision, Budget.unlimited());
            assertThat(k < chromaticNumber ? decision.lowerBound() : decision.upperBound())
                    .isEqualTo(chromaticNumber);
        }
    }

    private static Incumbent incumbent(Graph graph) {
        return Incumbent.of(graph, new Journal(progress -> {}));
    }
}

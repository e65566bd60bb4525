package dev.tinct.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.incumbent.IncumbentListener;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.CompositeGraphs;
import dev.tinct.testing.TestGraphs;
import dev.tinct.testing.TestSettings;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GraphSearchTest {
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
            Settings settings = TestSettings.presolving(Settings.bare(method, 1 + seed % 2, seed, false));
            assertAnswers(settings, known.graph(), known.chromaticNumber());
        }
    }

    @Test
    void aColoringWithAConflictIsNeverTaken() {
        ColoringTask task = task(Generators.cycle(5));

        assertThatIllegalStateException()
                .isThrownBy(() -> task.incumbent().offer(Coloring.of(0, 1, 0, 1, 0), "faulty"));
        assertThat(task.incumbent().upperBound()).isEqualTo(3);
    }

    @Test
    void theUsersColumnsReachACoreInItsOwnNumbering() {
        ColoringTask whole = task(Generators.cycle(7));
        whole.columns().give(() -> List.of(new int[] {0, 3, 5}, new int[] {1}));
        int[] vertices = {2, 3, 4, 5};
        ColoringTask core = whole.restrict(
                whole.graph().induced(vertices),
                vertices,
                new IncumbentListener((coloring, source) -> {}, bound -> {}));

        List<int[]> sets = core.columns().drain();

        assertThat(sets).hasSize(1 + core.incumbent().upperBound()).startsWith(new int[] {1, 3});
        assertThat(core.columns().drain()).isEmpty();
    }

    private static void assertAnswers(Settings settings, Graph graph, int chromaticNumber) {
        ColoringTask optimum = task(graph);
        new GraphSearch(settings).solve(optimum, Budget.unlimited());
        assertThat(optimum.incumbent().lowerBound()).isEqualTo(chromaticNumber);
        assertThat(optimum.incumbent().upperBound()).isEqualTo(chromaticNumber);

        for (int k = Math.max(0, chromaticNumber - 1); k <= chromaticNumber; k++) {
            ColoringTask decision = task(graph);
            decision.incumbent().narrow(k, k + 1);
            new GraphSearch(settings).solve(decision, Budget.unlimited());
            assertThat(
                            k < chromaticNumber
                                    ? decision.incumbent().lowerBound()
                                    : decision.incumbent().upperBound())
                    .isEqualTo(chromaticNumber);
        }
    }

    private static ColoringTask task(Graph graph) {
        return ColoringTask.of(graph, new Journal(progress -> {}));
    }
}

package dev.tinct.model;

import static dev.tinct.model.CrossoverModel.FULL;
import static dev.tinct.model.CrossoverModel.LEFT_OVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.model.linear.CpSatSolver;
import dev.tinct.model.linear.LinearSolver;
import dev.tinct.model.linear.ScipSolver;
import dev.tinct.testing.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A selection is a bit mask, in which bit {@code p * k + c} stands for class c of parent p. */
class CrossoverModelTest {
    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOptimumIsThatOfEnumeratingTheSelections(int seed) {
        Random random = new Random(seed);
        Graph graph = TestGraphs.random(12, 0.1 + 0.4 * random.nextDouble(), seed);
        int k = 2 + random.nextInt(3);
        List<Parent> parents = new ArrayList<>();
        for (int p = 0; p < 2 + seed % 3; p++) {
            Coloring coloring = Coloring.of(random.ints(12, 0, k).toArray());
            parents.add(new Parent(coloring, p < k ? random.nextInt(2) : 0, (k + 1) / 2 + random.nextInt(2)));
        }
        int best = IntStream.range(0, 1 << (k * parents.size()))
                .filter(selection -> isAllowed(selection, parents, k))
                .map(selection -> coverage(selection, graph, parents, k))
                .max()
                .orElseThrow();
        List<LinearSolver> solvers = List.of(new CpSatSolver(seed, 1, true), new ScipSolver(seed));
        // SCIP takes seconds for more than two parents.
        for (LinearSolver solver : solvers.subList(0, parents.size() == 2 ? 2 : 1)) {
            int selection = solve(solver, graph, parents, k);
            assertThat(isAllowed(selection, parents, k)).isTrue();
            assertThat(coverage(selection, graph, parents, k)).isEqualTo(best);
        }
    }

    /**
     * Three edges are one class of both parents, so their ends have two levels of 1/2 and get HCL: that class is worth
     * 3, and the other 2. With real y the ends would get 1/2 for nothing, and the other class would win. Without the
     * cap of HSN, both would be chosen.
     */
    @Test
    void yIsBinaryAndTheCountIsCapped() {
        Graph graph = Graph.builder(8).addEdge(0, 1).addEdge(2, 3).addEdge(4, 5).build();
        Parent parent = new Parent(Coloring.of(0, 0, 0, 0, 0, 0, 1, 1), 0, 2);
        assertThat(child(new ScipSolver(1), graph, List.of(parent, parent), 1))
                .containsExactly(0, 0, 0, 0, 0, 0, LEFT_OVER, LEFT_OVER);
    }

    @Test
    void aVertexJoinsTheChosenClassThatCoversItBest() {
        Graph path = Graph.builder(4).addEdge(0, 1).build();
        Parent first = new Parent(Coloring.of(0, 0, 0, 1), 1, 1);
        Parent second = new Parent(Coloring.of(0, 1, 2, 1), 1, 1);
        assertThat(child(new CpSatSolver(1, 1), path, List.of(first, second), 2))
                .containsExactly(0, 1, 0, 1);
    }

    @Test
    void refusesLimitsThatNoChildMeets() {
        Parent parent = new Parent(Coloring.of(0, 1, 2), 0, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new CrossoverModel(Generators.complete(3), List.of(parent, parent), 3))
                .withMessageContaining("0 to 2 classes");
    }

    @Test
    void sharesAreRoundedOutward() {
        Coloring coloring = Coloring.of(0);
        assertThat(Parent.withShares(coloring, 17, 0.3, 0.7)).isEqualTo(new Parent(coloring, 5, 12));
        assertThat(Parent.withShares(coloring, 100, 0.29, 0.55)).isEqualTo(new Parent(coloring, 29, 55));
    }

    private static int[] child(LinearSolver solver, Graph graph, List<Parent> parents, int k) {
        CrossoverModel model = new CrossoverModel(graph, parents, k);
        List<int[]> children = new ArrayList<>();
        solver.solve(model.linear(), solution -> children.add(model.child(solution)), Budget.unlimited());
        return children.get(children.size() - 1);
    }

    /** The selection variables are the model's first. */
    private static int solve(LinearSolver solver, Graph graph, List<Parent> parents, int k) {
        int[] selection = {0};
        LinearSolver.Status status = solver.solve(
                new CrossoverModel(graph, parents, k).linear(),
                solution -> selection[0] = IntStream.range(0, k * parents.size())
                        .map(i -> solution.value(i) << i)
                        .sum(),
                Budget.unlimited());
        assertThat(status).isEqualTo(LinearSolver.Status.SOLVED);
        return selection[0];
    }

    private static boolean isAllowed(int selection, List<Parent> parents, int k) {
        for (int p = 0; p < parents.size(); p++) {
            int taken = Integer.bitCount((selection >> (p * k)) & ((1 << k) - 1));
            if (taken < parents.get(p).minClasses() || taken > parents.get(p).maxClasses()) {
                return false;
            }
        }
        return Integer.bitCount(selection) == k;
    }

    private static int coverage(int selection, Graph graph, List<Parent> parents, int k) {
        int total = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            int partial = 0;
            int sum = 0;
            int max = 0;
            for (int p = 0; p < parents.size(); p++) {
                Coloring parent = parents.get(p).coloring();
                int color = parent.color(v);
                int level = FULL
                        / (1
                                + (int) Arrays.stream(graph.neighbors(v))
                                        .filter(u -> parent.color(u) == color)
                                        .count());
                int given = level * ((selection >> (p * k + color)) & 1);
                partial += level < FULL ? level : 0;
                sum += given;
                max = Math.max(max, given);
            }
            total += partial < FULL ? Math.min(FULL, sum) : max;
        }
        return total;
    }
}

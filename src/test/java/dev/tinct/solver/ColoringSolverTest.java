package dev.tinct.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.CompositeGraphs;
import dev.tinct.testing.TestGraphs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColoringSolverTest {
    /** No strategy settles this one, and all of them have work on it. */
    private static final Graph HARD = TestGraphs.random(200, 0.5, 1);

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "BRANCH_AND_PRICE", "SAT"})
    void anExactMethodAgreesWithBruteForce(Method method) {
        for (int seed = 0; seed < 40; seed++) {
            Graph graph = TestGraphs.small(13, seed);
            ColoringSolver solver = ColoringSolver.builder()
                    .method(method)
                    .presolve(seed % 3 != 0)
                    .threads(1 + seed % 2)
                    .seed(seed)
                    .build();
            assertAnswers(solver, graph, BruteForce.chromaticNumber(graph));
        }
    }

    @Test
    void unionsAndJoinsAreSolvedPartByPart() {
        ColoringSolver solver = ColoringSolver.builder().threads(1).build();
        for (int seed = 0; seed < 100; seed++) {
            CompositeGraphs.Known known = CompositeGraphs.random(1 + seed % 3, seed);
            assertAnswers(solver, known.graph(), known.chromaticNumber());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"HEURISTIC", "CROSSOVER"})
    void aHeuristicMethodFindsTheOptimumOfASmallGraphAndClaimsNoMoreThanItProves(Method method) {
        ColoringSolver solver =
                ColoringSolver.builder().method(method).threads(1).build();
        for (int seed = 0; seed < 25; seed++) {
            Graph graph = TestGraphs.small(12, seed);
            int chromaticNumber = BruteForce.chromaticNumber(graph);
            ColoringResult result = solver.solve(graph, work(60));

            assertThat(result.upperBound()).isEqualTo(chromaticNumber);
            assertThat(result.lowerBound()).isLessThanOrEqualTo(chromaticNumber);
            assertThat(result.coloring().isProper(graph)).isTrue();
        }
        assertThat(solver.decide(Generators.mycielski(3), 3, work(100)).verdict())
                .isEqualTo(Decision.Verdict.UNKNOWN);
    }

    @Test
    void aHardPartDoesNotKeepTheOthersFromBeingColored() {
        Graph twice = CompositeGraphs.combine(HARD, HARD, false);
        ColoringSolver solver =
                ColoringSolver.builder().method(Method.HEURISTIC).threads(1).build();

        assertThat(solver.solve(twice, work(400)).upperBound()).isLessThanOrEqualTo(27);
    }

    @Test
    void onOneThreadASeedFixesTheRun() {
        ColoringSolver solver = ColoringSolver.builder().threads(1).seed(7).build();
        ColoringResult first = solver.solve(HARD, work(180));
        ColoringResult second = solver.solve(HARD, work(180));

        assertThat(second.coloring()).isEqualTo(first.coloring());
        assertThat(steps(second)).isEqualTo(steps(first));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStoppedSolveReturnsItsBestAndLeavesNoThread(boolean interrupt) throws InterruptedException {
        Thread caller = Thread.currentThread();
        Budget budget = Budget.unlimited();
        Thread stopper = new Thread(() -> {
            while (solverThreads() == 0) {
                LockSupport.parkNanos(100_000);
            }
            (interrupt ? (Runnable) caller::interrupt : (Runnable) budget::cancel).run();
        });
        stopper.start();
        ColoringResult result = ColoringSolver.builder().threads(2).build().solve(HARD, budget);

        assertThat(Thread.interrupted()).isEqualTo(interrupt);
        stopper.join();
        assertThat(solverThreads()).isZero();
        assertThat(result.isOptimal()).isFalse();
        assertThat(result.coloring().isProper(HARD)).isTrue();
    }

    @Test
    void noTimeStillGivesAColoringAndABound() {
        ColoringResult result =
                ColoringSolver.builder().timeLimit(Duration.ZERO).build().solve(HARD);

        assertThat(result.coloring().isProper(HARD)).isTrue();
        assertThat(result.lowerBound()).isBetween(1, 11);
    }

    @Test
    void theListenerHearsEachImprovementOfTheInputGraph() {
        Graph graph = CompositeGraphs.combine(Generators.queen(6, 6), Generators.mycielski(4), true);
        List<Progress> lines = new ArrayList<>();
        List<Coloring> colorings = new ArrayList<>();
        SolverListener listener = new SolverListener() {
            @Override
            public void onProgress(Progress progress) {
                if (progress.event() != Progress.Event.HEARTBEAT) {
                    lines.add(progress);
                }
            }

            @Override
            public void onColoring(Coloring coloring) {
                colorings.add(coloring);
            }
        };
        ColoringResult result =
                ColoringSolver.builder().listener(listener).build().solve(graph);

        assertThat(result.lowerBound()).isEqualTo(7 + 5);
        assertThat(lines).isEqualTo(result.statistics().history());
        assertThat(lines.stream().map(line -> line.lowerBound() - line.upperBound()))
                .isSorted()
                .doesNotHaveDuplicates()
                .endsWith(0);
        assertThat(colorings).allMatch(coloring -> coloring.isProper(graph)).endsWith(result.coloring());
    }

    @Test
    void anInitialColoringIsKeptIfNothingBeatsIt() {
        int[] colors = new int[49];
        for (int square = 0; square < colors.length; square++) {
            colors[square] = (2 * (square / 7) + square) % 7;
        }
        Coloring initial = Coloring.of(colors);

        ColoringResult result =
                ColoringSolver.builder().initialColoring(initial).build().solve(Generators.queen(7, 7));

        assertThat(result.coloring()).isEqualTo(initial);
    }

    @Test
    void aStartThatDoesNotFitTheGraphIsRefusedWithItsCause() {
        Graph triangle = Generators.complete(3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ColoringSolver.builder()
                        .initialColoring(Coloring.of(0, 1, 1))
                        .build()
                        .solve(triangle))
                .withMessageContaining("vertices 2 and 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ColoringSolver.builder()
                        .initialColoring(Coloring.of(0, 1))
                        .build()
                        .solve(triangle))
                .withMessageContaining("has 2 vertices");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ColoringSolver.builder()
                        .initialColumns(List.of(new int[] {0, 2}))
                        .build()
                        .solve(triangle))
                .withMessageContaining("vertices 1 and 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ColoringSolver.builder()
                        .initialColumns(List.of(new int[] {3}))
                        .build()
                        .solve(triangle))
                .withMessageContaining("vertex 3");
    }

    @Test
    void anyNumberOfColorsCanBeAskedAboutButANegativeOne() {
        ColoringSolver solver = ColoringSolver.builder().build();
        assertThat(solver.decide(HARD, Integer.MAX_VALUE).verdict()).isEqualTo(Decision.Verdict.COLORABLE);
        assertThat(solver.decide(HARD, 0).verdict()).isEqualTo(Decision.Verdict.NOT_COLORABLE);
        assertThatIllegalArgumentException().isThrownBy(() -> solver.decide(HARD, -1));
    }

    private static void assertAnswers(ColoringSolver solver, Graph graph, int chromaticNumber) {
        ColoringResult result = solver.solve(graph);
        assertThat(result.lowerBound()).isEqualTo(chromaticNumber);
        assertThat(result.upperBound()).isEqualTo(chromaticNumber);
        assertThat(result.coloring().isProper(graph)).isTrue();

        Coloring found = solver.decide(graph, chromaticNumber).coloring().orElseThrow();
        assertThat(found.isProper(graph)).isTrue();
        assertThat(found.colorCount()).isEqualTo(chromaticNumber);
        if (chromaticNumber > 0) {
            assertThat(solver.decide(graph, chromaticNumber - 1).verdict()).isEqualTo(Decision.Verdict.NOT_COLORABLE);
        }
    }

    private static Budget work(int milliseconds) {
        return Budget.unlimited().withWorkLimit(milliseconds * Budget.WORK_PER_MILLISECOND);
    }

    private static List<String> steps(ColoringResult result) {
        return result.statistics().history().stream()
                .map(line -> line.source() + " " + line.lowerBound() + " " + line.upperBound() + " " + line.columns())
                .toList();
    }

    private static long solverThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("tinct-strategy"))
                .count();
    }
}

package dev.tinct.solver.internal.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.bound.GreedyClique;
import dev.tinct.control.Budget;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.proof.Certificates;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.TestGraphs;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class LookaheadStrategyTest {
    @Test
    void agreesWithBruteForceAndCertifiesIt() throws Exception {
        for (int seed = 0; seed < 300; seed++) {
            Graph graph = TestGraphs.random(7 + seed % 5, 0.5 + seed % 4 * 0.1, seed);
            int colors = BruteForce.chromaticNumber(graph);
            int[] clique = GreedyClique.find(graph);
            Incumbent incumbent =
                    search(graph, seed % 2 == 0 ? clique : new int[] {clique[0], clique[1]}, Budget.unlimited());

            assertThat(incumbent.upperBound()).isEqualTo(colors);
            assertThat(Certificates.check(graph, incumbent.bound().proof()).certifiedBound())
                    .isEqualTo(colors);
        }
    }

    @Test
    void certifiesATreeOfSeveralBlocksOnAGraphOfSeveralWords() throws Exception {
        Graph graph = Generators.random(70, 0.5, 1);
        ColoringTask task = ColoringTask.of(graph, new Journal(progress -> {}));
        task.incumbent().raise(LowerBound.clique(GreedyClique.find(graph)));
        task.incumbent().narrow(11, 12);
        new LookaheadStrategy(task, true, 0).run(Budget.unlimited());
        String text = Certificates.text(graph, null, task.incumbent().bound().proof());

        assertThat(text.length()).isGreaterThan(150_000);
        assertThat(Certificates.check(graph, text).certifiedBound()).isEqualTo(12);
    }

    @Test
    void helpersLeaveTheProofAsItIs() throws Exception {
        Graph graph = Generators.random(76, 0.5, 1);
        AtomicInteger helped = new AtomicInteger();
        String alone = refute(graph, 11, 0, helped);

        assertThat(alone.length()).isGreaterThan(100_000);
        assertThat(Certificates.check(graph, alone).certifiedBound()).isEqualTo(12);
        assertThat(refute(graph, 11, 2, helped)).isEqualTo(alone);
        assertThat(helped).hasValueGreaterThan(2);
    }

    /** Helps from within the owner's own spending, each time for a different while, so that no run differs. */
    private static String refute(Graph graph, int colors, int helpers, AtomicInteger helped) throws Exception {
        ColoringTask task = ColoringTask.of(graph, new Journal(progress -> {}));
        task.incumbent().raise(LowerBound.clique(GreedyClique.find(graph)));
        task.incumbent().narrow(colors, colors + 1);
        LookaheadStrategy strategy = new LookaheadStrategy(task, true, helpers);
        strategy.run(Budget.unlimited().withMeter(work -> {
            long limit = helped.get() % 4 * 3L * Budget.WORK_PER_MILLISECOND;
            helped.addAndGet(strategy.help(Budget.unlimited().withWorkLimit(limit)) ? 1 : 0);
        }));
        return Certificates.text(graph, null, task.incumbent().bound().proof());
    }

    @Test
    void aSearchThatWasCutShortProvesNothing() {
        Graph graph = Generators.random(150, 0.1, 3);
        Budget brief = Budget.unlimited().withWorkLimit(3 * Budget.WORK_PER_MILLISECOND);

        assertThat(search(graph, GreedyClique.find(graph), brief).lowerBound()).isEqualTo(5);
    }

    private static Incumbent search(Graph graph, int[] clique, Budget budget) {
        ColoringTask task = ColoringTask.of(graph, new Journal(progress -> {}));
        task.incumbent().raise(LowerBound.clique(clique));
        new LookaheadStrategy(task, true, 0).run(budget);
        return task.incumbent();
    }
}

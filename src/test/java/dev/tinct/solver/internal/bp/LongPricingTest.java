package dev.tinct.solver.internal.bp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.engine.internal.tree.Lifting;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.proof.Certificates;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.checkpoint.Checkpoint;
import dev.tinct.solver.internal.refutation.TreeStore;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.testing.TestGraphs;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pricing proofs in runs that are each far too short for them. */
class LongPricingTest {
    private static final Graph GRAPH = TestGraphs.random(200, 0.4, 1);
    private static final long[] WEIGHTS =
            new SplittableRandom(1).longs(200, 50, 100).toArray();
    private static final long HEAVIEST =
            MwisSolver.of(GRAPH).maximum(WEIGHTS, Budget.unlimited()).upperBound();
    private static final int FARLEY_BOUND =
            (int) Math.ceil((double) Arrays.stream(WEIGHTS).sum() / HEAVIEST);
    private static final long SHORT = workOfTheProof() / 6;

    @TempDir
    Path folder;

    @Test
    void aSplitCallGoesOnFromRunToRun() throws Exception {
        run((pricing, budget) -> pricing.split().above(WEIGHTS, HEAVIEST, 1, budget));

        assertThat(finishInShortRuns()).isEqualTo(FARLEY_BOUND);
    }

    @Test
    void aLiftingGoesOnFromRunToRun() throws Exception {
        run((pricing, budget) -> advance(pricing.lift(WEIGHTS, HEAVIEST, 1), budget));

        assertThat(finishInShortRuns()).isEqualTo(FARLEY_BOUND);
    }

    /** The checker would refuse a set above the limit. */
    @Test
    void aResumedLiftingLowersTheWeightsOfSetsThatAreTooHeavy() throws Exception {
        run((pricing, budget) -> advance(pricing.lift(WEIGHTS, HEAVIEST * 9 / 10, 1), budget));

        assertThat(finishInShortRuns()).isGreaterThanOrEqualTo(FARLEY_BOUND);
    }

    @Test
    void aCallThatHasMissedItsAimIsNotKept() {
        ColoringTask task =
                run((pricing, budget) -> pricing.split().above(WEIGHTS, HEAVIEST / 2, 1000, Budget.unlimited()));

        assertThat(task.trees().pricings()).isEmpty();
    }

    @Test
    void aResumedLiftingThatIsInterruptedIsTheNextOne() {
        run((pricing, budget) -> advance(pricing.lift(WEIGHTS, HEAVIEST, 1), budget));

        run((pricing, budget) -> {
            pricing.resume(budget);
            assertThat(pricing.lift(WEIGHTS, 2 * HEAVIEST, 1).bound().maxWeight())
                    .isEqualTo(HEAVIEST);
        });
    }

    /** Returns the certified bound, once branch-and-price has finished what the checkpoint holds. */
    private int finishInShortRuns() throws Exception {
        ColoringTask task;
        int runs = 0;
        do {
            task = ColoringTask.of(GRAPH, new Journal(progress -> {}));
            Budget budget = Budget.unlimited().withWorkLimit(SHORT);
            try (Checkpoint checkpoint = Checkpoint.open(folder, task, true, budget)) {
                Settings settings = Settings.bare(Method.BRANCH_AND_PRICE, 1, 1, true);
                new BranchAndPriceStrategy(task, settings).run(budget);
                runs = checkpoint.earlierRuns();
            }
        } while (isPending(task) && runs < 30);
        assertThat(runs).isBetween(3, 29);
        return Certificates.check(GRAPH, task.incumbent().certified().proof()).certifiedBound();
    }

    /** Later calls of the root have other limits. */
    private static boolean isPending(ColoringTask task) {
        return task.trees().pricings().stream().anyMatch(parts -> parts.limit() <= HEAVIEST);
    }

    private ColoringTask run(BiConsumer<LongPricing, Budget> work) {
        ColoringTask task = ColoringTask.of(GRAPH, new Journal(progress -> {}));
        Budget budget = Budget.unlimited().withWorkLimit(SHORT);
        try (Checkpoint checkpoint = Checkpoint.open(folder, task, true, budget)) {
            LongPricing pricing = new LongPricing(
                    BitGraph.of(GRAPH),
                    task.trees(),
                    new ColoringHost(task, Settings.bare(Method.AUTO, 1, 1, true), "test"),
                    closing -> {});
            checkpoint.follow(task, () -> work.accept(pricing, budget));
        }
        return task;
    }

    private static long workOfTheProof() {
        Budget meter = Budget.unlimited();
        new SplitPricing(BitGraph.of(GRAPH), () -> MwisSolver.of(GRAPH), TreeStore.TRANSIENT)
                .above(WEIGHTS, HEAVIEST, 1, meter);
        return meter.spent();
    }

    private static void advance(Lifting lifting, Budget budget) {
        while (!budget.isExhausted()) {
            assertThat(lifting.advance(budget)).isTrue();
        }
    }
}

package dev.tinct.solver.internal.portfolio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.graph.Generators;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Strategy;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class SchedulerTest {
    private static final long MILLISECOND = Budget.WORK_PER_MILLISECOND;
    private static final double FOREVER = Double.POSITIVE_INFINITY;

    private final ColoringTask task = ColoringTask.of(Generators.cycle(5), new Journal(progress -> {}));

    @Test
    void workFollowsTheShares() {
        AtomicInteger small = new AtomicInteger();
        AtomicInteger large = new AtomicInteger();
        run(
                1,
                2000,
                PortfolioEntry.of("small", counting(small), 1, FOREVER),
                PortfolioEntry.of("large", counting(large), 3, FOREVER));

        assertThat(small.get()).isBetween(480, 520);
        assertThat(large.get()).isBetween(1480, 1520);
    }

    @Test
    void aStrategyThatImprovesNothingLosesItsShare() {
        AtomicInteger stalled = new AtomicInteger();
        run(
                1,
                2000,
                PortfolioEntry.of("stalled", counting(stalled), 1, 0.01),
                PortfolioEntry.of("patient", counting(new AtomicInteger()), 1, FOREVER));

        assertThat(stalled.get()).isBetween(100, 200);
    }

    @Test
    void noMoreStrategiesRunAtOnceThanThereAreThreads() {
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        Strategy strategy = budget -> {
            do {
                most.accumulateAndGet(running.incrementAndGet(), Math::max);
                LockSupport.parkNanos(100_000);
                running.decrementAndGet();
            } while (budget.spend(5 * MILLISECOND));
        };
        PortfolioEntry entry = PortfolioEntry.of("any", strategy, 1, FOREVER);
        run(2, 500, entry, entry, entry, entry, entry);

        assertThat(most.get()).isBetween(1, 2);
    }

    @Test
    void aLateStrategyWaitsEvenWithAThreadFreeUnlessNothingElseRuns() {
        AtomicInteger late = new AtomicInteger();
        PortfolioEntry entry =
                PortfolioEntry.of("late", counting(late), 1, FOREVER).after(5);
        run(4, 1000, PortfolioEntry.of("early", counting(new AtomicInteger()), 1, FOREVER), entry);
        assertThat(late).hasValue(0);

        run(4, 1000, PortfolioEntry.of("brief", budget -> {}, 1, FOREVER), entry);
        assertThat(late).hasValue(1000);
    }

    @Test
    void helpersWorkBesideTheirStrategyAndEndWithIt() {
        CountDownLatch pieces = new CountDownLatch(3);
        Strategy shared = new Strategy() {
            @Override
            public void run(Budget budget) {
                while (pieces.getCount() > 0) {
                    LockSupport.parkNanos(100_000);
                }
            }

            @Override
            public boolean help(Budget budget) {
                pieces.countDown();
                return false;
            }
        };
        run(2, 1000, PortfolioEntry.of("shared", shared, 1, FOREVER).withHelpers(1));

        assertThat(pieces.getCount()).isZero();
    }

    @Test
    void aFullHeapInOneStrategyIsAWarningAndTheOthersGoOn() {
        Strategy greedy = budget -> {
            throw new OutOfMemoryError();
        };
        Strategy sound = budget -> task.incumbent().raise(LowerBound.trusted(3, "sound"));
        run(1, 1000, PortfolioEntry.of("greedy", greedy, 1, 1), PortfolioEntry.of("sound", sound, 1, 1));

        assertThat(task.incumbent().isSettled()).isTrue();
        assertThat(task.journal().warnings()).containsExactly("greedy ran out of memory and stopped");
    }

    @Test
    void aFaultStopsEveryStrategyAndReachesTheCaller() {
        Strategy wrong = budget -> task.incumbent().raise(LowerBound.trusted(4, "wrong"));
        List<PortfolioEntry> entries = List.of(
                PortfolioEntry.of("endless", counting(new AtomicInteger()), 1, 1),
                PortfolioEntry.of("wrong", wrong, 1, 1));

        assertThatIllegalStateException()
                .isThrownBy(() -> new Scheduler(task, 1, Controls.defaults(), Budget.unlimited()).run(entries))
                .withMessageContaining("wrong gave a lower bound of 4");
    }

    @Test
    void theEndOfAnEssentialStrategyEndsTheSearch() {
        AtomicInteger endless = new AtomicInteger();
        run(
                1,
                1000,
                PortfolioEntry.of("endless", counting(endless), 1, 1),
                PortfolioEntry.of("brief", budget -> {}, 1, 1).asEssential());

        assertThat(endless.get()).isLessThan(20);
    }

    private void run(int threads, int milliseconds, PortfolioEntry... entries) {
        new Scheduler(task, threads, Controls.defaults(), Budget.unlimited().withWorkLimit(milliseconds * MILLISECOND))
                .run(List.of(entries));
    }

    private static Strategy counting(AtomicInteger milliseconds) {
        return budget -> {
            do {
                milliseconds.incrementAndGet();
            } while (budget.spend(MILLISECOND));
        };
    }
}

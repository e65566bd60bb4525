package dev.tinct.ortools;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WatchdogTest {
    @Test
    void interruptsRepeatedlyOnceTheBudgetEnds() throws InterruptedException {
        Budget budget = Budget.unlimited();
        CountDownLatch calls = new CountDownLatch(3);
        try (Watchdog watchdog = Watchdog.watch(budget, calls::countDown)) {
            awaitSomePolls();
            assertThat(calls.getCount()).isEqualTo(3);
            budget.cancel();
            assertThat(calls.await(60, SECONDS)).isTrue();
        }
    }

    @Test
    void passesOnAnInterruptOfTheCallingThread() {
        AtomicInteger calls = new AtomicInteger();
        try (Watchdog watchdog = Watchdog.watch(Budget.unlimited(), calls::incrementAndGet)) {
            Thread.currentThread().interrupt();
            while (calls.get() == 0) {
                Thread.onSpinWait();
            }
        }
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void isSilentAfterItIsClosed() throws InterruptedException {
        AtomicInteger calls = new AtomicInteger();
        Watchdog.watch(Budget.unlimited().withWorkLimit(0), calls::incrementAndGet)
                .close();
        int before = calls.get();
        awaitSomePolls();
        assertThat(calls).hasValue(before);
    }

    @Test
    void itsThreadEndsWithIt() throws InterruptedException {
        BlockingQueue<Thread> callers = new LinkedBlockingQueue<>();
        Thread polling;
        try (Watchdog watchdog =
                Watchdog.watch(Budget.unlimited().withWorkLimit(0), () -> callers.add(Thread.currentThread()))) {
            polling = callers.take();
        }
        assertThat(polling.isAlive()).isFalse();
    }

    private static void awaitSomePolls() throws InterruptedException {
        CountDownLatch polls = new CountDownLatch(3);
        try (Watchdog other = Watchdog.watch(Budget.unlimited().withWorkLimit(0), polls::countDown)) {
            assertThat(polls.await(60, SECONDS)).isTrue();
        }
    }
}

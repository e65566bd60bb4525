package dev.tinct.engine.internal.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class KnapsackTableTest {
    /** Capacities from tiny to huge give exact tables, tables in blocks, and rounded ones. */
    @Property(tries = 25, seed = "1")
    void aBoundIsNeverTooLowAndIsExactOnceTheTableIsFine(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int count = 40;
        int capacity = new int[] {50, 60_000, 120_000}[random.nextInt(3)];
        long[] sizes = random.longs(count, 1, capacity / 3).toArray();
        long[] values = random.longs(count, -100, 1L << 50).toArray();
        int[] limits = random.ints(count, 1, 4).toArray();
        KnapsackTable table = new KnapsackTable();
        table.fill(values, sizes, limits, capacity, 1L << 60);
        if (random.nextBoolean()) {
            table.refine();
            table.fill(values, sizes, limits, capacity, 1L << 60);
            assertThat(table.isCoarse()).isFalse();
        }

        long[] best = new long[capacity + 1];
        for (int item = count - 1; item >= 0; item--) {
            for (int copy = 0; copy < limits[item]; copy++) {
                for (int room = capacity; room >= sizes[item]; room--) {
                    best[room] = Math.max(best[room], best[room - (int) sizes[item]] + values[item]);
                }
            }
            for (int room : random.ints(50, 0, capacity + 1).toArray()) {
                assertThat(table.bound(item, room)).isGreaterThanOrEqualTo(best[room]);
                assertThat(table.recommended(item, room)).isBetween(item, count);
            }
        }
        assertThat(table.isCoarse() || table.bound(0, capacity) == best[capacity])
                .isTrue();
    }

    @Example
    void noBoundExceedsTheCeiling() {
        long[] values = new long[40];
        int[] once = new int[values.length];
        Arrays.fill(values, 1L << 59);
        Arrays.fill(once, 1);
        KnapsackTable table = new KnapsackTable();
        table.fill(values, new long[values.length], once, 5, 1L << 60);

        assertThat(table.bound(0, 5)).isEqualTo(1L << 60);
    }
}

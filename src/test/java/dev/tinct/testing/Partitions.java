package dev.tinct.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.engine.Column;
import dev.tinct.graph.Bits;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Set partitioning by dynamic programming over all subsets. */
public final class Partitions {
    private Partitions() {}

    /** The least cost of a partition into min to max sets; a set that is no column costs infinity. */
    public static double cheapest(int rows, int min, int max, ToDoubleFunction<int[]> cost) {
        double[] costs = new double[1 << rows];
        Arrays.setAll(costs, set -> set == 0 ? 0 : cost.applyAsDouble(Bits.toArray(new long[] {set})));
        double[] best = new double[1 << rows];
        Arrays.fill(best, 1, best.length, Double.POSITIVE_INFINITY);
        double answer = min == 0 ? best[best.length - 1] : Double.POSITIVE_INFINITY;
        for (int count = 1; count <= max; count++) {
            double[] next = new double[best.length];
            Arrays.fill(next, Double.POSITIVE_INFINITY);
            for (int covered = 1; covered < next.length; covered++) {
                for (int set = covered; set > covered / 2; set = (set - 1) & covered) {
                    next[covered] = Math.min(next[covered], costs[set] + best[covered ^ set]);
                }
            }
            best = next;
            answer = count >= min ? Math.min(answer, best[best.length - 1]) : answer;
        }
        return answer;
    }

    public static void assertPartition(int rows, List<Column> columns) {
        assertThat(columns.stream()
                        .flatMapToInt(column -> Arrays.stream(column.rows()))
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, rows).toArray());
    }
}

package dev.tinct.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Prices by scanning an explicit list of columns. */
public record ListPricer(List<Column> columns) implements Pricer {
    /** Draws a sparse list of small columns, so that LPs are fractional and some problems are infeasible. */
    public static ListPricer random(int rows, Costs costs, SplittableRandom random) {
        List<Column> columns = new ArrayList<>();
        double unit = Math.pow(10, random.nextInt(0, 7));
        for (int left = random.nextInt(rows, 7 * rows); left > 0; left--) {
            double cost =
                    switch (costs) {
                        case UNIT -> 1;
                        case INTEGER -> Math.floor(random.nextDouble(-3, 20) * unit);
                        case REAL -> random.nextDouble(-3, 20) * unit / 1000;
                    };
            columns.add(Column.of(
                    cost, random.ints(random.nextInt(2, 5), 0, rows).distinct().toArray()));
        }
        return new ListPricer(columns);
    }

    public double cost(int[] rows) {
        return columns.stream()
                .filter(column -> Arrays.equals(column.rows(), rows))
                .mapToDouble(Column::cost)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public Pricing price(PricingProblem problem) {
        long[] weights = problem.weights();
        List<Column> found = new ArrayList<>();
        long bound = Long.MIN_VALUE;
        for (Column column : columns) {
            int[] groups = Arrays.stream(column.rows())
                    .map(problem.groups()::groupOf)
                    .distinct()
                    .toArray();
            if (obeys(column, groups, problem.groups())) {
                long gain = Arrays.stream(groups).mapToLong(g -> weights[g]).sum() - problem.scaled(column.cost());
                bound = Math.max(bound, gain);
                if (gain > problem.threshold()) {
                    found.add(column);
                }
            }
        }
        return new Pricing(found, bound);
    }

    private static boolean obeys(Column column, int[] held, Groups groups) {
        return groups.column(0, held).size() == column.size()
                && Arrays.stream(held)
                        .flatMap(group -> Arrays.stream(groups.separatedFrom(group)))
                        .noneMatch(other -> IntStream.of(held).anyMatch(group -> group == other));
    }
}

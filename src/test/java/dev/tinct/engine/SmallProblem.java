package dev.tinct.engine;

import dev.tinct.engine.internal.model.ColumnParts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A random problem with every feature of the engine, small enough for brute force. */
@SuppressWarnings("ArrayRecordComponent")
record SmallProblem(
        int[] min,
        int[] max,
        boolean covering,
        Costs costs,
        List<Column> columns,
        int[][] counts,
        int[] total,
        List<Constraint> constraints) {
    /** A quantity that the rows do not determine. */
    record Tag(int digit, int factor) implements Quantity {
        @Override
        public int of(Column column) {
            return factor * ((column.value(Integer.class).orElseThrow() >> (2 * digit) & 3) - 1);
        }
    }

    enum Feature {
        DEMANDS,
        RANGES,
        SUBPROBLEMS,
        COUNTS,
        CONSTRAINTS,
        COVERING;

        /** Returns a set that has each feature with a chance of one in so many. */
        static Set<Feature> draw(SplittableRandom random, int oneIn) {
            Set<Feature> features = EnumSet.noneOf(Feature.class);
            Arrays.stream(values())
                    .filter(feature -> random.nextInt(oneIn) == 0)
                    .forEach(features::add);
            return features;
        }
    }

    static SmallProblem random(SplittableRandom random, Set<Feature> features, Costs costs, double unit) {
        boolean many = features.contains(Feature.DEMANDS) || features.contains(Feature.RANGES);
        int rows = random.nextInt(2, many ? 6 : 9);
        int[] max = random.ints(rows, 1, many ? 5 : 2).toArray();
        boolean covering = features.contains(Feature.COVERING);
        int[] min = Arrays.stream(max)
                .map(most -> features.contains(Feature.RANGES) && !covering ? random.nextInt(most + 1) : most)
                .toArray();
        int[][] counts = new int[features.contains(Feature.SUBPROBLEMS) ? random.nextInt(2, 4) : 1][];
        boolean counted = features.contains(Feature.COUNTS);
        Arrays.setAll(counts, k -> range(random, counted && random.nextBoolean(), covering));
        List<Column> columns = new ArrayList<>();
        for (int left = random.nextInt(2 * rows, 6 * rows); left > 0; left--) {
            int[] held = random.ints(random.nextInt(1, 5), 0, rows).distinct().toArray();
            double cost = random.nextDouble(covering ? 0 : -3, 20);
            columns.add(Column.of(
                            costs == Costs.UNIT ? 1 : costs == Costs.INTEGER ? Math.floor(cost) * unit : cost * unit,
                            held,
                            random.ints(held.length, 1, many ? 4 : 2).toArray())
                    .inSubproblem(random.nextInt(counts.length))
                    .withValue(random.nextInt(16)));
        }
        List<Constraint> constraints = new ArrayList<>();
        for (int digit = 0; digit < 2 && features.contains(Feature.CONSTRAINTS) && !covering; digit++) {
            int factor = random.nextBoolean() || unit != 1 ? 1 : 100_003;
            long least = (long) factor * random.nextInt(-2, 3);
            constraints.add(new Constraint(
                    new Tag(digit, factor),
                    random.nextInt(4) == 0 ? Long.MIN_VALUE : least,
                    random.nextInt(4) == 0 ? Long.MAX_VALUE : least + (long) factor * random.nextInt(4)));
        }
        return new SmallProblem(
                min,
                max,
                covering,
                costs,
                columns,
                counts,
                range(random, counted && random.nextBoolean(), covering),
                constraints);
    }

    private static int[] range(SplittableRandom random, boolean bounded, boolean covering) {
        int least = bounded && !covering ? random.nextInt(3) : 0;
        return new int[] {least, bounded ? least + random.nextInt(5) : Integer.MAX_VALUE};
    }

    /** Returns every column that a pricer may give: in covering, the parts too. */
    List<Column> allColumns() {
        Set<Column> all = new LinkedHashSet<>(columns);
        for (Deque<Column> open = new ArrayDeque<>(covering ? columns : List.of()); !open.isEmpty(); ) {
            Column whole = open.remove();
            for (int dropped : whole.rows()) {
                Column part = ColumnParts.capped(whole, row -> whole.count(row) - (row == dropped ? 1L : 0));
                if (part != null && all.add(part)) {
                    open.add(part);
                }
            }
        }
        return List.copyOf(all);
    }

    SetProblem problem(Function<List<Column>, Subproblem> subproblems, List<Column> given) {
        List<Subproblem> parts = IntStream.range(0, counts.length)
                .mapToObj(k -> subproblems
                        .apply(given.stream()
                                .filter(column -> column.subproblem() == k)
                                .toList())
                        .withSetCount(counts[k][0], counts[k][1]))
                .toList();
        SetProblem problem = covering
                ? SetProblem.covering(max.length, costs, parts).withDemands(max)
                : SetProblem.partitioning(max.length, costs, parts).withRanges(min, max);
        for (Constraint constraint : constraints) {
            problem = problem.withConstraint(constraint);
        }
        return problem.withSetCount(total[0], total[1]);
    }

    /** Finds the optimum by dynamic programming over the totals of all rows, counts and quantities. */
    double optimum() {
        Map<List<Long>, Double> costsByTotals = new HashMap<>(Map.of(totals(List.of()), 0.0));
        for (Column column : allColumns()) {
            List<Long> step = totals(List.of(column));
            for (Deque<List<Long>> open = new ArrayDeque<>(costsByTotals.keySet()); !open.isEmpty(); ) {
                List<Long> from = open.remove();
                List<Long> to = IntStream.range(0, from.size())
                        .mapToObj(i -> from.get(i) + step.get(i))
                        .toList();
                double cost = costsByTotals.get(from) + column.cost();
                if (IntStream.range(0, max.length).allMatch(row -> to.get(row) <= max[row])
                        && cost < costsByTotals.getOrDefault(to, Double.POSITIVE_INFINITY)) {
                    costsByTotals.put(to, cost);
                    open.add(to);
                }
            }
        }
        return costsByTotals.entrySet().stream()
                .filter(entry -> isMetBy(entry.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    List<Long> totals(List<Column> solution) {
        List<Long> totals = new ArrayList<>();
        IntStream.range(0, max.length)
                .forEach(row -> totals.add(
                        solution.stream().mapToLong(column -> column.count(row)).sum()));
        boolean counted =
                total[1] < Integer.MAX_VALUE || Arrays.stream(counts).anyMatch(count -> count[1] < Integer.MAX_VALUE);
        IntStream.range(0, counts.length)
                .forEach(k -> totals.add(solution.stream()
                        .filter(column -> counted && column.subproblem() == k)
                        .count()));
        constraints.forEach(constraint -> totals.add(
                solution.stream().mapToLong(constraint.quantity()::of).sum()));
        return totals;
    }

    boolean isMetBy(List<Long> totals) {
        List<long[]> ranges = new ArrayList<>();
        IntStream.range(0, max.length).forEach(row -> ranges.add(new long[] {min[row], max[row]}));
        Arrays.stream(counts).forEach(count -> ranges.add(new long[] {count[0], count[1]}));
        constraints.forEach(constraint -> ranges.add(new long[] {constraint.min(), constraint.max()}));
        long sets = totals.subList(max.length, max.length + counts.length).stream()
                .mapToLong(count -> count)
                .sum();
        return sets >= total[0]
                && sets <= total[1]
                && IntStream.range(0, ranges.size())
                        .allMatch(i -> totals.get(i) >= ranges.get(i)[0] && totals.get(i) <= ranges.get(i)[1]);
    }
}

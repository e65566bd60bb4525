package dev.tinct.engine;

import dev.tinct.engine.SmallProblem.Tag;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The ways in which a small problem's columns can be given to the engine. */
enum Way {
    LISTED,
    PRICED,
    PRICED_AND_LISTING,
    MIXED,
    /** Only short lists, so that the root is split by cost; and two threads, which take both parts at once. */
    SPLIT;

    boolean suits(SmallProblem small) {
        return this != MIXED || !small.covering();
    }

    /** States a problem so that the engine can finish it, given whether it may list columns. */
    SetProblem state(SmallProblem small, boolean mayList, SplittableRandom random) {
        SetProblem problem = small.problem(
                columns -> subproblem(columns, random), this == LISTED ? small.columns() : small.allColumns());
        boolean needsOwn = this != LISTED
                && !(this == PRICED_AND_LISTING && mayList)
                && !small.constraints().isEmpty();
        return needsOwn || (!small.covering() && random.nextInt(3) == 0)
                ? withOwnRules(problem, small, needsOwn)
                : problem;
    }

    private Subproblem subproblem(List<Column> columns, SplittableRandom random) {
        boolean listed = this == Way.LISTED || (this == Way.MIXED && random.nextBoolean());
        int longest = this == Way.PRICED_AND_LISTING ? Integer.MAX_VALUE : this == Way.SPLIT ? columns.size() / 2 : -1;
        return listed ? Subproblem.listed(columns) : Subproblem.priced(() -> new GroupPricer(columns, longest));
    }

    record Uses(Column column) implements Quantity {
        @Override
        public int of(Column other) {
            return column.equals(other) ? 1 : 0;
        }
    }

    private record Half(int first, int second, int third) implements Quantity {
        @Override
        public int of(Column column) {
            return (column.count(first) + column.count(second) + column.count(third)) / 2;
        }
    }

    /** Columns with the same rows differ in their constraints, so a pricer needs branching that tells them apart. */
    private static SetProblem withOwnRules(SetProblem problem, SmallProblem small, boolean onColumns) {
        int[] max = small.max();
        List<Constraint> cuts = IntStream.range(2, max.length)
                .mapToObj(row -> Constraint.atMost(
                        new Half(row - 2, row - 1, row), (max[row - 2] + max[row - 1] + max[row]) / 2))
                .toList();
        return problem.withCuts(lp -> cuts)
                .withBranching(lp -> onColumns
                        ? lp.keySet().stream().map(Uses::new).toList()
                        : List.of(new Tag(0, 1), new Tag(1, 1)));
    }
}

package dev.tinct.engine;

import dev.tinct.engine.internal.model.ColumnKind;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.SetCount;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The problem of choosing columns of least total cost that hold each of the rows 0 to n - 1 exactly once, or as often
 * as it demands. The columns are listed, or known only through a {@link Pricer}. Instances are immutable.
 */
public final class SetProblem {
    private final int[] min;
    private final int[] max;
    private final boolean covering;
    private final Costs costs;
    private final List<ColumnKind> kinds;

    // These are set only on a copy that has not been handed out.
    private int minSets;
    private int maxSets = Integer.MAX_VALUE;
    private List<Constraint> constraints = List.of();
    private @Nullable Function<Map<Column, Double>, List<Constraint>> cuts;
    private @Nullable Function<Map<Column, Double>, ? extends List<? extends Quantity>> branching;

    private SetProblem(int[] min, int[] max, boolean covering, Costs costs, List<ColumnKind> kinds) {
        this.min = min;
        this.max = max;
        this.covering = covering;
        this.costs = Objects.requireNonNull(costs);
        this.kinds = kinds;
    }

    private static SetProblem of(int rowCount, boolean covering, Costs costs, List<Subproblem> subproblems) {
        if (rowCount < 0) {
            throw new IllegalArgumentException("negative number of rows: " + rowCount);
        }
        if (subproblems.isEmpty()) {
            throw new IllegalArgumentException("a problem needs a subproblem");
        }
        List<ColumnKind> kinds =
                subproblems.stream().map(subproblem -> subproblem.kind).toList();
        int[] once = new int[rowCount];
        Arrays.fill(once, 1);
        boolean listed = kinds.stream().allMatch(ColumnKind::isListed);
        boolean mixed = !listed && kinds.stream().anyMatch(ColumnKind::isListed);
        boolean padded = kinds.stream().anyMatch(kind -> kind.min() > (kinds.size() == 1 ? 1 : 0));
        return new SetProblem(once, once, covering, costs, kinds).copy(once, once, !mixed && !padded);
    }

    private boolean hasList() {
        return kinds.stream().anyMatch(ColumnKind::isListed);
    }

    /**
     * Returns a copy with new ranges, which becomes a partitioning problem unless {@code mayCover}. That change is
     * refused if columns are listed, since partitioning would need their parts, which the list need not have.
     */
    private SetProblem copy(int[] newMin, int[] newMax, boolean mayCover) {
        if (covering && !mayCover && hasList()) {
            throw new IllegalArgumentException(
                    "a covering problem with listed columns takes no pricer, range, constraint, cuts"
                            + " or minimum count; state it as partitioning, with ranges up to Integer.MAX_VALUE");
        }
        SetProblem copy = new SetProblem(newMin, newMax, covering && mayCover, costs, kinds);
        copy.minSets = minSets;
        copy.maxSets = maxSets;
        copy.constraints = constraints;
        copy.cuts = cuts;
        copy.branching = branching;
        return copy;
    }

    /**
     * Returns a covering problem: no cost is negative, and each non-empty part of a column is a column that costs no
     * more. Rows may then be covered too often in the LP, which keeps weights non-negative and converges faster. In a
     * solution the overlaps are cut away, and a column that was cut keeps its cost and its value.
     *
     * @param pricers called at most once for each thread
     */
    public static SetProblem covering(int rowCount, Costs costs, Supplier<? extends Pricer> pricers) {
        return covering(rowCount, costs, List.of(Subproblem.priced(pricers)));
    }

    /**
     * Returns a covering problem with these kinds of column. Among several, a minimum count makes it partitioning. If
     * columns are listed, their parts need not be; the problem then takes no pricer, range, constraint, cuts or minimum
     * count.
     */
    public static SetProblem covering(int rowCount, Costs costs, List<Subproblem> subproblems) {
        return of(rowCount, true, costs, subproblems);
    }

    /**
     * Returns a partitioning problem, which assumes nothing of its columns. Its pricer must take negative weights.
     *
     * @param pricers called at most once for each thread
     */
    public static SetProblem partitioning(int rowCount, Costs costs, Supplier<? extends Pricer> pricers) {
        return partitioning(rowCount, costs, List.of(Subproblem.priced(pricers)));
    }

    /** Returns a partitioning problem with these kinds of column. */
    public static SetProblem partitioning(int rowCount, Costs costs, List<Subproblem> subproblems) {
        return of(rowCount, false, costs, subproblems);
    }

    /**
     * Returns this problem with the number of chosen columns held in a range, ends included. Any cover can be padded,
     * so a minimum above 1 turns a covering problem into a partitioning one, whose pricer sees negative weights.
     */
    public SetProblem withSetCount(int min, int max) {
        requireRange("counts", min, max);
        SetProblem copy = copy(this.min, this.max, min <= 1);
        copy.minSets = min;
        copy.maxSets = max;
        return copy;
    }

    /**
     * Returns this problem with each row held exactly as often as its demand. A column may then be used many times.
     * The pricer must respect {@link Groups#limit}, and may see negative weights below the root.
     */
    public SetProblem withDemands(int... demands) {
        int[] checked = checkedRanges(demands, demands);
        return copy(checked, checked, true);
    }

    /**
     * Returns this problem with each row held between so many and so many times. It is then a partitioning one. A
     * maximum of {@link Integer#MAX_VALUE} stands for none. With a pricer, then also give {@link #withSetCount} a
     * maximum, since each column that a solution may have weakens the bounds a little.
     */
    public SetProblem withRanges(int[] min, int[] max) {
        return copy(checkedRanges(min, max), max.clone(), false);
    }

    private int[] checkedRanges(int[] least, int[] most) {
        if (least.length != rowCount() || most.length != rowCount()) {
            throw new IllegalArgumentException(
                    (least.length != rowCount() ? least : most).length + " numbers for " + rowCount() + " rows");
        }
        for (int row = 0; row < least.length; row++) {
            requireRange("times for row " + row, least[row], most[row]);
        }
        return least.clone();
    }

    static void requireRange(String what, int min, int max) {
        if (min < 0 || min > max) {
            throw new IllegalArgumentException("not a range of " + what + ": " + min + " to " + max);
        }
    }

    /** Returns this problem with one more constraint that each solution must meet. It is then a partitioning one. */
    public SetProblem withConstraint(Constraint constraint) {
        SetProblem copy = copy(min, max, false);
        copy.constraints = Stream.concat(constraints.stream(), Stream.of(Objects.requireNonNull(constraint)))
                .toList();
        return copy;
    }

    /**
     * Returns this problem with cuts of your own, in place of any before: constraints that every solution meets anyway.
     *
     * @param separator is given the LP's columns and their values, by any thread, and returns cuts that they may
     *     violate
     * @throws IllegalArgumentException if this is a covering problem with listed columns
     */
    public SetProblem withCuts(Function<Map<Column, Double>, List<Constraint>> separator) {
        SetProblem copy = copy(min, max, !hasList());
        copy.cuts = Objects.requireNonNull(separator);
        return copy;
    }

    /**
     * Returns this problem with branching on your own quantities, in place of any before. While a pricer is in use,
     * Ryan-Foster branching follows only when none of them has a fractional total. Below a {@linkplain Pricer#list
     * list} the two compete.
     *
     * @param candidates is given the LP's columns and their values, by any thread, and returns quantities to choose
     *     from
     */
    public SetProblem withBranching(Function<Map<Column, Double>, ? extends List<? extends Quantity>> candidates) {
        SetProblem copy = copy(min, max, true);
        copy.branching = Objects.requireNonNull(candidates);
        return copy;
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return min.length;
    }

    /** Tells whether the LP may cover a row more often than it demands. */
    public boolean isCovering() {
        return covering;
    }

    /** Returns the kind of costs. */
    public Costs costs() {
        return costs;
    }

    /** Returns the least number of columns in a solution. */
    public int minSets() {
        return minSets;
    }

    /** Returns the greatest number of columns in a solution, which is at most the sum of the rows' demands. */
    public int maxSets() {
        return (int) Math.min(maxSets, Arrays.stream(max).asLongStream().sum());
    }

    /**
     * Returns a pricer of the first subproblem, for one thread.
     *
     * @throws IllegalStateException if its columns are listed
     */
    public Pricer newPricer() {
        Supplier<? extends Pricer> pricers = kinds.get(0).pricers();
        if (pricers == null) {
            throw new IllegalStateException("the columns are listed, so there is no pricer");
        }
        return pricers.get();
    }

    EngineModel model() {
        List<Constraint> all = new ArrayList<>(constraints);
        all.add(count(SetCount.ALL, minSets, maxSets));
        for (int k = 0; k < kinds.size(); k++) {
            all.add(count(k, kinds.get(k).min(), kinds.get(k).max()));
        }
        return new EngineModel(min, max, covering, costs, kinds, all, cuts, branching);
    }

    /**
     * Returns the constraint on a number of sets. A maximum of {@link Integer#MAX_VALUE} means none. It is kept as a
     * real limit only if some row has no maximum either, since a Lagrangian bound needs a finite number of sets.
     */
    private Constraint count(int subproblem, int least, int most) {
        boolean open = most == Integer.MAX_VALUE
                && IntStream.range(0, rowCount()).allMatch(row -> max[row] < most || min[row] == most);
        return new Constraint(new SetCount(subproblem), least, open ? Long.MAX_VALUE : most);
    }
}

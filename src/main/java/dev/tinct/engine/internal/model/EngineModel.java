package dev.tinct.engine.internal.model;

import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.Costs;
import dev.tinct.engine.Pricer;
import dev.tinct.engine.Quantity;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A problem as the engine's machinery sees it. */
public final class EngineModel {

    private final int[] min;
    private final int[] max;
    private final boolean covering;
    private final Costs costs;
    private final List<ColumnKind> kinds;
    private final List<Constraint> constraints;
    private final @Nullable Function<Map<Column, Double>, List<Constraint>> cuts;
    private final @Nullable Function<Map<Column, Double>, ? extends List<? extends Quantity>> branching;
    private final RowGroup[] singles;
    private final boolean eachRowOnce;
    private final boolean unitCover;
    private boolean certified;

    public EngineModel(
            int[] min,
            int[] max,
            boolean covering,
            Costs costs,
            List<ColumnKind> kinds,
            List<Constraint> constraints,
            @Nullable Function<Map<Column, Double>, List<Constraint>> cuts,
            @Nullable Function<Map<Column, Double>, ? extends List<? extends Quantity>> branching) {
        this.min = min;
        this.max = max;
        this.covering = covering;
        this.costs = costs;
        this.kinds = kinds;
        this.constraints = List.copyOf(constraints);
        this.cuts = cuts;
        this.branching = branching;
        singles = IntStream.range(0, min.length).mapToObj(RowGroup::new).toArray(RowGroup[]::new);
        eachRowOnce = IntStream.range(0, min.length).allMatch(row -> min[row] == 1 && max[row] == 1);
        unitCover = isPlainUnitCover()
                && kinds.size() == 1
                && constraints.stream().allMatch(count -> count.min() <= 1 && count.max() >= min.length);
    }

    /**
     * Returns the cover of some rows by columns of cost 1, in which each bound must be one that a certificate can
     * state.
     */
    public static EngineModel certifiedCover(int rowCount, Supplier<? extends Pricer> pricers) {
        int[] once = new int[rowCount];
        Arrays.fill(once, 1);
        List<ColumnKind> kinds = List.of(new ColumnKind(pricers, List.of(), 0, Integer.MAX_VALUE));
        EngineModel model = new EngineModel(once, once, true, Costs.UNIT, kinds, List.of(), null, null);
        model.certified = true;
        return model;
    }

    /** Tells whether only Farley's bound may be used, on weights short enough to write down. */
    public boolean isCertified() {
        return certified;
    }

    /** Tells whether each row is held exactly once in a solution. */
    public boolean holdsEachRowOnce() {
        return eachRowOnce;
    }

    /** Tells whether it is nothing but a cover by columns of cost 1, for which Farley's bound is as good as any. */
    public boolean isUnitCover() {
        return unitCover;
    }

    public int rowCount() {
        return min.length;
    }

    public int min(int row) {
        return min[row];
    }

    public int max(int row) {
        return max[row];
    }

    /** Tells whether the LP, too, holds a row exactly once. */
    public boolean isExactlyOnce(int row) {
        return !covering && min[row] == 1 && max[row] == 1;
    }

    public boolean isCovering() {
        return covering;
    }

    /** Tells whether no row has a minimum. */
    public boolean isPacking() {
        return Arrays.stream(min).allMatch(least -> least == 0);
    }

    public Costs costs() {
        return costs;
    }

    public int subproblemCount() {
        return kinds.size();
    }

    public ColumnKind kind(int subproblem) {
        return kinds.get(subproblem);
    }

    public boolean isListed() {
        return kinds.stream().allMatch(ColumnKind::isListed);
    }

    /** Returns the constraints of the problem, those on the counts among them. */
    public List<Constraint> constraints() {
        return constraints;
    }

    public RowGroup single(int row) {
        return singles[row];
    }

    /** Tells whether a pricer may be told of quantities. */
    public boolean hasQuantities() {
        return cuts != null
                || branching != null
                || constraints.stream().anyMatch(c -> !(c.quantity() instanceof SetCount));
    }

    /** Tells whether this is the kind of problem for which {@link Pricer#enumerate} is called. */
    public boolean isPlainUnitCover() {
        return covering
                && costs == Costs.UNIT
                && !hasQuantities()
                && Arrays.stream(max).allMatch(times -> times == 1);
    }

    public List<Constraint> cuts(Map<Column, Double> lp) {
        return cuts == null ? List.of() : List.copyOf(cuts.apply(Collections.unmodifiableMap(lp)));
    }

    public List<? extends Quantity> branchingCandidates(Map<Column, Double> lp) {
        return branching == null ? List.of() : List.copyOf(branching.apply(Collections.unmodifiableMap(lp)));
    }

    /** Returns a column's quantity, and checks that a user's is within the limit that the weights allow for. */
    public static int measure(Quantity quantity, Column column) {
        int amount = quantity.of(column);
        if (Math.abs((long) amount) > GainRange.MAX_ENTRY && !(quantity instanceof EngineQuantity)) {
            throw new IllegalArgumentException("the quantity " + quantity + " is " + amount + " for the column "
                    + column + ", which is above 2^20 in magnitude; give it in a larger unit");
        }
        return amount;
    }

    /** Says why a column cannot belong to the problem, or returns null. */
    public @Nullable String fault(Column column) {
        double cost = column.cost();
        if (column.row(column.size() - 1) >= rowCount()) {
            return "has a row beyond the problem's " + rowCount();
        }
        if (column.subproblem() >= kinds.size()) {
            return "is of a subproblem beyond the problem's " + kinds.size();
        }
        if ((costs == Costs.UNIT && cost != 1) || (costs == Costs.INTEGER && cost % 1 != 0)) {
            return "does not fit Costs." + costs;
        }
        return covering && cost < 0 ? "has a negative cost, which covering does not allow" : null;
    }

    /** Returns the column, unless it cannot belong to the problem. */
    public Column require(Column column, String origin) {
        String fault = fault(column);
        if (fault != null) {
            throw new IllegalArgumentException("the " + origin + " column " + column + " " + fault);
        }
        return column;
    }

    /** Returns the listed columns of a subproblem. */
    public List<Column> listed(int subproblem) {
        return kinds.get(subproblem).columns().stream()
                .map(column -> require(column.inSubproblem(subproblem), "listed"))
                .toList();
    }

    public List<Column> allListed() {
        return IntStream.range(0, kinds.size())
                .mapToObj(this::listed)
                .flatMap(List::stream)
                .toList();
    }

    /** Says why these uses of columns are no solution, or returns null. */
    public @Nullable String flaw(Map<Column, Long> uses) {
        BigInteger[] times = new BigInteger[rowCount()];
        Arrays.fill(times, BigInteger.ZERO);
        uses.forEach((column, count) -> {
            for (int i = 0; i < column.size(); i++) {
                times[column.row(i)] = times[column.row(i)].add(product(count, column.coefficient(i)));
            }
        });
        for (int row = 0; row < times.length; row++) {
            if (!isWithin(times[row], min[row], max[row])) {
                String wanted =
                        min[row] < max[row] ? min[row] + " to " + max[row] : min[row] == 1 ? "once" : "" + min[row];
                return "holds row " + row + " " + times[row] + " times, not " + wanted;
            }
        }
        for (Constraint constraint : constraints) {
            BigInteger total = uses.entrySet().stream()
                    .map(use -> product(use.getValue(), measure(constraint.quantity(), use.getKey())))
                    .reduce(BigInteger.ZERO, BigInteger::add);
            if (!isWithin(total, constraint.min(), constraint.max())) {
                return constraint.quantity() instanceof SetCount count
                        ? "has " + total + " columns"
                                + (count.subproblem() < 0 ? "" : " of subproblem " + count.subproblem()) + ", not "
                                + constraint.min() + " to " + constraint.max()
                        : "has a total of " + total + " in " + constraint;
            }
        }
        return null;
    }

    private static BigInteger product(long count, int entry) {
        return BigInteger.valueOf(count).multiply(BigInteger.valueOf(entry));
    }

    /** The least and the greatest long stand for no bound. */
    private static boolean isWithin(BigInteger total, long least, long most) {
        return (least == Long.MIN_VALUE || total.compareTo(BigInteger.valueOf(least)) >= 0)
                && (most == Long.MAX_VALUE || total.compareTo(BigInteger.valueOf(most)) <= 0);
    }

    /** Returns the cost of a solution, summed exactly and then rounded once, since large terms may cancel. */
    public static double cost(Map<Column, Long> uses) {
        return uses.entrySet().stream()
                .map(use -> new BigDecimal(use.getKey().cost()).multiply(BigDecimal.valueOf(use.getValue())))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }
}

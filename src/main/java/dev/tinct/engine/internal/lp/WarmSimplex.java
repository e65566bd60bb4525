package dev.tinct.engine.internal.lp;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkMeter;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The simplex method, on an explicit inverse if the LP is small, and else on LU factors. Unlike GLOP it starts from a
 * given basis, shows its tableau to trials, and costs nothing to call. Each phase works on a perturbed problem, and the
 * other phase then repairs what taking the perturbation away has broken.
 */
public final class WarmSimplex implements LpSolver {
    private static final double FEASIBILITY = 1e-9;

    /**
     * The first perturbation of a value, and of a cost over the largest dual. Each pass has a hundredth of the last.
     */
    private static final double PERTURBATION = 1e-6;

    private static final int MAX_PASSES = 8;
    private static final int MAX_PIVOTS_PER_ROW = 60;

    /** The relative error of the duals at which the inverse is computed anew. */
    private static final double MAX_DRIFT = 1e-9;

    /** What doubles can resolve, over the largest dual or value. */
    private static final double RESOLUTION = 4e-15;

    private final SplittableRandom random = new SplittableRandom(1);
    private final double feasibility;
    private final Controls controls;
    private SimplexState t;

    private WarmSimplex(SimplexState state, Controls controls) {
        this.controls = controls;
        t = state;
        double largest = 0;
        for (int i = 0; i < t.m; i++) {
            largest = Math.max(largest, Double.isFinite(t.lower(i)) ? Math.abs(t.lower(i)) : 0);
        }
        feasibility = FEASIBILITY + 100 * RESOLUTION * largest;
    }

    /**
     * Starts as near to a basis as the columns allow.
     *
     * @param tight by row: whether its logical variable is not basic
     * @param atUpper by row: whether it is then at its upper bound
     */
    public static WarmSimplex from(
            LpModel model, int[] basicColumns, IntPredicate tight, IntPredicate atUpper, Controls controls) {
        return new WarmSimplex(factor(model, basicColumns, tight, atUpper, controls), controls);
    }

    private static SimplexState factor(
            LpModel model, int[] columns, IntPredicate tight, IntPredicate atUpper, Controls controls) {
        return model.rowCount() >= controls.number(Param.SPARSE_MIN_ROWS) && controls.use(Param.SPARSE_FACTORS)
                ? eliminate(model, columns, tight, atUpper)
                : invert(model, columns, tight, atUpper);
    }

    /** Each column that is independent takes the place of the logical in its pivot's row. */
    private static SimplexState eliminate(LpModel model, int[] columns, IntPredicate tight, IntPredicate atUpper) {
        int m = model.rowCount();
        int[] variables = IntStream.concat(
                        IntStream.range(0, m).filter(tight.negate()),
                        Arrays.stream(columns).map(j -> m + j))
                .toArray();
        Elimination.Result factors = Elimination.factor(model, variables);
        int[] head = IntStream.range(0, m).toArray();
        SimplexState t = new SimplexState(model, new SparseInverse(factors, head.clone()));
        for (int i = 0; i < variables.length; i++) {
            if (factors.pivotRows()[i] >= 0) {
                head[factors.pivotRows()[i]] = variables[i];
            }
        }
        t.load(head, atUpper);
        return t;
    }

    /**
     * Brings the columns into the basis of all logicals, the shortest first, which keeps the inverse sparse longest.
     */
    private static SimplexState invert(LpModel model, int[] columns, IntPredicate tight, IntPredicate atUpper) {
        DenseInverse inverse = new DenseInverse(model.rowCount());
        SimplexState t = new SimplexState(model, inverse);
        int[] starts = model.starts;
        IntArrays.mergeSort(columns, (a, b) -> (starts[a + 1] - starts[a]) - (starts[b + 1] - starts[b]));
        boolean[] open = new boolean[t.m];
        for (int row = 0; row < t.m; row++) {
            open[row] = tight.test(row);
        }
        for (int column : columns) {
            int row = inverse.admit(t.column(t.m + column), open);
            if (row >= 0) {
                t.rest(row, atUpper.test(row));
                t.place(t.m + column, row);
            }
        }
        return t;
    }

    private int[] basicColumns() {
        return Arrays.stream(t.head).filter(v -> v >= t.m).map(v -> v - t.m).toArray();
    }

    private void refactor() {
        SimplexState old = t;
        t = factor(old.model, basicColumns(), row -> old.positions[row] < 0, row -> old.directions[row] < 0, controls);
        t.pivots = old.pivots;
    }

    @Override
    public boolean solve(double tolerance, Budget budget) {
        t.admitNewColumns();
        WorkMeter meter = WorkMeter.of(budget);
        double perturbation = PERTURBATION;
        boolean optimal = false;
        for (int pass = 0; pass < MAX_PASSES && !optimal && !meter.isStopped(); pass++) {
            if (t.computeReducedCosts() > MAX_DRIFT) {
                refactor();
                t.computeReducedCosts();
            }
            t.computeValues();
            double largest = t.largestDual();
            double slack = Math.max(tolerance, RESOLUTION * largest * (1 << pass));
            boolean feasible = IntStream.range(0, t.m).allMatch(p -> Math.abs(t.violation(p)) <= feasibility);
            optimal = feasible && isDualFeasible(2 * slack);
            if (!optimal
                    && !(feasible ? primal(perturbation, slack, meter) : dual(perturbation * largest, slack, meter))) {
                refactor();
            }
            perturbation /= pass % 2 == 0 ? 1 : 100;
        }
        meter.spend(t.takeWork());
        meter.flush();
        return optimal;
    }

    private boolean isDualFeasible(double tolerance) {
        for (int v = 0; v < t.directions.length; v++) {
            if (!(t.directions[v] * t.reducedCosts[v] >= -tolerance)) {
                return false;
            }
        }
        return true;
    }

    private boolean primal(double perturbation, double tolerance, WorkMeter meter) {
        PrimalPhase phase = new PrimalPhase(t, feasibility / 2, tolerance);
        phase.perturb(perturbation, random);
        return phase.run(MAX_PIVOTS_PER_ROW * (t.m + 10), meter);
    }

    private boolean dual(double perturbation, double tolerance, WorkMeter meter) {
        DualPhase phase = new DualPhase(t, feasibility / 2, tolerance);
        phase.perturb(perturbation + tolerance, random);
        return phase.run(MAX_PIVOTS_PER_ROW * (t.m + 10), meter);
    }

    @Override
    public Optional<SolvedBasis> basis(double unit) {
        t.admitNewColumns();
        return Optional.of(new ShiftedBasis(t, unit));
    }

    @Override
    public LpSolver withRows(LpModel larger) {
        int size = larger.rowCount();
        int[] head = IntStream.range(0, size)
                .map(p -> p >= t.m ? p : t.head[p] < t.m ? t.head[p] : t.head[p] + size - t.m)
                .toArray();
        IntPredicate atUpper = row -> row < t.m && t.directions[row] < 0;
        BasisInverse inverse = t.inverse.extended(larger, head);
        if (inverse == null) {
            return from(larger, basicColumns(), row -> row < t.m && t.positions[row] < 0, atUpper, controls);
        }
        SimplexState next = new SimplexState(larger, inverse);
        next.load(head, atUpper);
        return new WarmSimplex(next, controls);
    }

    @Override
    public void keepColumns(LpModel smaller, int[] kept) {
        t.admitNewColumns();
        for (int j = 0; j < kept.length; j++) {
            int old = t.m + kept[j];
            t.reducedCosts[t.m + j] = t.reducedCosts[old];
            t.directions[t.m + j] = t.directions[old];
            t.positions[t.m + j] = t.positions[old];
            if (t.positions[old] >= 0) {
                t.head[t.positions[old]] = t.m + j;
            }
        }
        t.shrink(smaller);
    }

    @Override
    public double value(int column) {
        return isBasic(column) ? t.values[t.positions[t.m + column]] : 0;
    }

    @Override
    public double dual(int row) {
        return t.reducedCosts[row];
    }

    @Override
    public double reducedCost(int column) {
        return t.m + column < t.positions.length ? t.reducedCosts[t.m + column] : 0;
    }

    @Override
    public boolean isBasic(int column) {
        return t.m + column < t.positions.length && t.positions[t.m + column] >= 0;
    }

    @Override
    public boolean isSlack(int row) {
        return t.positions[row] >= 0;
    }

    @Override
    public long takePivots() {
        long pivots = t.pivots;
        t.pivots = 0;
        return pivots;
    }

    @Override
    public void close() {}
}

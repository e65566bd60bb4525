package dev.tinct.engine.internal.master;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.internal.lp.LpSolver;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.state.EffortCounters;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves the LP of one node over the columns found so far, and keeps the useful ones for its children. */
public final class RestrictedMaster implements AutoCloseable {

    private static final double BOX_GROWTH = 4;

    private final EffortCounters counters;
    private final LpSolvers solvers;
    private final BoxedProgram program;
    private LpSolver solver;
    private double objectiveAtLastPurge = Double.POSITIVE_INFINITY;

    /** Loads a start. A basic column that is not allowed stays, fixed at zero, for the dual simplex to drive out. */
    public RestrictedMaster(
            MasterRows rows, MasterStart start, Predicate<Column> allowed, double width, LpSolvers solvers) {
        long begin = System.nanoTime();
        this.solvers = solvers;
        counters = solvers.state().counters();
        program = new BoxedProgram(rows, start, width, counters.controls);
        int[] basic = program.load(start, allowed);
        solver = solvers.first(
                program.lp(),
                basic,
                row -> program.isTight(row, start),
                row -> start.state(rows, row).dual() < 0);
        counters.masterNanos.addAndGet(System.nanoTime() - begin);
    }

    /** Moves the box to these duals. */
    public void recenter(double[] duals) {
        program.moveBox(duals, 1);
        objectiveAtLastPurge = Double.POSITIVE_INFINITY;
    }

    /** Moves the box to these duals, and widens it. */
    public void widen(double[] duals) {
        program.moveBox(duals, BOX_GROWTH);
        objectiveAtLastPurge = Double.POSITIVE_INFINITY;
    }

    public MasterRows rows() {
        return program.rows();
    }

    /** Adds a column unless it is there, and tells whether it did. */
    public boolean add(Column column) {
        return program.add(column);
    }

    public boolean contains(Column column) {
        return program.contains(column);
    }

    /** Returns the columns that the LP may use. */
    public List<Column> columns() {
        return IntStream.range(0, program.columns().size())
                .filter(program.lp()::isEnabled)
                .mapToObj(program.columns()::get)
                .filter(Objects::nonNull)
                .toList();
    }

    public void addCuts(List<Constraint> cuts) {
        long begin = System.nanoTime();
        program.addCuts(cuts);
        counters.controls.tally().cuts.addAndGet(cuts.size());
        LpSolver old = solver;
        solver = old.withRows(program.lp());
        old.close();
        objectiveAtLastPurge = Double.POSITIVE_INFINITY;
        counters.masterNanos.addAndGet(System.nanoTime() - begin);
    }

    /** Returns the means to estimate what decisions gain over the last solve, in units of the node's gap. */
    public Optional<MasterTrials> trials(double gap, Budget budget) {
        return solvers.basis(solver, program.lp(), gap, budget)
                .map(basis -> new MasterTrials(basis, program.columns(), counters, budget));
    }

    /** Solves the LP, with GLOP if our own simplex fails. Returns null if that fails too, or the budget ends. */
    public @Nullable MasterPoint solve(double tolerance, Budget budget) {
        return counters.controls
                .clock()
                .time(Phase.MASTER, () -> Optional.ofNullable(optimize(tolerance, budget)))
                .orElse(null);
    }

    private @Nullable MasterPoint optimize(double tolerance, Budget budget) {
        long begin = System.nanoTime();
        boolean solved = solver.solve(tolerance, budget);
        if (!solved && !budget.isExhausted()) {
            solver.close();
            solver = solvers.glop(program.lp());
            solved = solver.solve(tolerance, budget);
        }
        MasterPoint point = solved ? read() : null;
        counters.controls.tally().solved(solver.takePivots());
        counters.mostColumns.accumulateAndGet(program.realCount(), Math::max);
        if (point != null
                && program.realCount() > 1.5 * capacity()
                && point.objective() < objectiveAtLastPurge - tolerance
                && counters.controls.use(Param.PURGE)) {
            objectiveAtLastPurge = point.objective(); // So that dropping and finding columns cannot cycle.
            int[] kept = useful();
            program.keep(kept);
            solver.keepColumns(program.lp(), kept);
        }
        budget.spend(100L * program.columns().size());
        counters.masterNanos.addAndGet(System.nanoTime() - begin);
        return point;
    }

    private @Nullable MasterPoint read() {
        Map<Column, Double> support = new LinkedHashMap<>();
        double objective = rows().fixedCost();
        boolean boxed = false;
        for (int j = 0; j < program.columns().size(); j++) {
            double value = solver.value(j);
            Column column = program.columns().get(j);
            if (value > MasterPoint.INTEGRALITY / 100 && program.lp().isEnabled(j)) {
                objective += value * program.cost(j);
                boxed |= column == null && !program.isIdle(j);
                if (column != null) {
                    support.put(column, value);
                }
            }
        }
        double[] duals = new double[rows().size()];
        Arrays.setAll(duals, this::dual);
        if (!Double.isFinite(objective) || !Arrays.stream(duals).allMatch(Double::isFinite)) {
            return null;
        }
        return new MasterPoint(objective, duals, support, boxed);
    }

    private double dual(int row) {
        return program.dual(row, solver::dual);
    }

    private int capacity() {
        return (int) Math.min(
                Integer.MAX_VALUE,
                counters.controls.number(Param.SPARE_COLUMNS)
                        + (long) counters.controls.number(Param.COLUMNS_PER_ROW) * rows().size());
    }

    /** Returns the box, the basis, and as many columns of least reduced cost as there is room for. */
    private int[] useful() {
        double[] costs = IntStream.range(0, program.columns().size())
                .filter(j -> program.columns().get(j) != null && program.lp().isEnabled(j))
                .mapToDouble(solver::reducedCost)
                .sorted()
                .toArray();
        double highest = costs.length > capacity() ? costs[capacity()] : Double.POSITIVE_INFINITY;
        IntArrayList kept = new IntArrayList();
        int room = capacity();
        for (int j = program.columns().size() - 1; j >= 0; j--) {
            if (program.columns().get(j) == null
                    || solver.isBasic(j)
                    || (program.lp().isEnabled(j)
                            && (solver.reducedCost(j) < highest || (solver.reducedCost(j) == highest && room-- > 0)))) {
                kept.add(j);
            }
        }
        return IntArrays.reverse(kept.toIntArray());
    }

    /** Returns the state after the last solve. */
    public MasterStart snapshot() {
        return snapshot(false);
    }

    /** Does the same, and may hand on the box as it is, in place of one around the last duals. */
    public MasterStart snapshot(boolean keepsBox) {
        MasterRows rows = rows();
        List<Column> basic = new ArrayList<>();
        List<Column> others = new ArrayList<>();
        BitSet basicSides = new BitSet();
        BitSet idle = new BitSet();
        for (int j : useful()) {
            Column column = program.columns().get(j);
            if (column != null) {
                (solver.isBasic(j) ? basic : others).add(column);
            } else if (solver.isBasic(j) && program.isIdle(j)) {
                idle.set(program.boxSide(j) / 2);
            } else if (solver.isBasic(j)) {
                basicSides.set(program.boxSide(j));
            }
        }
        List<MasterStart.RowState> fixedRows = new ArrayList<>();
        Map<Constraint, MasterStart.RowState> extraRows = new HashMap<>();
        List<Constraint> cuts = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            MasterStart.RowState state = new MasterStart.RowState(
                    keepsBox ? program.center(row) : dual(row),
                    solver.isSlack(row) || idle.get(row),
                    basicSides.get(2 * row),
                    basicSides.get(2 * row + 1));
            if (row < rows.firstExtra()) {
                fixedRows.add(state);
            } else if (!state.slack() && extraRows.putIfAbsent(rows.extra(row), state) == null && rows.isCut(row)) {
                cuts.add(rows.extra(row));
            }
        }
        int basicCount = basic.size();
        basic.addAll(others);
        return new MasterStart(basic, basicCount, fixedRows, extraRows, cuts, 0, keepsBox);
    }

    @Override
    public void close() {
        solver.close();
    }
}

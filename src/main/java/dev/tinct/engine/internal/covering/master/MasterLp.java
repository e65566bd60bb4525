package dev.tinct.engine.internal.covering.master;

import static dev.tinct.engine.internal.tree.LpSolution.EPSILON;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Tally;
import dev.tinct.engine.Column;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.internal.branching.Grouping;
import dev.tinct.engine.internal.tree.LpSolution;
import dev.tinct.ortools.LinearProgram;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The master's linear program, with one variable s_i for the column in each slot:
 *
 * <pre>
 * minimize  sum s_i + penalty * (sum of slacks)
 * HNC       sum over the columns i that hold v of s_i, + slack  &gt;= 1, for each row v
 * HSN       min &lt;= sum s_i + slack &lt;= max
 * </pre>
 *
 * The slacks keep it feasible whatever the columns. The solver is created on first need, and anew after a failure.
 */
public final class MasterLp implements AutoCloseable {
    private static final double FIRST_PENALTY = 2;
    private static final double PENALTY_GROWTH = 8;

    /** Beyond this, a penalty would drown the costs in rounding errors. */
    private static final double MAX_PENALTY = 1e7;

    private final SetProblem problem;
    private final Supplier<LinearProgram> programs;
    private final int countRow;
    private final Tally tally;
    private final int slackCount;
    private final List<Column> columns = new ArrayList<>();
    private final BitSet disabled = new BitSet();
    private @Nullable LinearProgram program;
    private double penalty = FIRST_PENALTY;
    private int minCount;
    private int maxCount;

    MasterLp(SetProblem problem, Supplier<LinearProgram> programs, Tally tally) {
        this.tally = tally;
        this.problem = problem;
        this.programs = programs;
        countRow = problem.rowCount();
        slackCount = countRow + 1;
        maxCount = problem.maxSets();
    }

    /** Sets the two sides of the HSN row. */
    public void setCountRange(int min, int max) {
        minCount = min;
        maxCount = max;
        if (program != null) {
            boundCountRow(program);
        }
    }

    public int minCount() {
        return minCount;
    }

    private void boundCountRow(LinearProgram target) {
        target.setRowBounds(
                countRow,
                minCount <= 1 ? Double.NEGATIVE_INFINITY : minCount,
                maxCount >= problem.rowCount() ? Double.POSITIVE_INFINITY : maxCount);
    }

    void setColumn(int slot, Column column) {
        if (slot == columns.size()) {
            columns.add(column);
        } else {
            columns.set(slot, column);
        }
        disabled.clear(slot);
        if (program != null) {
            load(program, slot);
        }
    }

    private void load(LinearProgram target, int slot) {
        Column column = columns.get(slot);
        int[] rows = Arrays.copyOf(column.rows(), column.size() + 1);
        rows[column.size()] = countRow;
        target.setColumn(slackCount + slot, 1, rows);
    }

    void setEnabled(int slot, boolean enabled) {
        disabled.set(slot, !enabled);
        if (program != null) {
            program.setEnabled(slackCount + slot, enabled);
        }
    }

    /** Makes the slacks dearer; returns false if they are as dear as they can be. */
    public boolean raisePenalty() {
        boolean room = penalty < MAX_PENALTY;
        if (room) {
            setPenalty(PENALTY_GROWTH * penalty);
        }
        return room;
    }

    public void resetPenalty() {
        if (penalty > FIRST_PENALTY) {
            setPenalty(FIRST_PENALTY);
        }
    }

    private void setPenalty(double value) {
        penalty = value;
        for (int slack = 0; program != null && slack < slackCount; slack++) {
            program.setCost(slack, penalty);
        }
    }

    /** Solves warm, and if that fails, cold. Returns null if both fail or the budget ends. */
    @Nullable
    LpSolution solve(Budget budget) {
        for (int attempt = 0; attempt < 2 && !budget.isExhausted(); attempt++) {
            if (program == null || attempt > 0 || program.isCluttered()) {
                close();
                program = build();
            }
            LinearProgram.Optimum optimum = program.solve(budget);
            if (optimum != null && Arrays.stream(optimum.duals()).allMatch(Double::isFinite)) {
                tally.solved(program.lastPivots());
                return read(optimum);
            }
        }
        return null;
    }

    private LinearProgram build() {
        LinearProgram fresh = programs.get();
        for (int row = 0; row <= countRow; row++) {
            fresh.addRow(1, Double.POSITIVE_INFINITY);
            fresh.setColumn(row, penalty, new int[] {row});
        }
        boundCountRow(fresh);
        for (int slot = 0; slot < columns.size(); slot++) {
            load(fresh, slot);
        }
        disabled.stream().forEach(slot -> fresh.setEnabled(slackCount + slot, false));
        return fresh;
    }

    private LpSolution read(LinearProgram.Optimum optimum) {
        List<Column> support = new ArrayList<>();
        DoubleArrayList values = new DoubleArrayList();
        for (int slot = 0; slot < columns.size(); slot++) {
            double value = optimum.values()[slackCount + slot];
            if (value > EPSILON / 100 && !disabled.get(slot)) {
                support.add(columns.get(slot));
                values.add(value);
            }
        }
        return new LpSolution(
                optimum.objective(),
                Arrays.copyOf(optimum.duals(), countRow),
                optimum.duals()[countRow],
                support,
                values.toDoubleArray(),
                Arrays.stream(optimum.values(), 0, slackCount).sum() > EPSILON);
    }

    /**
     * Solves a node at which every column is a single group: each group takes its own column, or the slack. This needs
     * no solver, so the tree reaches its answer even if every LP above fails.
     */
    LpSolution solveByInspection(Grouping groups) {
        @Nullable Column[] own = new Column[groups.count()];
        for (int slot = disabled.nextClearBit(0); slot < columns.size(); slot = disabled.nextClearBit(slot + 1)) {
            own[groups.groupOf(columns.get(slot).row(0))] = columns.get(slot);
        }
        double[] duals = new double[countRow];
        for (int group = 0; group < own.length; group++) {
            duals[groups.leader(group)] = own[group] == null ? penalty : 1;
        }
        List<Column> support = Arrays.stream(own).filter(Objects::nonNull).toList();
        double[] values = new double[support.size()];
        Arrays.fill(values, 1);
        return new LpSolution(Arrays.stream(duals).sum(), duals, 0, support, values, support.size() < own.length);
    }

    @Override
    public void close() {
        if (program != null) {
            program.close();
            program = null;
        }
    }
}

package dev.tinct.engine.internal.lp;

import dev.tinct.control.Budget;
import dev.tinct.ortools.GlopProgram;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * GLOP as an {@link LpSolver}. It keeps its basis while columns come and go, since a new one takes the place of one
 * that was dropped. It starts cold when rows come. Until its first optimum all its numbers are 0, since the budget may
 * end before that.
 */
public final class GlopSolver implements LpSolver {
    /** The largest cost is scaled to at most 2 to this power. More resolves smaller costs, and fails more often. */
    private static final int COST_BITS = 10;

    /** GLOP's own tolerance on reduced costs, which is absolute. */
    private static final double TOLERANCE = 1e-8;

    private LpModel model;
    private @Nullable GlopProgram program;
    /** By column: its place in the program. */
    private IntArrayList slots = new IntArrayList();

    private final IntArrayList freeSlots = new IntArrayList();
    private double[] values = {};
    private double[] duals = {};
    private long pivots;

    public GlopSolver(LpModel model) {
        this.model = model;
    }

    @Override
    public boolean solve(double tolerance, Budget budget) {
        double scale = scale(tolerance);
        if (program != null && program.isCluttered()) {
            close();
        }
        boolean warm = program != null;
        GlopProgram.Optimum optimum = load(scale).solve(budget);
        if (optimum == null || !Arrays.stream(optimum.duals()).allMatch(Double::isFinite)) {
            close();
            return warm && !budget.isExhausted() && solve(tolerance, budget);
        }
        pivots += optimum.pivots();
        values = slots.intStream().mapToDouble(slot -> optimum.values()[slot]).toArray();
        duals = Arrays.stream(optimum.duals()).map(dual -> dual / scale).toArray();
        return true;
    }

    /** Brings the largest cost to 1, or as much higher as the tolerance needs. */
    private double scale(double tolerance) {
        double largest = Arrays.stream(model.costs, 0, model.columnCount())
                .map(Math::abs)
                .max()
                .orElse(0);
        int needed = Math.getExponent(largest * TOLERANCE / tolerance) + 1;
        return largest == 0 ? 1 : Math.scalb(1.0, Math.max(0, Math.min(needed, COST_BITS)) - Math.getExponent(largest));
    }

    private GlopProgram load(double scale) {
        if (program == null) {
            program = new GlopProgram();
            for (int row = 0; row < model.rowCount(); row++) {
                program.addRow(model.lower[row], model.upper[row]);
            }
        }
        for (int column = slots.size(); column < model.columnCount(); column++) {
            int from = model.starts[column];
            int to = model.starts[column + 1];
            slots.add(freeSlots.isEmpty() ? program.columnCount() : freeSlots.popInt());
            program.setColumn(
                    slots.getInt(column),
                    Arrays.copyOfRange(model.rows, from, to),
                    Arrays.copyOfRange(model.entries, from, to),
                    model.isEnabled(column));
        }
        for (int column = 0; column < slots.size(); column++) {
            program.setCost(slots.getInt(column), scale * model.costs[column]);
        }
        return program;
    }

    @Override
    public double value(int column) {
        return column < values.length ? values[column] : 0;
    }

    @Override
    public double dual(int row) {
        return duals.length == 0 ? 0 : duals[row];
    }

    @Override
    public double reducedCost(int column) {
        return duals.length == 0 ? 0 : model.costs[column] - model.dot(duals, column);
    }

    @Override
    public boolean isBasic(int column) {
        return value(column) > 0;
    }

    @Override
    public boolean isSlack(int row) {
        return duals.length == 0 || duals[row] == 0;
    }

    @Override
    public long takePivots() {
        long taken = pivots;
        pivots = 0;
        return taken;
    }

    @Override
    public LpSolver withRows(LpModel larger) {
        return new GlopSolver(larger);
    }

    @Override
    public void keepColumns(LpModel smaller, int[] kept) {
        values = Arrays.stream(kept).mapToDouble(this::value).toArray();
        model = smaller;
        if (program == null) {
            return;
        }
        assert Arrays.stream(kept).allMatch(column -> column < slots.size());
        for (int column = 0; column < slots.size(); column++) {
            if (Arrays.binarySearch(kept, column)
                    < 0) { // An empty column plays no part, and changing its bounds instead would cost pivots.
                program.setColumn(slots.getInt(column), new int[0], new double[0], true);
                program.setCost(slots.getInt(column), 1);
                freeSlots.add(slots.getInt(column));
            }
        }
        slots = IntArrayList.toList(Arrays.stream(kept).map(slots::getInt));
    }

    @Override
    public Optional<SolvedBasis> basis(double unit) {
        return Optional.empty();
    }

    @Override
    public void close() {
        if (program != null) {
            program.close();
            program = null;
            slots.clear();
            freeSlots.clear();
        }
    }
}

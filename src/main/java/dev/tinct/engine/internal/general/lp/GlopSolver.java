package dev.tinct.engine.internal.general.lp;

import dev.tinct.control.Budget;
import dev.tinct.engine.internal.branching.SolvedBasis;
import dev.tinct.ortools.GlopProgram;
import dev.tinct.ortools.LinearProgram;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * GLOP, for masters too large for {@link WarmSimplex} and for those on which that fails. Its tolerances are absolute,
 * so it is given costs scaled to a fixed size. It starts cold whenever rows come or columns go. Until its first optimum
 * all its numbers are 0, since the budget may end before that.
 */
public final class GlopSolver implements LpSolver {
    /** The power of two that the largest cost is scaled to. More resolves smaller costs, and fails more often. */
    private static final int COST_BITS = 10;

    private LpModel model;
    private @Nullable GlopProgram program;
    private int loaded;
    private double[] values = {};
    private double[] duals = {};
    private long pivots;

    public GlopSolver(LpModel model) {
        this.model = model;
    }

    @Override
    public boolean solve(double tolerance, Budget budget) {
        double largest = Arrays.stream(model.costs, 0, model.columnCount())
                .map(Math::abs)
                .max()
                .orElse(0);
        double scale = largest == 0 ? 1 : Math.scalb(1.0, COST_BITS - Math.getExponent(largest));
        GlopProgram glop = load(scale);
        LinearProgram.Optimum optimum = glop.solve(budget);
        if (optimum == null || !Arrays.stream(optimum.duals()).allMatch(Double::isFinite)) {
            close();
            return false;
        }
        pivots += glop.lastPivots();
        values = optimum.values();
        duals = Arrays.stream(optimum.duals()).map(dual -> dual / scale).toArray();
        return true;
    }

    private GlopProgram load(double scale) {
        if (program == null) {
            program = new GlopProgram();
            for (int row = 0; row < model.rowCount(); row++) {
                program.addRow(model.lower[row], model.upper[row]);
            }
        }
        for (; loaded < model.columnCount(); loaded++) {
            int from = model.starts[loaded];
            int to = model.starts[loaded + 1];
            program.addColumn(Arrays.copyOfRange(model.rows, from, to), Arrays.copyOfRange(model.entries, from, to));
            program.setEnabled(loaded, model.isEnabled(loaded));
        }
        for (int column = 0; column < loaded; column++) {
            program.setCost(column, scale * model.costs[column]);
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
        close();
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
            loaded = 0;
        }
    }
}

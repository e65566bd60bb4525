package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.ortools.GlopProgram;
import dev.tinct.ortools.LinearProgram;
import java.util.Arrays;
import java.util.SplittableRandom;

/** GLOP, with a share of its solves failing, and noise on the objective and the duals of the others. */
record FaultyProgram(LinearProgram real, double failureRate, double noise, SplittableRandom random)
        implements LinearProgram {
    FaultyProgram(double failureRate, double noise, SplittableRandom random) {
        this(new GlopProgram(), failureRate, noise, random);
    }

    @Override
    public Optimum solve(Budget budget) {
        Optimum optimum = real.solve(budget);
        if (optimum == null || random.nextDouble() < failureRate) {
            return null;
        }
        double[] duals = Arrays.stream(optimum.duals())
                .map(dual -> dual + noise * random.nextGaussian())
                .toArray();
        return new Optimum(optimum.objective() + noise * random.nextGaussian(), optimum.values(), duals);
    }

    @Override
    public void addRow(double lower, double upper) {
        real.addRow(lower, upper);
    }

    @Override
    public void setRowBounds(int row, double lower, double upper) {
        real.setRowBounds(row, lower, upper);
    }

    @Override
    public void setColumn(int column, double cost, int[] rows) {
        real.setColumn(column, cost, rows);
    }

    @Override
    public void setCost(int column, double cost) {
        real.setCost(column, cost);
    }

    @Override
    public void setEnabled(int column, boolean enabled) {
        real.setEnabled(column, enabled);
    }

    @Override
    public boolean isCluttered() {
        return real.isCluttered();
    }

    @Override
    public long lastPivots() {
        return real.lastPivots();
    }

    @Override
    public void close() {
        real.close();
    }
}

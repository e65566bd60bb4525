package dev.tinct.testing;

import dev.tinct.control.Budget;
import dev.tinct.engine.BranchingRule;
import dev.tinct.engine.internal.lp.LpModel;
import dev.tinct.engine.internal.lp.LpSolver;
import dev.tinct.engine.internal.lp.SolvedBasis;
import dev.tinct.engine.internal.state.EngineParts;
import dev.tinct.engine.internal.tree.Tree;
import java.util.Optional;
import java.util.Random;

/** An LP solver of which a share of the solves fail, and the others have noise on their duals. */
public record FaultyLp(LpSolver real, double failureRate, double noise, Random random) implements LpSolver {
    /** Returns the default parts, with faults in every LP solver. */
    public static EngineParts parts(double failureRate, double noise, long seed, Tree.Recorder recorder) {
        Random random = new Random(seed);
        return new EngineParts(
                BranchingRule::strong, null, null, real -> new FaultyLp(real, failureRate, noise, random), recorder);
    }

    @Override
    public boolean solve(double tolerance, Budget budget) {
        return real.solve(tolerance, budget) && random.nextDouble() >= failureRate;
    }

    @Override
    public double dual(int row) {
        return real.dual(row) + noise * random.nextGaussian();
    }

    @Override
    public LpSolver withRows(LpModel larger) {
        return new FaultyLp(real.withRows(larger), failureRate, noise, random);
    }

    @Override
    public double value(int column) {
        return real.value(column);
    }

    @Override
    public double reducedCost(int column) {
        return real.reducedCost(column);
    }

    @Override
    public boolean isBasic(int column) {
        return real.isBasic(column);
    }

    @Override
    public boolean isSlack(int row) {
        return real.isSlack(row);
    }

    @Override
    public long takePivots() {
        return real.takePivots();
    }

    @Override
    public void keepColumns(LpModel smaller, int[] kept) {
        real.keepColumns(smaller, kept);
    }

    @Override
    public Optional<SolvedBasis> basis(double unit) {
        return real.basis(unit);
    }

    @Override
    public void close() {
        real.close();
    }
}

package dev.tinct.engine.internal.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class WarmSimplexTest {
    private final Budget budget = Budget.unlimited();

    @Property(tries = 150, seed = "1")
    void agreesWithGlopAsColumnsComeAndGoAndRowsAreAdded(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        compareWithGlop(random.nextInt(1, 30), random);
    }

    /** The smallest of these LPs goes over from a dense inverse to sparse factors with its added row. */
    @Property(tries = 4, seed = "2")
    void agreesWithGlopOnSparseFactors(@ForAll @IntRange(min = -1, max = 60) int extraRows, @ForAll long seed) {
        compareWithGlop(Controls.defaults().number(Param.SPARSE_MIN_ROWS) + extraRows, new SplittableRandom(seed));
    }

    private void compareWithGlop(int rows, SplittableRandom random) {
        double unit = Math.pow(10, random.nextInt(-4, 12));
        boolean ranges = random.nextBoolean();
        double[] lower = random.ints(rows, 0, 3).asDoubleStream().toArray();
        double[] upper = Arrays.stream(lower)
                .map(least ->
                        random.nextInt(4) == 0 ? Double.POSITIVE_INFINITY : least + random.nextInt(ranges ? 2 : 1))
                .toArray();
        LpModel model = new LpModel(lower, upper);
        for (int row = 0; row < rows; row++) {
            model.addColumn(30 * unit, true);
            model.addEntry(row, 1);
        }
        addColumns(model, unit, random);
        LpSolver own = WarmSimplex.from(
                model,
                random.ints(rows, 0, model.columnCount()).distinct().toArray(),
                row -> true,
                row -> false,
                Controls.defaults());
        assertSameOptimum(own, model, unit);

        addColumns(model, unit, random);
        double before = assertSameOptimum(own, model, unit);

        int[] kept = IntStream.range(0, model.columnCount())
                .filter(j -> j < rows || own.isBasic(j) || random.nextBoolean())
                .toArray();
        LpModel smaller = model.withColumns(kept);
        own.keepColumns(smaller, kept);
        double[] entries = IntStream.range(0, kept.length)
                .mapToDouble(j -> j < rows ? 0 : random.nextInt(3))
                .toArray();
        LpModel larger =
                smaller.withRows(new double[] {Double.NEGATIVE_INFINITY}, new double[] {1}, new double[][] {entries});
        TrialTableau trials = new TrialTableau(own.basis(unit).orElseThrow(), kept.length, 500, budget);
        double rise = unit * trials.gain(j -> (int) entries[j], false, 1, Double.POSITIVE_INFINITY, 500, budget);
        double after = assertSameOptimum(own.withRows(larger), larger, unit);
        if (!ranges && rows < 30) { // A trial keeps a row to its nearer end, and has only so many pivots.
            assertThat(before + rise).isCloseTo(after, within(1e-3 * unit + 1e-4 * rise));
        }
    }

    private static void addColumns(LpModel model, double unit, SplittableRandom random) {
        for (int left = 3 * model.rowCount(); left > 0; left--) {
            model.addColumn(random.nextInt(1, 4) * unit, random.nextInt(8) > 0);
            random.ints(4, 0, model.rowCount())
                    .distinct()
                    .sorted()
                    .forEach(row -> model.addEntry(row, random.nextInt(8) == 0 ? 2 : 1));
        }
    }

    private double assertSameOptimum(LpSolver own, LpModel model, double unit) {
        try (LpSolver glop = new GlopSolver(model)) {
            assertThat(own.solve(1e-10 * unit, budget)).isTrue();
            assertThat(glop.solve(0, budget)).isTrue();
            double optimum = objective(own, model);
            assertThat(optimum).isCloseTo(objective(glop, model), within(1e-6 * unit));
            assertThat(dualObjective(own, model)).isCloseTo(optimum, within(1e-6 * unit));
            assertThat(dualObjective(glop, model)).isCloseTo(optimum, within(1e-6 * unit));
            return optimum;
        }
    }

    private static double objective(LpSolver solver, LpModel model) {
        return IntStream.range(0, model.columnCount())
                .mapToDouble(j -> model.costs[j] * solver.value(j))
                .sum();
    }

    private static double dualObjective(LpSolver solver, LpModel model) {
        return IntStream.range(0, model.rowCount())
                .mapToDouble(row -> solver.dual(row) * (solver.dual(row) > 0 ? model.lower[row] : model.upper[row]))
                .filter(Double::isFinite)
                .sum();
    }
}

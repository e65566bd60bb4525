package dev.tinct.engine.internal.root;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.lp.LpModel;
import dev.tinct.engine.internal.lp.LpSolver;
import dev.tinct.engine.internal.lp.WarmSimplex;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The covering LP of a symmetric problem, with one row for each orbit of rows. The mean of a solution's images is a
 * solution too, so the LP keeps its value if a column counts its rows in each orbit, and each orbit needs as many as it
 * has. One column then stands for all its images.
 */
final class OrbitLp {
    private static final double TOLERANCE = 1e-9;

    private final int[] orbitOf;
    private final int[] sizes;
    private final Set<IntArrayList> known = new HashSet<>();
    private final LpModel model;
    private final LpSolver simplex;
    private final List<Column> columns = new ArrayList<>();

    /** The LP's value, its duals by row of the problem, and the columns that it uses. */
    @SuppressWarnings("ArrayRecordComponent")
    public record OrbitSolution(double objective, double[] duals, List<Column> support) {}

    /** Takes for each row the least row of its orbit, and starts with each of those as a column. */
    public OrbitLp(int[] leaders, Controls controls) {
        int[] distinct = Arrays.stream(leaders).distinct().toArray();
        orbitOf = Arrays.stream(leaders)
                .map(row -> Arrays.binarySearch(distinct, row))
                .toArray();
        sizes = count(IntStream.range(0, leaders.length).toArray(), distinct.length);
        double[] none = new double[sizes.length];
        Arrays.fill(none, Double.POSITIVE_INFINITY);
        model = new LpModel(Arrays.stream(sizes).asDoubleStream().toArray(), none);
        add(Arrays.stream(distinct).mapToObj(row -> Column.of(1, row)).toList());
        simplex = WarmSimplex.from(
                model, IntStream.range(0, sizes.length).toArray(), orbit -> true, orbit -> false, controls);
    }

    /** Adds columns, and tells whether any counts differently from all before it. */
    public boolean add(List<Column> candidates) {
        int before = columns.size();
        for (Column column : candidates) {
            int[] count = count(column.rows(), sizes.length);
            if (known.add(IntArrayList.wrap(count))) {
                model.addColumn(1, true);
                IntStream.range(0, count.length)
                        .filter(orbit -> count[orbit] > 0)
                        .forEach(orbit -> model.addEntry(orbit, count[orbit]));
                columns.add(column);
            }
        }
        return columns.size() > before;
    }

    private int[] count(int[] rows, int orbitCount) {
        int[] count = new int[orbitCount];
        for (int row : rows) {
            count[orbitOf[row]]++;
        }
        return count;
    }

    /** Solves the LP. Returns nothing if that fails or the budget ends. */
    public Optional<OrbitSolution> solve(Budget budget) {
        if (!simplex.solve(TOLERANCE, budget)) {
            return Optional.empty();
        }
        double[] duals = Arrays.stream(orbitOf)
                .mapToDouble(orbit -> Math.max(0, simplex.dual(orbit)))
                .toArray();
        List<Column> support = IntStream.range(0, columns.size())
                .filter(simplex::isBasic)
                .mapToObj(columns::get)
                .toList();
        return Optional.of(new OrbitSolution(
                IntStream.range(0, columns.size()).mapToDouble(simplex::value).sum(), duals, support));
    }
}

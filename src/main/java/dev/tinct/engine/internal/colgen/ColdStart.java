package dev.tinct.engine.internal.colgen;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.master.MasterStart;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.pricing.ColumnSource;
import dev.tinct.engine.internal.pricing.IntegerDuals;
import dev.tinct.engine.internal.pricing.ListedColumns;
import dev.tinct.engine.internal.pricing.PricedColumns;
import dev.tinct.engine.internal.state.SolveState;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Prepares the first LP of a solve: some columns, a first solution if the problem is covering, and rough duals. */
public final class ColdStart {

    private static final int LISTED_PER_ROW = 15;

    /** Above the cost of any column. */
    private static final double HIGHEST_DUAL = 1e13;

    private final NodeProblem problem;
    private final SolveState state;
    private final EngineModel model;
    private final MasterRows rows;
    private final ColumnSource source;
    private final Budget budget;
    private final Set<Column> columns = new LinkedHashSet<>();

    ColdStart(NodeProblem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        state = problem.state();
        model = problem.model();
        rows = problem.rows();
        source = problem.source();
    }

    MasterStart run() {
        if (problem.isContradictory()) {
            return MasterStart.cold(List.of(), new double[rows.size()], rows, true);
        }
        state.takeSolutions();
        if (state.rootStart() instanceof BundleAscent.Stage stage
                && problem.node().isRoot()) {
            return new BundleAscent(problem, stage.columns(), stage.duals(), budget).run(stage.stride());
        }
        double[] guess = state.takeDuals(rows.size()).orElse(null);
        columns.addAll(problem.takeOfferedColumns());
        if (model.isCovering()
                && Double.isInfinite(state.cost())
                && state.controls().use(Param.FIRST_COVER)) {
            columns.addAll(new GreedySolution(problem).firstCover(guess, budget));
        }
        double[] duals = guess != null ? guess : costShares();
        if (source instanceof ListedColumns listed) {
            // The dual simplex method does best with most of the list at once.
            return MasterStart.cold(
                    listed.cheapest(rows, duals, LISTED_PER_ROW * rows.size(), budget), duals, rows, false);
        }

        if (WarmUp.use(problem)) {
            return new BundleAscent(problem, columns, duals, budget).run();
        }
        if (guess != null) {
            columns.addAll(problem.priced().examine(rows, guess, 1e-7 / Math.max(1, rows.maxCount()), budget));
        }
        return MasterStart.cold(List.copyOf(columns), duals, rows, true);
    }

    private double[] costShares() {
        double[] duals = new double[rows.size()];
        if (source instanceof PricedColumns priced) {
            raiseUntilFound(rounded -> priced.pricers().guessOnly(rounded, budget));
            raiseUntilFound(rounded -> priced.pricers().guess(rounded, List.of(), budget));
        }
        if (columns.isEmpty()) {
            Arrays.fill(duals, 0, model.rowCount(), 1);
            columns.addAll(problem.heavyColumns(duals, budget));
        }
        return costShares(columns, rows);
    }

    /**
     * Prices with the same dual on each row, raising it from 1 until a column is found. Duals that are far too high
     * would ask for the longest columns, which may be very hard to find.
     */
    private void raiseUntilFound(Function<IntegerDuals, List<Column>> pricing) {
        double[] duals = new double[rows.size()];
        for (double dual = 1; columns.isEmpty() && dual < HIGHEST_DUAL && !budget.isExhausted(); dual *= 4) {
            Arrays.fill(duals, 0, model.rowCount(), dual);
            columns.addAll(pricing.apply(new IntegerDuals(rows, duals, 0, false)));
        }
    }

    /** Guesses duals: each column spreads its cost evenly over its entries, and each row takes its lowest share. */
    public static double[] costShares(Collection<Column> columns, MasterRows rows) {
        EngineModel model = rows.model();
        double[] duals = new double[rows.size()];
        Arrays.fill(duals, 0, model.rowCount(), Double.POSITIVE_INFINITY);
        for (Column column : columns) {
            double share = column.cost()
                    / IntStream.range(0, column.size())
                            .map(column::coefficient)
                            .asLongStream()
                            .sum();
            Arrays.stream(column.rows()).forEach(row -> duals[row] = Math.min(duals[row], share));
        }
        double mean = Arrays.stream(duals, 0, model.rowCount())
                .filter(Double::isFinite)
                .average()
                .orElse(0);
        Arrays.setAll(duals, row -> Double.isFinite(duals[row]) ? duals[row] : mean);
        return duals;
    }
}

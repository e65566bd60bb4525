package dev.tinct.engine.internal.colgen;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.master.MasterStart;
import dev.tinct.engine.internal.model.ColumnParts;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.Ranking;
import dev.tinct.engine.internal.pricing.ColumnSource;
import dev.tinct.engine.internal.pricing.ListedColumns;
import dev.tinct.engine.internal.pricing.PricedColumns;
import dev.tinct.engine.internal.state.SolveState;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What comes before the first LP: some columns, a first solution if the problem is covering, and rough duals. */
public final class ColdStart {

    private static final int LISTED_PER_ROW = 15;

    /** After this much work the first cover also takes columns that overlap it, and so needs few more calls. */
    private static final long COVER_WORK = 200 * Budget.WORK_PER_MILLISECOND;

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
        if (state.rootStart() instanceof WarmUp.Stage stage && problem.node().isRoot()) {
            return WarmUp.resume(problem, stage, budget);
        }
        double[] guess = state.takeDuals(rows.size()).orElse(null);
        state.takeColumns().stream().filter(source::allows).forEach(columns::add);
        if (model.isCovering()
                && Double.isInfinite(state.cost())
                && state.controls().use(Param.FIRST_COVER)) {
            cover(guess);
        }
        double[] duals = guess != null ? guess : costShares();
        if (source instanceof ListedColumns listed) {
            // The dual simplex method does best with most of the list at once.
            return MasterStart.cold(
                    listed.cheapest(rows, duals, LISTED_PER_ROW * rows.size(), budget), duals, rows, false);
        }
        if (guess != null) {
            columns.addAll(problem.priced().examine(rows, guess, 1e-7 / Math.max(1, rows.maxCount()), budget));
        } else if (WarmUp.use(problem)) {
            return new WarmUp(problem, columns, duals, LpGoal.GUESS, budget).run(() -> {});
        }
        return MasterStart.cold(List.copyOf(columns), duals, rows, true);
    }

    /** Asks for columns that are heavy on the rows still in need, and takes the best buys, until none is in need. */
    private void cover(double @Nullable [] guess) {
        long[] needs =
                IntStream.range(0, model.rowCount()).mapToLong(model::max).toArray();
        Map<Column, Long> uses = new LinkedHashMap<>();
        for (int taken = -1; taken < uses.size() && Arrays.stream(needs).sum() > 0 && !budget.isExhausted(); ) {
            taken = uses.size();
            double[] weights = new double[rows.size()];
            for (int row = 0; row < needs.length; row++) {
                weights[row] = needs[row] == 0 ? 0 : guess == null ? 1 : 1e-9 + Math.abs(guess[row]);
            }
            List<Column> found = heavy(weights);
            columns.addAll(found);
            for (Column column : Ranking.lowest(found, each -> each.cost() / rows.weigh(each, weights))) {
                boolean untouched = IntStream.range(0, column.size())
                        .allMatch(i -> weights[column.row(i)] == 0 || needs[column.row(i)] > 0);
                if (untouched || budget.spent() > COVER_WORK) {
                    long times = IntStream.range(0, column.size())
                            .filter(i -> needs[column.row(i)] > 0)
                            .mapToLong(i -> needs[column.row(i)] / column.coefficient(i))
                            .min()
                            .orElse(0);
                    ColumnParts.take(column, Math.max(1, times), needs, uses);
                }
            }
        }
        state.offer(uses);
    }

    private List<Column> heavy(double[] weights) {
        if (source instanceof PricedColumns priced) {
            List<Column> found = priced.heavy(rows, weights, budget);
            if (!found.isEmpty()) {
                return found;
            }
        }
        return source.relieve(rows, weights, budget);
    }

    private double[] costShares() {
        double[] duals = new double[rows.size()];
        if (columns.isEmpty()) {
            Arrays.fill(duals, 0, model.rowCount(), 1);
            columns.addAll(heavy(duals));
        }
        return costShares(columns, rows);
    }

    /** Gives each row the least share of a cost that any of these columns asks for it. */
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

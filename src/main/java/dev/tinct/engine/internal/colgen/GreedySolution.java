package dev.tinct.engine.internal.colgen;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.model.ColumnParts;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.Ranking;
import dev.tinct.engine.internal.pricing.IntegerDuals;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds solutions with no LP: ask for columns that are heavy on the rows not yet met, take those that cost least for
 * their weight, and repeat. In covering that always works. In partitioning, the rows that were left over weigh more in
 * the next pass, as in the value correction of Belov and Scheithauer (2002).
 */
public final class GreedySolution {
    /** After this much work, columns that overlap those taken are accepted too, which saves pricing calls. */
    private static final long COVER_WORK = 200 * Budget.WORK_PER_MILLISECOND;

    /** The first extra weight of a row left over, as a share of the mean dual, and its growth with each failed pass. */
    private static final double FIRST_BONUS = 0.002;

    private static final double GROWTH = 1.3;

    /** The share of that bonus that all other rows get too, so that the early columns take more of them. */
    private static final double SHARED_BONUS = 0.3;

    /** The passes after which a search gives up. */
    private static final int MAX_PASSES = 40;

    /** The least value of a fractional column that a cover takes. */
    private static final double MIN_VALUE = 0.3;

    /** The pricing calls of a pass that may add nothing. Each quadruples the bonus of the rows not yet met. */
    private static final int MAX_MISSES = 8;

    private final NodeProblem problem;
    private final EngineModel model;
    private final Map<Column, Long> uses = new LinkedHashMap<>();
    private final Set<Column> seen = new LinkedHashSet<>();
    private final long[] needs;
    private final long[] counts;

    public GreedySolution(NodeProblem problem) {
        this.problem = problem;
        model = problem.model();
        needs = new long[model.rowCount()];
        counts = new long[model.subproblemCount()];
    }

    /** Offers a first cover, and returns the columns that pricing found on the way. */
    Set<Column> firstCover(double @Nullable [] duals, Budget budget) {
        cover(duals, Map.of(), budget.child());
        return seen;
    }

    /** Offers a solution if it finds one within the budget. A cover starts from the best of some fractional columns. */
    public void improve(double[] duals, Map<Column, Double> fractional, Budget budget) {
        problem.controls().clock().run(Phase.HEURISTICS, () -> {
            if (model.isCovering()) {
                cover(duals, fractional, budget);
            } else {
                partition(duals, budget);
            }
        });
    }

    private void reset() {
        uses.clear();
        Arrays.setAll(needs, model::max);
        Arrays.setAll(counts, problem.rows()::maxCount);
    }

    private void cover(double @Nullable [] duals, Map<Column, Double> fractional, Budget budget) {
        reset();
        LpRounding.takeByValue(
                fractional,
                MIN_VALUE,
                (column, value) -> Math.min(counts[column.subproblem()], Math.max(1, value.longValue())),
                needs,
                uses);
        for (int taken = -1; taken < uses.size() && Arrays.stream(needs).sum() > 0 && !budget.isExhausted(); ) {
            taken = uses.size();
            double[] weights = new double[problem.rows().size()];

            for (int row = 0; row < needs.length; row++) {
                weights[row] = needs[row] == 0 ? 0 : duals == null ? 1 : 1e-9 + Math.abs(duals[row]);
            }
            List<Column> found = problem.heavyColumns(weights, budget);
            seen.addAll(found);
            takeCheapest(
                    Ranking.lowest(found, each -> each.cost() / problem.rows().weigh(each, weights)),
                    weights,
                    budget.spent() > Math.min(COVER_WORK, budget.remainingWork()));
        }
        problem.state().offer(uses);
    }

    private void takeCheapest(List<Column> ranked, double[] weights, boolean allowOverlap) {
        for (Column column : ranked) {
            boolean untouched = IntStream.range(0, column.size())
                    .allMatch(i -> weights[column.row(i)] == 0 || needs[column.row(i)] > 0);
            if (untouched || allowOverlap) {
                long times = IntStream.range(0, column.size())
                        .filter(i -> needs[column.row(i)] > 0)
                        .mapToLong(i -> needs[column.row(i)] / column.coefficient(i))
                        .min()
                        .orElse(0);
                ColumnParts.take(column, Math.max(1, times), needs, uses);
            }
        }
    }

    private boolean isShort(int row) {
        return shortfall(row) > 0;
    }

    /** Returns how far a row is still below its minimum. */
    private long shortfall(int row) {
        return model.min(row) - (model.max(row) - needs[row]);
    }

    private void partition(double[] duals, Budget budget) {
        double[] weights =
                Arrays.copyOf(Arrays.copyOf(duals, needs.length), problem.rows().size());
        double mean = Arrays.stream(weights).map(Math::abs).sum() / Math.max(1, needs.length);
        double bonus = FIRST_BONUS * (mean > 0 ? mean : 1);

        for (int pass = 0; pass < MAX_PASSES && budget.spend(100L * needs.length); pass++) {
            if (pass(weights, bonus, budget)) {
                problem.state().offer(uses);
                return;
            }
            double step = bonus * Math.pow(GROWTH, pass);
            for (int row = 0; row < needs.length; row++) {
                weights[row] += isShort(row) ? step : SHARED_BONUS * step;
            }
        }
    }

    /** Makes one greedy attempt at a solution, and tells whether it met every row. */
    private boolean pass(double[] duals, double bonus, Budget budget) {
        reset();
        int misses = 0;
        do {
            double extra = misses == 0 ? 0 : Math.scalb(bonus, 2 * misses);
            double[] weights = duals.clone();
            for (int row = 0; row < needs.length; row++) {
                weights[row] = isShort(row) ? weights[row] + extra : needs[row] == 0 ? 0 : weights[row];
            }
            NodeProblem rest =
                    new NodeProblem(problem.workspace(), problem.node().fixing(uses), () -> Double.POSITIVE_INFINITY);
            List<Column> found =
                    rest.priced().pricers().guess(new IntegerDuals(rest.rows(), weights, 0, false), List.of(), budget);
            int before = uses.size();
            for (Column column : Ranking.lowest(found, each -> problem.rows().reducedCost(each, weights))) {
                take(column);
            }
            misses += uses.size() == before ? 1 : 0;
        } while (IntStream.range(0, needs.length).anyMatch(this::isShort)
                && misses <= MAX_MISSES
                && Arrays.stream(counts).sum() > 0
                && !budget.isExhausted());
        return IntStream.range(0, needs.length).noneMatch(this::isShort);
    }

    private void take(Column column) {
        long wanted =
                Arrays.stream(column.rows()).mapToLong(this::shortfall).max().orElse(0);
        long room = Math.min(counts[column.subproblem()], ColumnParts.room(column, needs));
        long times = Math.min(room, Math.max(1, wanted));
        if (times > 0) {
            counts[column.subproblem()] -= times;
            ColumnParts.take(column, times, needs, uses);
        }
    }
}

package dev.tinct.engine.internal.colgen;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.master.MasterStart;
import dev.tinct.engine.internal.model.Ranking;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Column generation without the LP: a {@link CoverScaling} takes the master's place while its temperature falls. That
 * finds most of the columns that the LP will need, and a center for its box. It serves the root of a certified cover,
 * where it often proves the rounded bound.
 */
public final class WarmUp {
    /** The first temperature. Each one after it is half the last. */
    private static final double FIRST_TEMPERATURE = 1.0 / 25;

    /** While the root's ladder has bounds to prove, the warm-up does not end, but starts over at this temperature. */
    private static final double REHEATED = 1.0 / 200;

    /** The columns with which the LP starts, for each row. */
    private static final int HANDED_PER_ROW = 3;

    private static final long WORK_PER_COLUMN = 300;

    /** The last temperature. Lower comes nearer to the optimum, and more slowly. */
    private static final double LAST_TEMPERATURE = 1.0 / 4_000;

    /** Pricing looks for columns whose value would be at least e to the minus this. */
    private static final double REACH = 3;

    /** The temperature falls once new columns would carry less than this share of the solution. */
    private static final double MIN_NEW_SHARE = 0.1;

    private static final int KEPT_PER_ROW = 1_000;

    private final NodeProblem problem;
    private final MasterRows rows;
    private final CoverScaling scaling;
    private final LpGoal goal;
    private final Budget budget;
    private final double[] duals;
    private Set<Column> columns;
    private double ceiling = Double.POSITIVE_INFINITY;

    /** Takes the first columns, and the goal that its own pricing may meet. */
    public WarmUp(NodeProblem problem, Collection<Column> columns, LpGoal goal, Budget budget) {
        this.problem = problem;
        this.columns = new LinkedHashSet<>(columns);
        this.goal = goal;
        this.budget = budget;
        rows = problem.rows();
        this.duals = new double[rows.size()];
        scaling = new CoverScaling(problem.model().rowCount());
    }

    /** Tells whether a node should warm up. A small LP is solved about as fast as it is approximated. */
    public static boolean use(NodeProblem problem) {
        return problem.rows().size() >= problem.controls().number(Param.WARM_UP_MIN_ROWS)
                && problem.controls().use(Param.WARM_UP);
    }

    /** Runs, telling the observer of each round, and returns where the LP should start. */
    public MasterStart run(Runnable observer) {
        double temperature = FIRST_TEMPERATURE;
        while (temperature > LAST_TEMPERATURE && isOpen()) {
            boolean fruitful = true;
            while (fruitful && isOpen()) {
                fruitful = round(temperature);
                observer.run();
            }

            temperature /= 2;
            if (temperature <= LAST_TEMPERATURE
                    && goal == LpGoal.ROUNDED_BOUND
                    && problem.priced().steps().isUnderWay()) {
                temperature = REHEATED;
            }
        }
        return MasterStart.cold(cheapest(HANDED_PER_ROW * rows.size()), duals, rows, true);
    }

    /** Returns the least cost of a fractional solution that it has seen, or infinity. */
    public double ceiling() {
        return ceiling;
    }

    private boolean isOpen() {
        return !budget.isExhausted()
                && !problem.isPruned()
                && !(Double.isFinite(ceiling) && goal.isProved(problem, ceiling));
    }

    /** Balances the duals and prices at them. Tells whether the new columns would carry much of the solution. */
    private boolean round(double temperature) {
        columns.addAll(problem.takeOfferedColumns());
        double cost = problem.controls()
                .clock()
                .time(Phase.MASTER, () -> scaling.balance(List.copyOf(columns), duals, temperature, budget));
        ceiling = Math.min(ceiling, cost);
        problem.state().counters().masterValue = rows.objective(duals);
        List<Column> found = problem.probe(duals, REACH * temperature, cheapest(rows.size()), goal, ceiling, budget);
        List<Column> fresh = found.stream()
                .filter(column -> !columns.contains(column))
                .distinct()
                .toList();
        if (columns.size() > (long) KEPT_PER_ROW * rows.size()) {
            columns = new LinkedHashSet<>(cheapest(KEPT_PER_ROW * rows.size() * 2 / 3));
        }
        columns.addAll(fresh);
        problem.state().counters().warmUpRounds.incrementAndGet();

        problem.controls().tally().columns.addAndGet(fresh.size());
        double newValue = fresh.stream()
                .mapToDouble(column -> Math.exp(Math.min(0, -rows.reducedCost(column, duals) / temperature)))
                .sum();
        return newValue >= MIN_NEW_SHARE * cost;
    }

    private List<Column> cheapest(int count) {
        budget.spend(WORK_PER_COLUMN * columns.size());
        List<Column> ranked = Ranking.lowest(List.copyOf(columns), column -> rows.reducedCost(column, duals));
        return List.copyOf(ranked.subList(0, Math.min(count, ranked.size())));
    }
}

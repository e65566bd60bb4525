package dev.tinct.engine.internal.colgen;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.master.MasterStart;
import dev.tinct.engine.internal.model.Ranking;
import dev.tinct.engine.internal.tree.Node;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Column generation without the LP: a {@link DualScaling} takes the master's place while its temperature falls. That finds
 * most of the columns that the LP will need, and a center for its box. In a unit cover it often proves the rounded bound.
 */
public final class WarmUp {
    /** The first temperature, over a column's cost. Each one after it is half the last. */
    private static final double FIRST_TEMPERATURE = 1.0 / 25;

    /** While bounds are proved on the way, rounds are best spent on rare columns, and start over from this one. */
    private static final double REHEATED = 1.0 / 200;

    /** The columns with which the LP starts, for each row. */
    private static final int HANDED_PER_ROW = 3;

    private static final long WORK_PER_COLUMN = 300;

    private final NodeProblem problem;
    private final MasterRows rows;
    private final DualScaling scaling;
    private final DualScaling.Pace pace;
    private final LpGoal goal;
    private final Budget budget;
    private final double[] duals;
    private Set<Column> columns;
    private double ceiling = Double.POSITIVE_INFINITY;

    /** Where a warm-up stands between two rounds. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Stage(List<Column> columns, double[] duals, double temperature) implements Node.WarmStart {}

    /** Takes the first columns and duals, and the goal that its own pricing may meet. */
    public WarmUp(NodeProblem problem, Collection<Column> columns, double[] duals, LpGoal goal, Budget budget) {
        this.problem = problem;
        this.columns = new LinkedHashSet<>(columns);
        this.goal = goal;
        this.budget = budget;
        rows = problem.rows();
        boolean cover = problem.model().isUnitCover();
        this.duals = cover ? new double[duals.length] : duals.clone();
        scaling = cover ? new CoverScaling(problem.model().rowCount()) : new NewtonScaling(rows);
        pace = scaling.pace();
    }

    /** Tells whether a node should warm up. A small LP is solved about as fast as it is approximated. */
    public static boolean use(NodeProblem problem) {
        return problem.rows().size() >= problem.controls().number(Param.WARM_UP_MIN_ROWS)
                && problem.controls().use(Param.WARM_UP);
    }

    /** Runs, telling the observer of each round, and returns where the LP should start. */
    public MasterStart run(Runnable observer) {
        return run(FIRST_TEMPERATURE * meanCost(columns), observer);
    }

    /** Goes on with a warm-up of the root that a checkpoint has kept. */
    static MasterStart resume(NodeProblem problem, Stage stage, Budget budget) {
        double[] duals = Arrays.copyOf(stage.duals(), problem.rows().size());
        return new WarmUp(problem, stage.columns(), duals, LpGoal.GUESS, budget).run(stage.temperature(), () -> {});
    }

    private MasterStart run(double first, Runnable observer) {
        double cost = meanCost(columns);
        double coldest = 1e-3 * pace.lastTemperature() * cost;
        double temperature = first;
        while (temperature > Math.max(coldest, pace.lastTemperature() * cost) && isOpen()) {
            boolean fruitful = true;
            for (int round = 0; fruitful && round < pace.maxRounds() && isOpen(); round++) {
                fruitful = round(temperature);
                observer.run();
            }
            cost = meanCost(cheapest(rows.size()));
            temperature /= 2;
            if (temperature <= pace.lastTemperature() * cost
                    && goal == LpGoal.ROUNDED_BOUND
                    && problem.priced().steps().isUnderWay()) {
                temperature = REHEATED * cost;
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
        problem.state().takeColumns().stream().filter(problem.source()::allows).forEach(columns::add);
        DualScaling.Balance balance = problem.controls()
                .clock()
                .time(Phase.MASTER, () -> scaling.balance(List.copyOf(columns), duals, temperature, budget));
        ceiling = Math.min(ceiling, balance.ceiling());
        problem.state().counters().masterValue = rows.objective(duals);
        List<Column> found =
                problem.probe(duals, pace.reach() * temperature, cheapest(rows.size()), goal, ceiling, budget);
        List<Column> fresh = found.stream()
                .filter(column -> !columns.contains(column))
                .distinct()
                .toList();
        if (columns.size() > (long) pace.keptPerRow() * rows.size()) {
            columns = new LinkedHashSet<>(cheapest(pace.keptPerRow() * rows.size() * 2 / 3));
        }
        columns.addAll(fresh);
        problem.state().counters().warmUpRounds.incrementAndGet();
        problem.state().reached(problem.node(), () -> new Stage(List.copyOf(columns), duals.clone(), temperature));
        problem.controls().tally().columns.addAndGet(fresh.size());
        double newValue = fresh.stream()
                .mapToDouble(column -> Math.exp(Math.min(0, -reducedCost(column) / temperature)))
                .sum();
        return newValue >= pace.minNewShare() * balance.size();
    }

    private List<Column> cheapest(int count) {
        budget.spend(WORK_PER_COLUMN * columns.size());
        return List.copyOf(
                Ranking.lowest(List.copyOf(columns), this::reducedCost).subList(0, Math.min(count, columns.size())));
    }

    private double reducedCost(Column column) {
        return column.cost() - rows.weigh(column, duals);
    }

    private static double meanCost(Collection<Column> some) {
        return some.stream()
                .mapToDouble(column -> Math.abs(column.cost()))
                .average()
                .orElse(0);
    }
}

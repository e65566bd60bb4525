package dev.tinct.engine.internal.covering.search;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.internal.covering.master.EntropicDuals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Column generation at the root without the LP: {@link EntropicDuals} of growing sharpness take the master's place. It
 * finds most of the columns that the LP will need, leaves a good center for smoothing, and often proves the rounded
 * bound by itself.
 */
final class RootWarmUp {

    /** Higher sharpness comes nearer to the LP's optimum, and converges more slowly. */
    private static final double FIRST_SHARPNESS = 25;

    private static final double LAST_SHARPNESS = 3200;

    /** While the ladder climbs, rounds are best spent on rare columns, and start over from this sharpness. */
    private static final double AGAIN_SHARPNESS = 200;

    private static final double SHARPNESS_GROWTH = 2;
    private static final int SWEEPS = 40;

    /** Pricing looks for columns whose value would be at least e to the minus this. */
    private static final double REACH = 3;

    /** The sharpness rises once the new columns of a round would carry less than this share of the cover. */
    private static final double MIN_NEW_SHARE = 0.1;

    /** The columns for each row with which the LP starts. */
    private static final double SEED_COLUMNS_PER_ROW = 2.5;

    private final Workspace workspace;
    private final ColumnGeneration generation;
    private final Budget budget;
    private final EntropicDuals entropic;
    private final Set<Column> known = new HashSet<>();
    private final List<Column> columns = new ArrayList<>();

    RootWarmUp(Workspace workspace, ColumnGeneration generation, Budget budget) {
        this.workspace = workspace;
        this.generation = generation;
        this.budget = budget;
        entropic = new EntropicDuals(workspace.problem().rowCount());
    }

    static boolean suits(SetProblem problem, Controls controls) {
        return problem.rowCount() >= controls.number(Param.WARM_UP_MIN_ROWS) && controls.use(Param.WARM_UP);
    }

    /** Runs, telling the observer of each round, and hands the columns to the master. */
    void run(Runnable observer) {
        double sharpness = FIRST_SHARPNESS;
        while (sharpness <= LAST_SHARPNESS && !generation.isPruned() && !budget.isExhausted()) {
            learn(workspace.host().newColumns(), sharpness);
            double cover = entropic.improve(sharpness, SWEEPS, budget);
            double stretch = 1 / (1 - REACH / sharpness);
            double[] duals =
                    Arrays.stream(entropic.duals()).map(dual -> dual * stretch).toArray();
            List<Column> found =
                    generation.tryDuals(duals, heaviest(workspace.problem().rowCount(), sharpness), cover);
            if (learn(found, sharpness) < MIN_NEW_SHARE * cover) {
                sharpness *= SHARPNESS_GROWTH;
            }
            if (sharpness > LAST_SHARPNESS && generation.waitsForLadder()) {
                sharpness = AGAIN_SHARPNESS;
            }
            observer.run();
            if (generation.isSettledBelow(cover)) {
                break;
            }
        }
        workspace.master().remember(columns);
        workspace
                .master()
                .inherit(heaviest(
                        (int) (SEED_COLUMNS_PER_ROW * workspace.problem().rowCount()), FIRST_SHARPNESS));
    }

    /** Adds the columns that are new, and returns the value that they would have, at most 1 each. */
    private double learn(List<Column> candidates, double sharpness) {
        double value = 0;
        for (Column column : candidates) {
            if (known.add(column)) {
                int[] rows = column.rows();
                columns.add(column);
                entropic.add(rows);
                value += Math.min(1, entropic.value(rows, sharpness));
            }
        }
        return value;
    }

    private List<Column> heaviest(int count, double sharpness) {
        record Valued(Column column, double value) {}
        budget.spend(300L * columns.size());
        return columns.stream()
                .map(column -> new Valued(column, entropic.value(column.rows(), sharpness)))
                .sorted(Comparator.comparingDouble(valued -> -valued.value()))
                .limit(count)
                .map(Valued::column)
                .toList();
    }
}

package dev.tinct.engine.internal.primal;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.model.ColumnList;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.GroupUse;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.model.Ranking;
import dev.tinct.engine.internal.model.Restrictions;
import dev.tinct.engine.internal.pricing.IntegerDuals;
import dev.tinct.engine.internal.pricing.NodePricers;
import dev.tinct.engine.internal.tree.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/**
 * Looks for a solution near the LP's, where each subproblem gives one column (after Berthold's RENS, 2014). Most rows
 * that the LP places wholly in one subproblem are held there. The columns that are left are few enough to list, and a
 * small tree searches them. A dive does badly on such problems, since its last columns have no choice left.
 */
final class Neighborhoods {
    /** The longest list. A longer one has better solutions, and a larger tree. */
    private static final int COLUMNS = 4_000;

    /** The lists that are tried for one neighborhood, each narrower than the last. */
    private static final int ATTEMPTS = 6;

    /** The reduced costs of a solution's columns add up, so the tree searches this multiple of the list's gap. */
    private static final double SPREAD = 4;

    /** A list that is too long also narrows the gap below this share of free rows; a short one widens it above. */
    private static final double USUAL_FREE_SHARE = 0.1;

    private static final double SHRINKAGE = 0.6;
    private static final double GAP_GROWTH = 1.4;
    private static final double FREE_SHARE_GROWTH = 1.3;

    private final Workspace workspace;
    private final BiConsumer<Node, Budget> search;
    private final SplittableRandom random;

    /** The share of the placed rows that stay free, and the widest gap to list. Both follow the length of the lists. */
    private double freeShare = USUAL_FREE_SHARE;

    private double widestGap = Double.NaN;

    /** Takes the tree search that solves a neighborhood. Its bounds are not used. */
    Neighborhoods(Workspace workspace, BiConsumer<Node, Budget> search, long seed) {
        this.workspace = workspace;
        this.search = search;
        random = new SplittableRandom(seed);
    }

    /** Returns by row the subproblem that has all of it, or -1; or nothing if too few rows have one. */
    static Optional<int[]> placements(NodeProblem problem, MasterPoint point) {
        EngineModel model = problem.model();
        int[] homes = new int[model.rowCount()];
        double[] totals = new double[homes.length];
        Arrays.fill(homes, -1);
        for (Map.Entry<Column, Double> use : Ranking.lowest(
                List.copyOf(point.support().entrySet()), each -> each.getKey().subproblem())) {
            int k = use.getKey().subproblem();
            for (int row : problem.rows().maxCount(k) == 1 ? use.getKey().rows() : new int[0]) {
                totals[row] = use.getValue() + (homes[row] == k ? totals[row] : 0);
                homes[row] = k;
            }
        }
        Arrays.setAll(
                homes, row -> model.isExactlyOnce(row) && totals[row] > 1 - MasterPoint.INTEGRALITY ? homes[row] : -1);
        return 3 * Arrays.stream(homes).filter(k -> k >= 0).count() > homes.length
                ? Optional.of(homes)
                : Optional.empty();
    }

    /** Lists and searches one neighborhood of the LP's solution at a solved node. */
    void run(NodeProblem problem, Node node, MasterPoint point, int[] placements, Budget budget) {
        double room = problem.grid().room(point.objective(), problem.cutoff());
        widestGap = Double.isNaN(widestGap) ? 2e-4 * Math.max(1, Math.abs(point.objective())) : widestGap;
        for (int attempt = 0; attempt < ATTEMPTS && !budget.isExhausted(); attempt++) {
            int[] homes = Arrays.stream(placements)
                    .map(k -> random.nextDouble() < freeShare ? -1 : k)
                    .toArray();
            double gap = Math.min(room, widestGap);
            Optional<ColumnList> list =
                    node.list() != null ? near(node.list(), homes) : list(problem, point, homes, gap, budget);
            adapt(list.map(ColumnList::size).orElse(Integer.MAX_VALUE), node.list() == null && gap < room);
            if (list.isPresent()) {
                double ceiling = node.list() != null
                        ? Double.MAX_VALUE
                        : problem.grid().reach(point.objective() + SPREAD * gap) + 1;
                // With a finite ceiling it is no root, so what it proves is never taken for a bound of the problem.
                search.accept(node.below(ceiling, list.get()), budget);

                return;
            }
        }
    }

    private void adapt(int length, boolean gapWasCapped) {
        if (length > COLUMNS) {
            widestGap *= freeShare < USUAL_FREE_SHARE ? SHRINKAGE : 1;
            freeShare *= SHRINKAGE;
        } else if (length < COLUMNS / 2 && gapWasCapped && freeShare > USUAL_FREE_SHARE) {
            widestGap *= GAP_GROWTH;
        } else if (length < COLUMNS / 2) {
            freeShare = Math.min(1, FREE_SHARE_GROWTH * freeShare + USUAL_FREE_SHARE / 2);
        }
    }

    private static Optional<ColumnList> near(ColumnList list, int[] homes) {
        Map<Integer, Integer> counts = new HashMap<>();
        Arrays.stream(homes).forEach(k -> counts.merge(k, 1, Integer::sum));
        ColumnList near = list.filter(column -> {
            int placed = 0;
            for (int i = 0; i < column.size(); i++) {
                int home = homes[column.row(i)];
                placed += home == column.subproblem() ? 1 : home < 0 ? 0 : -homes.length;
            }
            return placed == counts.getOrDefault(column.subproblem(), 0);
        });
        return Optional.of(near).filter(columns -> columns.size() <= COLUMNS);
    }

    /**
     * Lists the columns within a gap. A row with a home is banned from the other subproblems, and weighs so much that
     * every listed column of its home holds it.
     */
    private Optional<ColumnList> list(NodeProblem problem, MasterPoint point, int[] homes, double gap, Budget budget) {
        List<Constraint> decisions = new ArrayList<>(problem.restrictions().decisions());
        double[] duals = Arrays.copyOf(point.duals(), problem.rows().size());
        double bonus = 2 * gap + 1;
        for (int row = 0; row < homes.length; row++) {
            if (homes[row] >= 0) {
                decisions.add(Constraint.atLeast(new GroupUse(problem.model().single(row), homes[row]), 1));
                duals[row] += bonus;
                duals[problem.rows().countRow(homes[row])] -= bonus;
            }
        }
        Restrictions placed = new Restrictions(decisions, problem.restrictions().lastMerger(), Map.of());
        NodeProblem near = new NodeProblem(workspace, problem.node(), placed, () -> Double.POSITIVE_INFINITY);
        NodePricers pricers = near.priced().pricers();
        pricers.price(
                new IntegerDuals(near.rows(), Arrays.copyOf(duals, near.rows().size()), 0, false), List.of(), budget);
        return pricers.listWithin(gap, COLUMNS, budget).map(columns -> ColumnList.of(columns, problem.grid()));
    }
}

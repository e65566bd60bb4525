package dev.tinct.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.engine.internal.master.MasterStart;
import dev.tinct.engine.internal.model.ColumnList;
import dev.tinct.engine.internal.model.CostGrid;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import dev.tinct.engine.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A known optimum that watches a search on one thread. Until the search has a solution as good, some open node must
 * stand for it: so no decision, cut, fixing, list or bound may lose it. HiGHS and SCIP test themselves in this way.
 */
final class OptimumWatch implements Tree.Recorder {
    private final EngineModel model;
    private final Map<Column, Long> optimum;
    private final double cost;
    private final IdentityHashMap<Node, Map<Column, Long>> holders = new IdentityHashMap<>();
    private double bestCost = Double.POSITIVE_INFINITY;
    private boolean started;
    private int checks;

    OptimumWatch(SetProblem problem, Result solved) {
        model = problem.model();
        optimum = solved.uses();
        cost = solved.cost();
    }

    /** Takes the search's progress. */
    void follow(Progress progress) {
        bestCost = progress.upperBound();
        assertThat(progress.lowerBound()).isLessThanOrEqualTo(cost);
    }

    /** Returns the nodes at which the optimum could have been lost. */
    int checks() {
        return checks;
    }

    @Override
    public void record(Node node, NodeOutcome outcome) {
        Map<Column, Long> held = started ? holders.remove(node) : inList(optimum, node.list());
        boolean wanted = cost < CostGrid.of(model.costs()).cutoff(bestCost);
        assertThat(started || held != null)
                .as("the problem's list has the optimum")
                .isTrue();
        started = true;
        if (held != null && wanted) {
            checks++;
            for (Node child : outcome.children()) {
                Map<Column, Long> solution = node.list() == null ? inList(held, child.list()) : held;
                if (solution != null && standsFor(child, solution)) {
                    holders.put(child, solution);
                }
            }
            assertThat(holders)
                    .as(
                            "the optimum %s is lost at depth %d, to %d children",
                            cost, node.depth(), outcome.children().size())
                    .isNotEmpty();
        }
    }

    /** A list may have a column in another's place that costs no more, and holds the same rows or in covering more. */
    private Map<Column, Long> inList(Map<Column, Long> solution, ColumnList list) {
        if (list == null) {
            return solution;
        }
        Map<Column, Long> replaced = new LinkedHashMap<>();
        for (Map.Entry<Column, Long> use : solution.entrySet()) {
            Optional<Column> listed = list.contains(use.getKey())
                    ? Optional.of(use.getKey())
                    : list.columns().stream()
                            .filter(other -> replaces(other, use.getKey()))
                            .findFirst();
            if (listed.isEmpty()) {
                return null;
            }
            replaced.merge(listed.get(), use.getValue(), Long::sum);
        }
        return replaced;
    }

    private boolean replaces(Column other, Column column) {
        return other.subproblem() == column.subproblem()
                && other.cost() <= column.cost()
                && (model.isCovering() || other.size() == column.size())
                && Arrays.stream(column.rows())
                        .allMatch(row -> model.isCovering()
                                ? other.count(row) >= column.count(row)
                                : other.count(row) == column.count(row));
    }

    private boolean standsFor(Node node, Map<Column, Long> solution) {
        List<Constraint> rows = new ArrayList<>(node.restrictions(model).decisions());
        if (node.warmStart() instanceof MasterStart start) {
            rows.addAll(start.cuts());
        }
        return node.bound() <= cost
                && cost < node.ceiling()
                && (node.list() == null || solution.keySet().stream().allMatch(node.list()::contains))
                && rows.stream().allMatch(row -> meets(solution, row));
    }

    private static boolean meets(Map<Column, Long> solution, Constraint row) {
        long total = solution.entrySet().stream()
                .mapToLong(use -> use.getValue() * row.quantity().of(use.getKey()))
                .sum();
        return total >= row.min() && total <= row.max();
    }
}

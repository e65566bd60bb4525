package dev.tinct.engine.internal.knapsack;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.PricingProblem;
import java.util.List;
import java.util.Optional;

/** Answers one call of the knapsack pricer, for the best columns or for a list, on a {@link KnapsackTree}. */
public final class KnapsackSearch {
    /** Once there is a column, pricing takes at most this many steps for each group. More may find better columns. */
    private static final long STEPS_PER_GROUP = 1_000;

    /** A list is given up after this many steps for each column that it may have. */
    private static final long STEPS_PER_COLUMN = 500;

    final KnapsackTree tree;

    /** Prepares to list columns, or to find the best ones. */
    public KnapsackSearch(PricingProblem problem, KnapsackItems items, KnapsackTable table, boolean lists) {
        tree = new KnapsackTree(problem, items, table, lists);
    }

    /**
     * Returns the best column that starts with each group, which gives the master many different ones. Once it has any,
     * it leaves a group that takes long, and the table gives the bound there. Where items have costs, such columns
     * would differ from the best only by lacking its first groups, so it gives just that one.
     */
    public Pricing best(Controls controls) {
        boolean onlyOne = tree.items.hasCosts();
        long bound = search(onlyOne);
        while (tree.isTooSlow()) {
            tree.table.refine();
            bound = search(onlyOne);
        }
        if (!onlyOne && controls.use(Param.TRIPLES)) {
            tree.found.addAll(Triples.above(tree.items, tree.values, tree.threshold - tree.emptyGain, tree.meter));
        }
        tree.meter.flush();
        return new Pricing(columns(), bound);
    }

    /** Returns a bound on the gains, which holds unless the search was too slow. */
    private long search(boolean onlyOne) {
        tree.restart(true);
        long bound = onlyOne ? tree.best(STEPS_PER_GROUP * tree.values.length) : tree.threshold;
        boolean done = !tree.found.isEmpty();
        for (int first = 0; first < tree.values.length && !done && !tree.isTooSlow(); first++) {
            bound = Math.max(bound, tree.bestStartingWith(first, STEPS_PER_GROUP));
        }
        return bound;
    }

    /** Lists the columns above the threshold: all, or only those to which no further group could be added freely. */
    public Optional<List<Column>> list(int maxColumns, boolean onlyFull) {
        refresh();
        long maxSteps = STEPS_PER_COLUMN * maxColumns + tree.values.length;
        boolean complete = tree.list(Math.max(1, maxColumns), maxSteps, onlyFull);
        tree.meter.flush();
        return complete && tree.found.size() <= maxColumns ? Optional.of(columns()) : Optional.empty();
    }

    /** Prepares for a list under the present limits, and tells whether any budget is left. */
    boolean refresh() {
        tree.restart(false);
        return tree.meter.flush();
    }

    private List<Column> columns() {
        return tree.found.stream().map(tree.items::column).toList();
    }
}

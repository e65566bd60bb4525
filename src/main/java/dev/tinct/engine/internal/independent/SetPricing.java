package dev.tinct.engine.internal.independent;

import dev.tinct.engine.Column;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.PricingProblem;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Answers a pricer's calls, level by level. A question about conflicts alone goes to {@link GraphSets}, and any other to
 * a {@link ConflictKnapsack}.
 */
public final class SetPricing {
    /** The columns of an exact call, which the levels share. More need fewer calls, and make the LP larger. */
    private static final int COLUMNS = 10;

    /** The columns that a level may add in any case, exactly and by a guess. */
    private static final int LEVEL_COLUMNS = 3;

    private static final int LEVEL_GUESSES = 2;

    /** The columns of a guess, which the levels share, with the same trade. */
    private static final int GUESSES = 20;

    /** The moves of a guess for each item, which the levels share. More spare exact calls, and slow each round. */
    private static final int MOVES_PER_ITEM = 10;

    /** The moves that each level has in any case. */
    private static final int LEVEL_MOVES = 100;

    /** The columns of the LP from which the guess of a level starts. More stay nearer to the LP's solution. */
    private static final int STARTS = 2;

    /** The work of turning an edge into conflicts, and that of asking about an item. */
    private static final long EDGE_WORK = 6;

    private static final long ITEM_WORK = 20;

    private final Graph graph;
    private final VertexRows rows;
    private final SetSizes sizes;
    private final SetCosts costs;
    private @Nullable PreparedNode node;
    private long seed;

    /** What serves all calls at one node. It has no solver if no question there is about conflicts alone. */
    private record PreparedNode(NodeItems items, @Nullable GraphSets solver) {
        @Nullable
        GraphSets solverFor(SetQuestion question) {
            return solver != null && GraphSets.takes(question) ? solver : null;
        }
    }

    public SetPricing(Graph graph, VertexRows rows, SetSizes sizes, SetCosts costs) {
        this.graph = graph;
        this.rows = rows;
        this.sizes = sizes;
        this.costs = costs;
    }

    /** Runs a local search at each level. With sizes there is none, as the knapsack search is as quick to find a set. */
    public List<Column> guess(PricingProblem problem, boolean covering) {
        if (sizes.binds()) {
            return List.of();
        }
        PreparedNode at = prepare(problem);
        PricingRound round = PricingRound.toPrice(at.items, rows, costs, problem);
        List<Column> support = problem.support();
        int levels = round.levelCount();
        for (int level = levels - 1; level >= 0 && !problem.budget().isExhausted(); level--) {
            SetQuestion question = round.question(level, !covering && round.isRewarded(level));
            GraphSets solver = question.required() == null ? at.solverFor(question) : null;
            double cost = round.cost(level);
            List<long[]> starts = support.stream()
                    .filter(column -> levels == 1 || column.cost() == cost)
                    .limit(STARTS)
                    .map(at.items::itemsOf)
                    .toList();
            long moves = LEVEL_MOVES + (long) MOVES_PER_ITEM * at.items.count() / levels;
            List<int[]> sets = solver == null
                    ? knapsack(at, question, problem, 0).best().sets()
                    : solver.guess(question, LEVEL_GUESSES + GUESSES / levels, starts, moves, problem.budget());
            for (int[] set : sets) {
                round.keep(set, level);
            }
        }
        return round.columns();
    }

    /** Goes from the highest level down, as a bound on the sets up to one level holds for all the lower ones. */
    public Pricing price(PricingProblem problem, boolean covering) {
        PreparedNode at = prepare(problem);
        PricingRound round = PricingRound.toPrice(at.items, rows, costs, problem);
        int count = Math.max(LEVEL_COLUMNS, COLUMNS / Math.max(1, round.levelCount()));
        long gainBound = round.threshold();
        long heaviest = round.ceiling();
        for (int level = round.levelCount() - 1; level >= 0; level--) {
            long bound = heaviest;
            if (bound > round.floor(level)
                    && (level == round.levelCount() - 1 || !problem.budget().isExhausted())) {
                SetQuestion question = round.question(level, !covering && round.isRewarded(level));
                GraphSets solver = question.required() == null ? at.solverFor(question) : null;
                SetAnswer answer = solver == null
                        ? knapsack(at, question, problem, 0).best()
                        : solver.best(question, count, problem.budget());
                for (int[] set : answer.sets()) {
                    round.keep(set, level);
                }
                bound = Math.min(bound, answer.bound());
                heaviest = question.required() == null ? bound : heaviest;
            }
            gainBound = Math.max(gainBound, round.threshold() + (bound - round.floor(level)));
        }
        return new Pricing(round.columns(), gainBound);
    }

    /** Lists the columns above the threshold, or only those to which no item can be added at no loss and no cost. */
    public Optional<List<Column>> list(PricingProblem problem, int limit, boolean maximal) {
        PreparedNode at = prepare(problem);
        PricingRound round = PricingRound.toList(at.items, rows, costs, problem);
        for (int level = 0; level < round.levelCount(); level++) {
            SetQuestion question = round.question(level, true);
            GraphSets solver = maximal && isFree(question, at.items) ? at.solverFor(question) : null;
            int room = Math.max(1, limit - round.columnCount());
            Optional<List<int[]>> sets = solver == null
                    ? knapsack(at, question, problem, room).list(maximal)
                    : solver.maximal(question, room, problem.budget());
            for (int[] set : sets.orElse(List.of())) {
                if (round.levelOf(set) == level) {
                    round.keep(set, level);
                }
            }
            if (sets.isEmpty() || round.columnCount() > limit) {
                return Optional.empty();
            }
        }
        return Optional.of(round.columns());
    }

    private static boolean isFree(SetQuestion question, NodeItems items) {
        return Arrays.stream(Bits.toArray(question.usable()))
                .allMatch(
                        item -> question.values()[item] >= 0 && items.item(item).cost() == 0);
    }

    private ConflictKnapsack knapsack(PreparedNode at, SetQuestion question, PricingProblem problem, int limit) {
        return new ConflictKnapsack(at.items, question, sizes, problem.budget(), limit);
    }

    @SuppressWarnings("ReferenceEquality") // The engine keeps one Groups object throughout a node.
    private PreparedNode prepare(PricingProblem problem) {
        if (node == null || node.items.groups != problem.groups()) {
            NodeItems items = new NodeItems(graph, rows, sizes, costs, problem.groups());
            node = new PreparedNode(items, sizes.binds() || items.hasChains() ? null : new GraphSets(items, ++seed));
            problem.budget().spend(EDGE_WORK * graph.edgeCount());
        }
        problem.budget().spend(ITEM_WORK * node.items.count() * node.items.levels().length);
        return node;
    }
}

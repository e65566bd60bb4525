package dev.tinct.engine.internal.independent;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import dev.tinct.engine.Pricer;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.PricingProblem;
import dev.tinct.engine.internal.knapsack.KnapsackTable;
import dev.tinct.engine.internal.pricing.PricingQuestion;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Answers a pricer's calls. Where a set costs as much as its most expensive vertex, each such cost is a <em>level</em>
 * with a question of its own; otherwise there is one level. A question about conflicts alone goes to {@link
 * SetSearches}, and any other to a {@link ConflictKnapsack}.
 */
public final class SetPricing implements Pricer {
    /** The columns of an exact call, which the levels share. More need fewer calls, and make the LP larger. */
    private static final int COLUMNS = 10;

    /** The same in plain coloring, where the rest of the search would only prove a bound that is soon outdated. */
    private static final int PLAIN_COLUMNS = 30;

    /** The columns that a level may add in any case, exactly and by a guess. */
    private static final int LEVEL_COLUMNS = 3;

    private static final int LEVEL_GUESSES = 2;

    /** The columns of a guess, which the levels share. More need fewer calls, and make the LP larger. */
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
    private final SetSearches.Source source;
    private final KnapsackTable table = new KnapsackTable();

    /** Null unless every set has one cost and any size, and its rows name its vertices. */
    private final @Nullable PlainGuesses plain;

    private @Nullable PreparedNode node;

    /** What serves all calls at one node. It has no searches if no question there is about conflicts alone. */
    private record PreparedNode(NodeItems items, @Nullable SetSearches searches) {
        @Nullable
        SetSearches searchesFor(SetQuestion question) {
            return searches != null && question.suitsSearches() ? searches : null;
        }
    }

    public SetPricing(Graph graph, VertexRows rows, SetSizes sizes, SetCosts costs) {
        this(graph, rows, sizes, costs, seeded());
    }

    /** Creates the pricer of plain coloring. */
    public SetPricing(Graph graph, SetSearches.Source source) {
        this(
                graph,
                VertexRows.own(graph.vertexCount()),
                SetSizes.any(graph.vertexCount()),
                SetCosts.fixed(graph.vertexCount(), 1),
                source);
    }

    private SetPricing(Graph graph, VertexRows rows, SetSizes sizes, SetCosts costs, SetSearches.Source source) {
        this.source = source;
        plain = rows.areDistinct() && !sizes.binds() && !costs.hasLevels() && !costs.isSum()
                ? new PlainGuesses()
                : null;
        this.graph = graph;
        this.rows = rows;
        this.sizes = sizes;
        this.costs = costs;
    }

    private static SetSearches.Source seeded() {
        AtomicLong seeds = new AtomicLong();
        return (groups, firstVertices, undecided, usual) -> usual.with(seeds.incrementAndGet(), 1);
    }

    /**
     * Runs a local search at each level. With sizes there is none, as the knapsack search is as quick to find a set.
     */
    @Override
    public List<Column> guess(PricingProblem problem) {
        if (sizes.binds()) {
            return List.of();
        }
        PreparedNode at = prepare(problem);
        PricingRound round = PricingRound.toPrice(at.items, rows, costs, problem);
        for (int level = round.levelCount() - 1; level >= 0 && !problem.budget().isExhausted(); level--) {
            SetQuestion question = round.question(level, !isCovering(problem) && round.isRewarded(level));
            SetSearches searches = question.required() == null ? at.searchesFor(question) : null;
            List<int[]> sets = searches == null
                    ? knapsack(at, question, problem, 0).best().sets()
                    : guess(searches, question, at.items, round.cost(level), problem);
            for (int[] set : sets) {
                round.keep(set, level);
            }
        }
        return round.columns();
    }

    private List<int[]> guess(
            SetSearches searches, SetQuestion question, NodeItems items, double cost, PricingProblem problem) {
        int levels = items.levels().length;
        List<long[]> starts = problem.support().stream()
                .filter(column -> levels == 1 || column.cost() == cost)
                .limit(plain == null ? STARTS : Long.MAX_VALUE)
                .map(items::itemsOf)
                .toList();
        if (plain != null) {
            return plain.guess(searches, question, starts, items.isUndecided(), problem.budget());
        }
        long moves = LEVEL_MOVES + (long) MOVES_PER_ITEM * items.count() / levels;
        return searches.guess(
                question.weights(),
                question.threshold(),
                LEVEL_GUESSES + GUESSES / levels,
                starts,
                moves,
                problem.budget());
    }

    /** Goes from the highest level down, as a bound on the sets up to one level holds for all the lower ones. */
    @Override
    public Pricing price(PricingProblem problem) {
        PreparedNode at = prepare(problem);
        Budget meter = problem.budget().child();
        PricingRound round = PricingRound.toPrice(at.items, rows, costs, problem);
        int count = plain != null ? PLAIN_COLUMNS : Math.max(LEVEL_COLUMNS, COLUMNS / Math.max(1, round.levelCount()));
        long gainBound = round.gainThreshold();
        long heaviest = round.ceiling();
        for (int level = round.levelCount() - 1; level >= 0; level--) {
            long bound = heaviest;
            if (bound > round.weightThreshold(level)
                    && (level == round.levelCount() - 1 || !problem.budget().isExhausted())) {
                SetQuestion question = round.question(level, !isCovering(problem) && round.isRewarded(level));
                SetSearches searches = question.required() == null ? at.searchesFor(question) : null;
                SetAnswer answer = searches == null
                        ? knapsack(at, question, problem, 0).best()
                        : searches.above(question.weights(), question.threshold(), count, meter);
                for (int[] set : answer.sets()) {
                    round.keep(set, level);
                }
                bound = Math.min(bound, answer.bound());
                heaviest = question.required() == null ? bound : heaviest;
            }
            gainBound = Math.max(gainBound, round.gainThreshold() + (bound - round.weightThreshold(level)));
        }
        if (plain != null) {
            plain.exactSearchTook(meter.spent());
        }
        return new Pricing(round.columns(), gainBound);
    }

    @Override
    public Optional<List<Column>> list(PricingProblem problem, int limit) {
        // A maximal set stands for its subsets unless a quantity tells them apart. One on the level cannot.
        boolean maximal = costs.hasLevels()
                ? isCovering(problem)
                : problem instanceof PricingQuestion question && question.takesSupersets();
        return list(problem, limit, maximal);
    }

    @Override
    public Optional<List<Column>> enumerate(PricingProblem problem, int limit) {
        // The engine has asked for this very list before.
        return problem instanceof PricingQuestion ? Optional.empty() : list(problem, limit, true);
    }

    private static boolean isCovering(PricingProblem problem) {
        return problem instanceof PricingQuestion question && question.isCovering();
    }

    /** Lists the columns above the threshold, or only those to which no item can be added at no loss and no cost. */
    private Optional<List<Column>> list(PricingProblem problem, int limit, boolean maximal) {
        PreparedNode at = prepare(problem);
        PricingRound round = PricingRound.toList(at.items, rows, costs, problem);
        for (int level = 0; level < round.levelCount(); level++) {
            SetQuestion question = round.question(level, true);
            SetSearches searches = maximal && isFree(question, at.items) ? at.searchesFor(question) : null;
            int room = Math.max(1, limit - round.columnCount());
            Optional<List<int[]>> sets = searches == null
                    ? knapsack(at, question, problem, room).list(maximal)
                    : searches.maximal(question.weights(), question.threshold(), room, problem.budget());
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
        return new ConflictKnapsack(at.items, question, sizes, table, problem.budget(), limit);
    }

    @SuppressWarnings("ReferenceEquality") // The engine keeps one Groups object throughout a node.
    private PreparedNode prepare(PricingProblem problem) {
        if (node == null || node.items.groups != problem.groups()) {
            NodeItems items = new NodeItems(graph, rows, sizes, costs, problem.groups());
            Controls controls = PricingQuestion.controlsOf(problem);
            SetSearches.Usual usual = (seed, threads) -> new MatrixSearches(items.conflicts(), seed, threads, controls);
            boolean conflictsAlone = !sizes.binds() && !items.hasChains();
            node = new PreparedNode(
                    items,
                    conflictsAlone ? source.at(items.groups, items.firstVertices(), items.isUndecided(), usual) : null);
            problem.budget().spend(EDGE_WORK * graph.edgeCount());
        }
        problem.budget().spend(ITEM_WORK * node.items.count() * node.items.levels().length);
        return node;
    }
}

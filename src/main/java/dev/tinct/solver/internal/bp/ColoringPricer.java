package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.Groups;
import dev.tinct.engine.Pricer;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.PricingProblem;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.MwisResult;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prices color classes: under Ryan-Foster decisions, that is a heaviest independent set of a changed graph. */
final class ColoringPricer implements Pricer {
    /** Moves of local search for each vertex. More find better columns, and fewer leave more time for the LP. */
    private static final int MOVES_PER_VERTEX = 20;

    /** The LP of a large graph is dearer, so the moves for each vertex grow with the graph, up to a limit. */
    private static final int VERTICES_PER_MOVE = 10;

    private static final int MAX_MOVES_PER_VERTEX = 60;

    /** A call returns a column for each vertex, or this many; the engine pools those that it does not need yet. */
    private static final int MIN_COLUMNS = 40;

    /** An exact search stops at this many columns, as the rest of it would only prove a bound that is soon outdated. */
    private static final int EXACT_COLUMNS = 30;

    /** A local search that fails is repeated for longer, with one move for so much of the last exact search's work. */
    private static final int EXACT_WORK_PER_MOVE = 1_500;

    private static final int MAX_PATIENCE = 100;

    /** Columns are scarce if there is less than one for so many vertices. Fewer harvests in more rounds. */
    private static final int VERTICES_PER_SCARCE_COLUMN = 10;

    /** Roughly the work of a move. */
    private static final int WORK_PER_MOVE = 1_000;

    /** A split call that finds this many columns is not near a proof. */
    private static final int SPLIT_COLUMNS = 10;

    private final BitGraph graph;
    private final SplittableRandom random;
    private final @Nullable PricingDump dump;
    private final int rootThreads;
    private final Controls controls;
    private final @Nullable SplitPricing split;
    private @Nullable Prepared prepared;
    private long lastExactWork;
    private long workAtLastGuess;

    private record Prepared(Groups groups, NodePricer solver) {}

    /**
     * Creates a pricer whose long exact calls at the root use more threads, in one of two ways.
     *
     * @param rootThreads the threads that it may start by itself
     * @param split where to share the call with threads that a portfolio lends
     */
    ColoringPricer(
            BitGraph graph,
            long seed,
            @Nullable PricingDump dump,
            int rootThreads,
            @Nullable SplitPricing split,
            Controls controls) {
        this.controls = controls;
        this.rootThreads = rootThreads;
        this.split = split;
        this.graph = graph;
        this.dump = dump;
        random = new SplittableRandom(seed);
    }

    @Override
    public List<Column> guess(PricingProblem problem) {
        long otherWork = problem.budget().spent() - workAtLastGuess;
        int n = problem.groups().count();
        List<long[]> starts = problem.support().stream()
                .map(column -> Bits.of(graph.vertexCount(), column.rows()))
                .toList();
        long moves = (long) n * Math.max(MOVES_PER_VERTEX, Math.min(n / VERTICES_PER_MOVE, MAX_MOVES_PER_VERTEX));
        List<Column> found = localSearch(problem, starts, moves);
        long patientMoves = Math.min(MAX_PATIENCE * moves, lastExactWork / EXACT_WORK_PER_MOVE);
        if (found.isEmpty() && patientMoves > moves) {
            found = localSearch(problem, starts, patientMoves);
        }
        if (isRoot(problem) && found.size() * VERTICES_PER_SCARCE_COLUMN < n) {
            found = harvest(problem, found, moves, otherWork);
        }
        workAtLastGuess = problem.budget().spent();
        return found;
    }

    /**
     * Where columns are scarce and the LP is dear, goes on with ever longer searches from random starts, for as long
     * as they find more and take less work than the LP did.
     */
    private List<Column> harvest(PricingProblem problem, List<Column> first, long moves, long work) {
        Set<Column> found = new LinkedHashSet<>(first);
        boolean fruitful = true;
        for (long length = 2 * moves; fruitful && length * WORK_PER_MOVE < work; length *= 2) {
            fruitful = found.addAll(localSearch(problem, List.of(), length));
        }
        return List.copyOf(found);
    }

    private List<Column> localSearch(PricingProblem problem, List<long[]> starts, long moves) {
        int count = Math.max(MIN_COLUMNS, problem.groups().count());
        PricingCall call = PricingCall.localSearch(weights(problem), minWeight(problem), count, starts, moves);
        return columns(solver(problem).answer(call, problem.budget()));
    }

    @Override
    public Pricing price(PricingProblem problem) {
        if (dump != null) {
            dump.writeProblem(problem);
        }
        Budget meter = problem.budget().child();
        PricingCall call = PricingCall.above(weights(problem), minWeight(problem), EXACT_COLUMNS);
        SplitPricing sharing = isRoot(problem) && call.threshold() >= 0 ? split : null;
        MwisResult result = solver(problem)
                .answer(call, sharing == null ? meter : meter.withWorkLimit(controls.work(Param.SPLIT_START)));
        List<Column> columns = columns(result);
        long upperBound = result.upperBound();
        if (sharing != null && columns.isEmpty() && !result.isExact() && controls.use(Param.SPLIT_PRICING)) {
            SplitPricing.Answer answer = sharing.above(call.weights(), call.threshold(), SPLIT_COLUMNS, meter);
            columns = answer.sets().stream().map(set -> Column.of(1, set)).toList();
            upperBound = Math.min(upperBound, answer.upperBound());
        }
        lastExactWork = meter.spent();
        return new Pricing(columns, upperBound - problem.scaled(1));
    }

    private boolean isRoot(PricingProblem problem) {
        Groups groups = problem.groups();
        return groups.count() == graph.vertexCount()
                && IntStream.range(0, groups.count()).allMatch(group -> groups.separatedFrom(group).length == 0);
    }

    @Override
    public Optional<List<Column>> enumerate(PricingProblem problem, int limit) {
        PricingCall call = PricingCall.enumerate(weights(problem), minWeight(problem), limit);
        MwisResult result = solver(problem).answer(call, problem.budget());
        return result.isExact() ? Optional.of(columns(result)) : Optional.empty();
    }

    /** A class gains its weight less its cost of 1, so this is the weight that it must exceed. */
    private static long minWeight(PricingProblem problem) {
        return problem.threshold() + problem.scaled(1);
    }

    private long[] weights(PricingProblem problem) {
        long[] byGroup = problem.weights();
        long[] byVertex = new long[graph.vertexCount()];
        for (int v = 0; v < byVertex.length; v++) {
            int group = problem.groups().groupOf(v);
            byVertex[v] = byGroup[group];
            byGroup[group] = 0;
        }
        return byVertex;
    }

    private static List<Column> columns(MwisResult result) {
        return result.sets().stream()
                .map(set -> set.vertices())
                .filter(vertices -> vertices.length > 0)
                .map(vertices -> Column.of(1, vertices))
                .toList();
    }

    @SuppressWarnings("ReferenceEquality") // The engine keeps one Groups object throughout a node.
    private NodePricer solver(PricingProblem problem) {
        if (prepared == null || prepared.groups() != problem.groups()) {
            NodePricer.Setup setup =
                    NodePricer.Setup.of(problem.groups(), random.nextLong(), isRoot(problem) ? rootThreads : 1);
            prepared = new Prepared(problem.groups(), new NodePricer(graph, setup, dump, controls));
        }
        return prepared.solver();
    }
}

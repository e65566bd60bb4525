package dev.tinct.solver.internal.variant;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Unoffered;
import dev.tinct.engine.BranchAndPrice;
import dev.tinct.engine.Column;
import dev.tinct.engine.Hints;
import dev.tinct.engine.Result;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.internal.state.EngineParts;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;

/** Has the engine solve a problem whose rows are vertices and whose columns are color classes, for a variant's run. */
final class EngineSearch {
    static final String NAME = "branch-and-price";

    /** The most rows. Beyond them the LP would not converge, and each node's matrix would be large. */
    private static final int MOST_VERTICES = 5_000;

    /**
     * The most colors of a solution that is exchanged with the engine during the search, as a list with one column a
     * color.
     */
    private static final int MOST_LISTED = 1_000_000;

    private final VariantRun run;
    private final VariantIncumbent incumbent;
    private final SetProblem problem;
    private final int threads;
    private final Function<Map<Column, Long>, ColorSets> lift;
    private int[] question = {};
    private long nodes;
    private long columns;

    /**
     * Prepares a search.
     *
     * @param lift turns the columns of a solution, each with its multiplicity, into colors of the input
     */
    EngineSearch(VariantRun run, SetProblem problem, int threads, Function<Map<Column, Long>, ColorSets> lift) {
        this.run = run;
        this.problem = problem;
        this.threads = threads;
        this.lift = lift;
        incumbent = run.incumbent();
    }

    EngineSearch(VariantRun run, SetProblem problem, int threads) {
        this(run, problem, threads, uses -> inTurn(problem.rowCount(), uses));
    }

    /** Sets the numbers by which a checkpoint tells this problem from the others of the same variant. */
    EngineSearch identifiedBy(int... numbers) {
        question = numbers;
        return this;
    }

    /** Tells whether the engine takes a graph, and warns if not. */
    static boolean fits(Graph graph, VariantRun run) {
        if (graph.vertexCount() > MOST_VERTICES) {
            run.warn("past " + MOST_VERTICES + " vertices this problem has no branch-and-price, so it may stay open");
        }
        return graph.vertexCount() <= MOST_VERTICES;
    }

    /** Solves a problem that is the variant itself, and whose columns cost 1. */
    void minimize(double[] duals, Budget budget) {
        minimize(EngineSearch::unitColumns, duals, budget);
    }

    /**
     * Solves a problem that is the variant itself. The engine hears of each solution that others find, and takes a
     * guess at the duals unless that is empty.
     */
    void minimize(Function<ColorSets, List<Column>> asColumns, double[] duals, Budget budget) {
        Hints hints = duals.length > 0 ? new Hints().offerDuals(duals) : new Hints();
        AtomicLong hinted = new AtomicLong(VariantIncumbent.NONE);
        LongConsumer hint = work -> {
            long cost = incumbent.upperBound();
            if (hinted.getAndSet(cost) > cost) {
                incumbent
                        .best()
                        .filter(colors -> colors.blocks().stream()
                                        .mapToLong(ColorSets.Block::count)
                                        .sum()
                                <= MOST_LISTED)
                        .map(asColumns)
                        .ifPresent(hints::offerSolution);
            }
        };
        hint.accept(0);
        DoubleConsumer raise = bound -> {
            if (bound == Double.POSITIVE_INFINITY) {
                incumbent.refute(NAME);
            } else {
                incumbent.raise((long) Math.ceil(bound), NAME);
            }
        };
        raise.accept(solve(run.settings().controls(), hints, raise, budget.withMeter(hint))
                .lowerBound());
    }

    /**
     * Looks for a solution of a problem that is the variant with so many colors, and tells whether there is proved to
     * be none. It gives up as soon as the run's bounds answer that question.
     */
    boolean refutes(int colors, Budget budget) {
        Budget question = budget.child();
        Budget watched = question.withMeter(work -> {
            if (incumbent.lowerBound() > colors || incumbent.upperBound() <= colors) {
                question.cancel();
            }
        });
        Result result = solve(run.settings().controls().forAuxiliarySearch(), new Hints(), bound -> {}, watched);
        return result.status() == Result.Status.INFEASIBLE;
    }

    private Result solve(Controls controls, Hints hints, DoubleConsumer bounds, Budget budget) {
        BranchAndPrice.Builder engine = Unoffered.set(
                        controls.applyTo(BranchAndPrice.builder()),
                        "parts",
                        EngineParts.class,
                        run.settings().parts().engine())
                .threads(threads)
                .seed(run.settings().seed())
                .listener(progress -> {
                    count(progress.nodes(), Math.max(columns, progress.columns()));
                    if (progress.upperBound() < (double) incumbent.upperBound()
                            && progress.solution().size() <= MOST_LISTED) {
                        offer(progress.solution().stream()
                                .collect(Collectors.groupingBy(
                                        column -> column, LinkedHashMap::new, Collectors.counting())));
                    }
                    bounds.accept(progress.lowerBound());
                    incumbent.heartbeat(NAME);
                });
        Function<BranchAndPrice, Result> search =
                solver -> run.journal().time(NAME, () -> solver.solve(problem, budget, hints));
        Result result = run.checkpoint()
                .map(saved -> saved.solve(engine, question, search))
                .orElseGet(() -> search.apply(engine.build()));
        result.warnings().forEach(run::warn);
        count(result.nodes(), columns);
        if (result.cost() < (double) incumbent.upperBound()) {
            offer(result.uses());
        }
        return result;
    }

    private void count(long nodesNow, long columnsNow) {
        run.journal().countNodes(nodesNow - nodes);
        run.journal().countColumns(columnsNow - columns);
        nodes = nodesNow;
        columns = columnsNow;
    }

    private static List<Column> unitColumns(ColorSets colors) {
        List<Column> solution = new ArrayList<>();
        for (ColorSets.Block block : colors.blocks()) {
            solution.addAll(Collections.nCopies(block.count(), Column.of(1, block.vertices())));
        }
        return solution;
    }

    private void offer(Map<Column, Long> uses) {
        incumbent.offer(lift.apply(uses), NAME);
    }

    /** Gives the columns of a solution one color after another. */
    static ColorSets inTurn(int rowCount, Map<Column, Long> uses) {
        List<ColorSets.Block> blocks = new ArrayList<>();
        int next = 0;
        for (Map.Entry<Column, Long> use : uses.entrySet()) {
            int count = Math.toIntExact(use.getValue());
            blocks.add(new ColorSets.Block(next, count, use.getKey().rows()));
            next += count;
        }
        return ColorSets.of(rowCount, blocks);
    }
}

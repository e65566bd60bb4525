package dev.tinct.solver;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.BranchingRule;
import dev.tinct.engine.OpenNode;
import dev.tinct.engine.Pricer;
import dev.tinct.engine.Stabilization;
import dev.tinct.engine.internal.state.EngineParts;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.model.ConflictProblem;
import dev.tinct.solver.internal.GraphSearch;
import dev.tinct.solver.internal.checkpoint.Checkpoint;
import dev.tinct.solver.internal.checkpoint.Checkpointer;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.OwnParts;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.task.TreeSharing;
import dev.tinct.solver.internal.variant.VariantRun;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Colors graphs with the fewest colors, and proves it.
 *
 * <pre>{@code
 * ColoringResult result = ColoringSolver.builder().timeLimit(Duration.ofMinutes(1)).build().solve(graph);
 * if (result.isOptimal()) System.out.println(result.coloring().colorCount());
 * }</pre>
 *
 * <p>A solver is immutable, and may solve many graphs, also at once. A solve ends early at its time limit, when its
 * {@link Budget} is cancelled, or when its thread is interrupted. It then returns the best that it has, and leaves no
 * thread running. The one exception is a compact model of millions of rows, which OR-Tools cannot stop loading: its
 * daemon thread ends by itself.
 */
public final class ColoringSolver {
    private final Settings options;
    private final long nodeLimit;
    private final @Nullable Duration timeLimit;
    private final SolverListener listener;
    private final TreeSharing sharing;
    private final Start start;
    private final @Nullable Path checkpoint;

    private ColoringSolver(Builder builder) {
        options = new Settings(
                builder.method,
                builder.threads,
                builder.seed,
                builder.certify,
                builder.backend,
                builder.crossover,
                builder.pricingFolder,
                builder.conflictWeights,
                new OwnParts(builder.parts, builder.pricers),
                Controls.of(
                        builder.presolve ? builder.parameters : builder.parameters.with(Param.PRESOLVE.key, false)));
        nodeLimit = builder.nodeLimit;
        timeLimit = builder.timeLimit;
        checkpoint = builder.checkpoint;
        listener = builder.listener;
        sharing = builder.sharing;
        start = new Start(builder.initialColoring, builder.initialColumns);
    }

    /** Starts a solver with the default options. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Finds the chromatic number of a graph.
     *
     * @throws IllegalArgumentException if the initial coloring or an initial column does not fit the graph
     * @throws CheckpointException if the checkpoint cannot be used
     */
    public ColoringResult solve(Graph graph) {
        return solve(graph, Budget.unlimited());
    }

    /** Finds the chromatic number within a budget, which another thread may cancel. The time limit also holds. */
    public ColoringResult solve(Graph graph, Budget budget) {
        Budget limited = limit(budget);
        Settings settings = settings(limited);
        ColoringTask task = task(graph, settings);
        try (Checkpointer checkpointer = checkpointer(task, limited)) {
            new GraphSearch(settings, checkpointer).solve(task, limited);
        }
        return new ColoringResult(task);
    }

    /**
     * Decides whether a number of colors suffices, which is often far easier than finding the fewest.
     *
     * @throws IllegalArgumentException if the number is negative
     * @throws CheckpointException if the checkpoint cannot be used
     */
    public Decision decide(Graph graph, int colors) {
        return decide(graph, colors, Budget.unlimited());
    }

    /** Decides within a budget whether a number of colors suffices. The time limit also holds. */
    public Decision decide(Graph graph, int colors, Budget budget) {
        if (colors < 0) {
            throw new IllegalArgumentException("the number of colors must not be negative, but it is " + colors);
        }
        Budget limited = limit(budget);
        Settings settings = settings(limited);
        ColoringTask task = task(graph, settings);
        int useful = Math.min(colors, graph.vertexCount());
        Decision.Relaxation relaxation;
        try (Checkpointer checkpointer = checkpointer(task, limited)) {
            relaxation = new GraphSearch(settings, checkpointer)
                    .decide(task, useful, limited)
                    .orElse(null);
        }
        return new Decision(colors, new ColoringResult(task), relaxation);
    }

    /** Computes the fractional chromatic number by column generation, whatever the method. */
    public FractionalBound fractionalBound(Graph graph) {
        return fractionalBound(graph, Budget.unlimited());
    }

    /** Computes the fractional chromatic number within a budget. The time limit also holds. */
    public FractionalBound fractionalBound(Graph graph, Budget budget) {
        Budget limited = limit(budget);
        Settings settings = settings(limited);
        ColoringTask task = task(graph, settings);
        return new FractionalBound(
                new GraphSearch(settings).fractionalBound(task, limited), new Statistics(task.journal()));
    }

    /**
     * Solves a variant of coloring.
     *
     * @throws IllegalArgumentException if the solver has an initial coloring or columns; or if it certifies, or has a
     *     method other than {@link Method#AUTO}, and there is no {@link Variant#plainGraph}. But
     *     {@link Method#RELAXED} takes any lists and capacity with a number of colors.
     * @throws CheckpointException if the checkpoint cannot be used
     */
    public VariantResult solve(Variant variant) {
        return solve(variant, Budget.unlimited());
    }

    /** Solves a variant within a budget. The time limit also holds. */
    public VariantResult solve(Variant variant, Budget budget) {
        if (start.coloring() != null || !start.columns().isEmpty()) {
            throw new IllegalArgumentException("an initial coloring and initial columns are for plain coloring only");
        }
        Budget limited = limit(budget);
        VariantRun run = new VariantRun(
                variant.terms,
                variant.limit,
                settings(limited),
                checkpoint,
                listener,
                soFar -> listener.onVariantResult(new VariantResult(soFar, false)),
                limited);
        run.solve();
        return new VariantResult(run, true);
    }

    /** Finds a subgraph that needs as many colors as a result's lower bound, and shrinks it until no vertex can go. */
    public Explanation explain(ColoringResult result) {
        return explain(result, Budget.unlimited());
    }

    /** Explains a lower bound within a budget. The time limit also holds. The subgraph is valid whenever it ends. */
    public Explanation explain(ColoringResult result, Budget budget) {
        Budget limited = limit(budget);
        return Explanation.find(result, settings(limited), limited);
    }

    /** Returns the settings of one solve, with fresh counters and the node limit on its budget. */
    private Settings settings(Budget budget) {
        return options.withControls(Controls.of(options.controls().parameters(), budget, nodeLimit));
    }

    private ColoringTask task(Graph graph, Settings settings) {
        ColoringTask task = start.task(graph, new Journal(listener, settings.controls()));
        task.shareTreesWith(sharing);
        return task;
    }

    private Checkpointer checkpointer(ColoringTask task, Budget budget) {
        return checkpoint == null ? Checkpointer.NONE : Checkpoint.open(checkpoint, task, options.certify(), budget);
    }

    private Budget limit(Budget budget) {
        return timeLimit == null ? budget.child() : budget.withTimeLimit(timeLimit);
    }

    /** The options of a {@link ColoringSolver}. */
    public static final class Builder {
        private @Nullable Duration timeLimit;
        private int threads = Runtime.getRuntime().availableProcessors();
        private long seed = 1;
        private Method method = Method.AUTO;
        private boolean presolve = true;
        private Parameters parameters = Parameters.defaults();
        private long nodeLimit = Long.MAX_VALUE;
        private EngineParts parts = EngineParts.DEFAULT;
        private @Nullable Function<Graph, ? extends Pricer> pricers;
        private boolean certify;
        private @Nullable Coloring initialColoring;
        private List<int[]> initialColumns = List.of();
        private SolverListener listener = progress -> {};
        private TreeSharing sharing = TreeSharing.NONE;
        private Backend backend = Backend.CP_SAT;
        private CrossoverOptions crossover = CrossoverOptions.DEFAULT;
        private @Nullable Path pricingFolder;
        private IntBinaryOperator conflictWeights = ConflictProblem.COUNT;
        private @Nullable Path checkpoint;

        private Builder() {}

        /** Limits the wall-clock time of each solve. By default there is no limit. */
        public Builder timeLimit(Duration limit) {
            if (limit.isNegative()) {
                throw new IllegalArgumentException("the time limit must not be negative, but it is " + limit);
            }
            timeLimit = limit;
            return this;
        }

        /**
         * Ends each solve after this many nodes of branch-and-price. Other threads may still finish the nodes that they
         * are solving then. By default there is no limit.
         *
         * @throws IllegalArgumentException if the number is less than 1
         */
        public Builder nodeLimit(long nodes) {
            nodeLimit = Controls.requireNodeLimit(nodes);
            return this;
        }

        /** Sets which techniques are on, and their thresholds. The default is {@link Parameters#defaults}. */
        public Builder parameters(Parameters value) {
            parameters = Objects.requireNonNull(value);
            return this;
        }

        /** Replaces how branch-and-price chooses a branch. The supplier is called a few times for each thread. */
        public Builder branchingRule(Supplier<? extends BranchingRule> rules) {
            parts = parts.withBranchingRules(rules);
            return this;
        }

        /**
         * Replaces how branch-and-price chooses the next node: the least is solved first. The comparator runs under the
         * tree's lock.
         */
        public Builder nodeOrder(Comparator<OpenNode> order) {
            parts = parts.withNodeOrder(order);
            return this;
        }

        /** Replaces how column generation smooths the duals. The supplier is called for each node, by any thread. */
        public Builder stabilization(Supplier<? extends Stabilization> stabilizations) {
            parts = parts.withStabilizations(stabilizations);
            return this;
        }

        /**
         * Replaces the pricer of plain coloring. The function is given what presolve has left of the graph, or a part
         * of that, and is called once for each thread. Row v is that graph's vertex v, and a column is an independent
         * set of cost 1. Lower bounds then rest on the bounds that your pricer returns; the checker of a certificate
         * verifies them.
         */
        public Builder pricer(Function<Graph, ? extends Pricer> pricerOfGraph) {
            pricers = Objects.requireNonNull(pricerOfGraph);
            return this;
        }

        /** Sets all parts of the engine at once, for tests. */
        void parts(EngineParts all) {
            parts = all;
        }

        /** Sets how many threads work at once; by default, one a core. With 1, the seed fixes the whole run. */
        public Builder threads(int count) {
            if (count < 1) {
                throw new IllegalArgumentException("the number of threads must be at least 1, but it is " + count);
            }
            threads = count;
            return this;
        }

        /** Sets the seed of every random choice. The default is 1. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /** Sets how to search. The default is {@link Method#AUTO}. */
        public Builder method(Method value) {
            method = Objects.requireNonNull(value);
            return this;
        }

        /**
         * Sets whether the graph is reduced and split before the search, as it is by default. If either this or the
         * {@link #parameters} turn presolve off, it is off.
         */
        public Builder presolve(boolean enabled) {
            presolve = enabled;
            return this;
        }

        /** Sets whether to keep the proof of the lower bound, and to prefer strategies that give one. */
        public Builder certify(boolean enabled) {
            certify = enabled;
            return this;
        }

        /** Starts from this proper coloring, unless a greedy one is better. */
        public Builder initialColoring(Coloring coloring) {
            initialColoring = Objects.requireNonNull(coloring);
            return this;
        }

        /** Starts the master with these independent sets, each given as its vertices. */
        public Builder initialColumns(List<int[]> sets) {
            initialColumns = sets.stream().map(int[]::clone).toList();
            return this;
        }

        /**
         * Saves each solve or decision in this folder as it goes, and resumes from what is there, whatever the options
         * were then. The folder is made if need be. It serves one graph or variant, and one solve at a time.
         */
        public Builder checkpoint(Path folder) {
            checkpoint = Objects.requireNonNull(folder);
            return this;
        }

        /** Sets who follows the progress. */
        public Builder listener(SolverListener value) {
            listener = Objects.requireNonNull(value);
            return this;
        }

        /** Sets who else works on the trees. {@link TreeSharing#applyTo} calls it. */
        void sharing(TreeSharing value) {
            sharing = value;
        }

        /** Sets the solver of the compact models. The default is {@link Backend#CP_SAT}. */
        public Builder backend(Backend value) {
            backend = Objects.requireNonNull(value);
            return this;
        }

        /** Sets how {@link Method#CROSSOVER} recombines. The default is {@link CrossoverOptions#DEFAULT}. */
        public Builder crossover(CrossoverOptions options) {
            crossover = Objects.requireNonNull(options);
            return this;
        }

        /**
         * Sets the weights of the conflicts that {@link Method#RELAXED} minimizes when it has too few colors. By
         * default each weighs 1.
         *
         * @param weights is given the lower and the higher end of an edge, by any thread, and must not return a
         *     negative weight
         */
        public Builder conflictWeights(IntBinaryOperator weights) {
            conflictWeights = Objects.requireNonNull(weights);
            return this;
        }

        /** Writes the exact pricing problems of each solve into this folder, as weighted DIMACS graphs. */
        public Builder pricingFolder(Path folder) {
            pricingFolder = Objects.requireNonNull(folder);
            return this;
        }

        /** Returns a solver with the options set so far. */
        public ColoringSolver build() {
            return new ColoringSolver(this);
        }
    }
}

package dev.tinct.engine;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.saving.FolderRefusal;
import dev.tinct.engine.internal.Optimization;
import dev.tinct.engine.internal.checkpoint.EngineCheckpoint;
import dev.tinct.engine.internal.checkpoint.ValueCodecs;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.state.BestSolution;
import dev.tinct.engine.internal.state.EffortCounters;
import dev.tinct.engine.internal.state.EngineParts;
import dev.tinct.engine.internal.state.SolveState;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Solves a {@link SetProblem} exactly. An instance is immutable and may serve any number of solves.
 *
 * <pre>{@code
 * SetProblem problem = SetProblem.covering(itemCount, Costs.UNIT, MyPricer::new);
 * Result result = BranchAndPrice.builder().timeLimit(Duration.ofMinutes(1)).build().solve(problem);
 * }</pre>
 *
 * A limit, a cancellation or an interrupt ends a solve with the best solution and bound so far.
 */
public final class BranchAndPrice {
    /** No gap is this small, so even a proof of optimality does not end the search. */
    private static final double NO_GAP_LIMIT = -1;

    private final @Nullable Duration timeLimit;
    private final int threads;
    private final long seed;
    private final long nodeLimit;
    private final double gapLimit;
    private final Parameters parameters;
    private final EngineParts parts;
    private final @Nullable Controls sharedControls;
    private final @Nullable Consumer<Progress> listener;
    private final List<Column> initialColumns;
    private final List<Column> initialSolution;
    private final @Nullable Path checkpoint;
    private final String identity;
    private final ValueCodecs codecs;

    private BranchAndPrice(Builder builder) {
        timeLimit = builder.timeLimit;
        threads = builder.threads;
        seed = builder.seed;
        nodeLimit = builder.nodeLimit;
        gapLimit = builder.gapLimit;
        parameters = builder.parameters;
        parts = builder.parts;
        sharedControls = builder.sharedControls;
        listener = builder.listener;
        initialColumns = builder.initialColumns;
        initialSolution = builder.initialSolution;
        checkpoint = builder.checkpoint;
        identity = builder.identity;
        codecs = builder.codecs;
    }

    /** Starts from the defaults: no time limit, one thread, seed 1. */
    public static Builder builder() {
        return new Builder();
    }

    /** Solves the problem; see {@link #solve(SetProblem, Budget)}. */
    public Result solve(SetProblem problem) {
        return solve(problem, Budget.unlimited());
    }

    /**
     * Solves the problem within the budget and the time limit.
     *
     * @throws PricerException if the pricer throws or breaks its contract
     * @throws IllegalArgumentException if the initial columns or the initial solution do not fit the problem, or
     *     the checkpoint meets an object that it has no working codec for
     * @throws EngineCheckpointException if the checkpoint cannot be used
     */
    public Result solve(SetProblem problem, Budget budget) {
        return solve(problem, budget, new Hints());
    }

    /** Solves the problem as {@link #solve(SetProblem, Budget)} does, with hints given before or during the solve. */
    public Result solve(SetProblem problem, Budget budget, Hints hints) {
        return run(problem, budget, hints, gapLimit, (engine, best, limited) -> {
            if (checkpoint != null) {
                return resume(checkpoint, engine, best, limited);
            }
            engine.search(engine.tree(List.of(engine.root())), threads, seed, limited);
            return new Result(best, List.of());
        });
    }

    private Result resume(Path folder, Optimization engine, BestSolution best, Budget budget) {
        EngineCheckpoint saved = new EngineCheckpoint(folder, identity, codecs, engine.state(), best);
        try (saved) {
            engine.search(saved.resume(engine::root, budget), threads, seed, budget);
        } catch (FolderRefusal e) {
            throw new EngineCheckpointException(folder, e);
        }
        return new Result(best, saved.warnings());
    }

    /** Solves the root's LP; see {@link #relax(SetProblem, Budget)}. */
    public Relaxation relax(SetProblem problem) {
        return relax(problem, Budget.unlimited());
    }

    /**
     * Solves the root's LP on the calling thread, with no branching and no checkpoint. It throws what {@code solve}
     * does.
     */
    public Relaxation relax(SetProblem problem, Budget budget) {
        return run(
                problem,
                budget,
                new Hints(),
                NO_GAP_LIMIT,
                (engine, best, limited) -> engine.relax(limited, Relaxation::new));
    }

    /** What {@code solve} or {@code relax} does once the engine is set up. */
    private interface Search<T> {
        T run(Optimization engine, BestSolution best, Budget budget);
    }

    /** Sets up the engine and runs a search, which is cancelled once the gap is at most {@code enoughGap}. */
    private <T> T run(SetProblem problem, Budget budget, Hints hints, double enoughGap, Search<T> search) {
        Budget limited = timeLimit == null ? budget.child() : budget.withTimeLimit(timeLimit);
        ProgressReporter reporter = listener == null ? null : new ProgressReporter(listener);
        EngineModel model = problem.model();
        EffortCounters counters = new EffortCounters(
                model.subproblemCount(),
                sharedControls != null ? sharedControls : Controls.of(parameters, limited, nodeLimit));
        BestSolution best = new BestSolution(model, counters, changed -> {
            if (changed.gap() <= enoughGap) {
                limited.cancel();
            }
            if (reporter != null) {
                reporter.report(changed);
            }
        });
        SolveState state = new SolveState(model, best, counters, hints.inbox, parts);
        initialColumns.forEach(column -> hints.inbox.columns().add(state.model().require(column, "initial")));
        if (!initialSolution.isEmpty()) {
            state.require(initialSolution, "initial");
        }
        state.takeSolutions();
        Optimization engine = new Optimization(state);
        return reporter == null
                ? search.run(engine, best, limited)
                : reporter.during(best, limited, () -> search.run(engine, best, limited));
    }

    /** The settings of a solve. */
    public static final class Builder {
        private @Nullable Duration timeLimit;
        private int threads = 1;
        private long seed = 1;
        private long nodeLimit = Long.MAX_VALUE;
        private double gapLimit;
        private Parameters parameters = Parameters.defaults();
        private EngineParts parts = EngineParts.DEFAULT;
        private @Nullable Controls sharedControls;
        private @Nullable Consumer<Progress> listener;
        private List<Column> initialColumns = List.of();
        private List<Column> initialSolution = List.of();
        private @Nullable Path checkpoint;
        private String identity = "";
        private ValueCodecs codecs = ValueCodecs.BUILT_IN;

        private Builder() {}

        /** Limits the wall-clock time of each solve. By default there is no limit. */
        public Builder timeLimit(Duration limit) {
            if (limit.isNegative()) {
                throw new IllegalArgumentException("the time limit must not be negative, but it is " + limit);
            }
            timeLimit = limit;
            return this;
        }

        /** Ends a solve after this many nodes, and those that other threads are solving then. By default, never. */
        public Builder nodeLimit(long nodes) {
            nodeLimit = Controls.requireNodeLimit(nodes);
            return this;
        }

        /** Ends a solve once its {@linkplain Progress#gap gap} is at most this, such as 0.01. The default is 0. */
        public Builder gapLimit(double gap) {
            if (!(gap >= 0 && gap < Double.POSITIVE_INFINITY)) {
                throw new IllegalArgumentException("the gap limit must be a number from 0 up, but it is " + gap);
            }
            gapLimit = gap;
            return this;
        }

        /**
         * Sets the threads that share the tree, each with its own pricer. The default is 1, because more would run the
         * caller's pricers at once. With one, the seed fixes the run.
         */
        public Builder threads(int count) {
            if (count < 1) {
                throw new IllegalArgumentException("the number of threads must be at least 1, but it is " + count);
            }
            threads = count;
            return this;
        }

        /** Sets the techniques, and the sizes at which they start. */
        public Builder parameters(Parameters value) {
            parameters = Objects.requireNonNull(value);
            return this;
        }

        /** Replaces the choice of a branch. The supplier is called a few times for each thread. */
        public Builder branchingRule(Supplier<? extends BranchingRule> rules) {
            parts = parts.withBranchingRules(rules);
            return this;
        }

        /**
         * Replaces the choice of the next node: the least is solved first. The comparator runs under the tree's lock.
         */
        public Builder nodeOrder(Comparator<OpenNode> order) {
            parts = parts.withNodeOrder(order);
            return this;
        }

        /** Replaces the smoothing of the duals. The supplier is called for each node, by any thread. */
        public Builder stabilization(Supplier<? extends Stabilization> stabilizations) {
            parts = parts.withStabilizations(stabilizations);
            return this;
        }

        /** Sets all parts at once, for the variants of coloring and for tests. */
        Builder parts(EngineParts all) {
            parts = all;
            return this;
        }

        /** Makes each solve share the parameters and counts of a larger one. {@link Controls#applyTo} calls this. */
        void controls(Controls controls) {
            sharedControls = controls;
        }

        /** Seeds the dives. The default is 1. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /**
         * Sets who hears of each better bound or solution, and at least once a second, such as a {@link ProgressLog}.
         * Calls come one at a time, from any thread.
         */
        public Builder listener(Consumer<Progress> progressListener) {
            listener = Objects.requireNonNull(progressListener);
            return this;
        }

        /** Gives the master columns to start from. They must be columns that the pricer could return. */
        public Builder initialColumns(List<Column> columns) {
            initialColumns = List.copyOf(columns);
            return this;
        }

        /** Gives a known solution to beat: columns that hold each row as often as it demands. */
        public Builder initialSolution(List<Column> solution) {
            initialSolution = List.copyOf(solution);
            return this;
        }

        /**
         * Saves each solve in this folder as it goes, and resumes from what is there. The folder is made if need be. It
         * serves one problem, and one solve at a time.
         *
         * @param problemIdentity must change with whatever the engine cannot see: your pricers' data, your
         *     quantities and your cuts. A hash of the input file serves well. A checkpoint with another identity is
         *     refused.
         */
        public Builder checkpoint(Path folder, String problemIdentity) {
            if (problemIdentity.isBlank()) {
                throw new IllegalArgumentException(
                        "a checkpoint needs an identity of its problem, such as a hash of the input");
            }
            checkpoint = Objects.requireNonNull(folder);
            identity = problemIdentity;
            return this;
        }

        /**
         * Lets a checkpoint save the objects of a type, as values of priced columns or as quantities to branch on.
         * Integer, Long, String and lists need no codec. A checkpoint knows the type by its name.
         */
        public <T> Builder codec(Class<T> type, ValueCodec<T> codec) {
            codecs = codecs.with(type, codec);
            return this;
        }

        /** Returns the solver. */
        public BranchAndPrice build() {
            return new BranchAndPrice(this);
        }
    }
}

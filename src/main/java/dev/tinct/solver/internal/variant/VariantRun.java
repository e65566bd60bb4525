package dev.tinct.solver.internal.variant;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.HelperThreads;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.solver.Method;
import dev.tinct.solver.SolverListener;
import dev.tinct.solver.VariantResult;
import dev.tinct.solver.internal.GraphSearch;
import dev.tinct.solver.internal.checkpoint.Checkpoint;
import dev.tinct.solver.internal.checkpoint.Checkpointer;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** One solve of a variant: its incumbent and budget, and its way to the plain solver. */
public final class VariantRun {
    /** The work of a step in the first of growing rounds. Less is fairer to the other steps, and repeats more. */
    static final long FIRST_WORK = 100 * Budget.WORK_PER_MILLISECOND;

    /**
     * The heap for an edge of a graph that is built and then searched. Less risks a heap so full that all slows down.
     */
    private static final long BYTES_PER_EDGE = 48;

    private final VariantRules rules;
    private final OptionalInt limit;
    private final Budget whole;
    private final Budget budget;
    private final Journal journal;
    private final VariantIncumbent incumbent;

    private Settings settings;

    /** The folder of the plain graph's checkpoint. A variant that has no such graph has its own instead. */
    private @Nullable Path plainCheckpoint;

    private @Nullable VariantCheckpoint checkpoint;
    private @Nullable ColoringTask plainTask;
    private @Nullable RelaxedVariant relaxed;
    private boolean explains = true;

    /**
     * Prepares a solve.
     *
     * @param improved is called after each better solution or bound, on the thread that found it
     */
    public VariantRun(
            VariantTerms terms,
            OptionalInt limit,
            Settings settings,
            @Nullable Path checkpoint,
            SolverListener listener,
            Consumer<VariantRun> improved,
            Budget whole) {
        this(
                terms.rules(),
                limit,
                RelaxedVariant.serves(terms, limit, settings.method()) ? settings.withMethod(Method.AUTO) : settings,
                listener,
                improved,
                whole);
        relaxed = RelaxedVariant.serves(terms, limit, settings.method()) ? new RelaxedVariant(terms, this) : null;
        if (checkpoint != null && rules.reduction().isEmpty()) {
            this.checkpoint = new VariantCheckpoint(checkpoint, terms);
        } else {
            plainCheckpoint = checkpoint;
        }
    }

    private VariantRun(
            VariantRules rules,
            OptionalInt limit,
            Settings settings,
            SolverListener listener,
            Consumer<VariantRun> improved,
            Budget whole) {
        this.rules = rules;
        this.limit = limit;
        this.settings = settings;
        this.whole = whole;
        budget = whole.child();
        journal = new Journal(listener, settings.controls());
        incumbent = new VariantIncumbent(rules, limit, journal, listener, () -> improved.accept(this), budget::cancel);
    }

    /** Searches until the variant is settled or the budget ends. A full heap ends the search, and loses nothing. */
    public void solve() {
        if (plainCheckpoint == null && needsReduction() && rules.reduction().isEmpty()) {
            throw new IllegalArgumentException("certificates and methods other than auto need a variant"
                    + " that reduces to one plain graph, and this one does not");
        }
        try (VariantCheckpoint saved = checkpoint) {
            if (saved != null) {
                saved.resume(this);
                settings = settings.withSeed(settings.seed() + saved.earlierRuns());
            }
            search();
        }
    }

    private void search() {
        try {
            if (relaxed != null) {
                relaxed.search();
            } else {
                rules.search(this);
            }
        } catch (OutOfMemoryError e) {
            if (incumbent.best().isEmpty() && relaxation().isEmpty()) {
                throw e;
            }
            journal.warn(GraphSearch.OUT_OF_MEMORY);
        }
    }

    /** Searches an auxiliary variant on one thread, and returns what was found. */
    VariantIncumbent nested(VariantRules other, OptionalInt colors, Budget share) {
        return nested(other, colors, share, false);
    }

    /** Searches an auxiliary variant, and if {@code explaining} also finds the vertices that make it infeasible. */
    VariantIncumbent nested(VariantRules other, OptionalInt colors, Budget share, boolean explaining) {
        SolverListener pulse = progress -> incumbent.heartbeat(progress.source());
        VariantRun inner = new VariantRun(other, colors, settings.forAuxiliarySearch(1), pulse, each -> {}, share);
        inner.explains = explaining;
        other.search(inner);
        journal.countNodes(inner.journal.nodes());
        journal.countColumns(inner.journal.columns());
        inner.journal.timeByStrategy().forEach((strategy, time) -> journal.charge(strategy, time.toNanos()));
        return inner.incumbent;
    }

    /** Tells whether a variant without a solution should find the vertices that are to blame. */
    boolean explains() {
        return explains;
    }

    void warn(String message) {
        journal.warn(message);
    }

    /** Tells whether the heap is large enough to build and search a graph with so many edges. */
    static boolean hasRoomFor(long edges) {
        return edges <= Math.min(Integer.MAX_VALUE / 4, Runtime.getRuntime().maxMemory() / BYTES_PER_EDGE);
    }

    /** Tells whether the user asked for something that only the plain solver has. */
    boolean needsReduction() {
        return settings.certify() || plainCheckpoint != null || settings.method() != Method.AUTO;
    }

    /** Solves the variant as the plain problem that it is, with all the user's settings. */
    void solve(PlainReduction reduction) {
        PlainRelay relay = new PlainRelay(
                this, (coloring, source) -> incumbent.offer(reduction.lift().apply(coloring), source), this::raise);
        relay.search(reduction.graph(), task -> solve(reduction, task));
    }

    private void solve(PlainReduction reduction, ColoringTask task) {
        plainTask = task;
        // A proof or a checkpoint is of the plain graph, so its search must settle by itself.
        Budget outer = needsReduction() ? whole : budget;
        try (Checkpointer saver = plainCheckpoint == null
                ? Checkpointer.NONE
                : Checkpoint.open(plainCheckpoint, task, settings.certify(), whole)) {
            GraphSearch search = new GraphSearch(settings, saver);
            int palette = settings.method() == Method.AUTO ? reduction.palette() : 0;
            Budget share = WalkTurns.within(outer, task, palette, settings.seed());
            if (limit.isPresent()) {
                search.decide(task, Math.min(limit.getAsInt(), reduction.graph().vertexCount()), share);
            } else {
                search.solve(task, share);
            }
        }
    }

    /**
     * Colors a graph whose chromatic number is a lower bound on the variant's cost, on one thread, and reports its
     * bounds.
     */
    Incumbent relax(Graph graph, long work) {
        return color(graph, 1, budget.withWorkLimit(work), (coloring, source) -> {}, this::raise);
    }

    /** Colors a graph with the fewest colors, and tells of each better coloring and bound, with its source. */
    Incumbent color(
            Graph graph,
            int threads,
            Budget share,
            BiConsumer<Coloring, String> colorings,
            ObjIntConsumer<String> bounds) {
        GraphSearch search = new GraphSearch(settings.forAuxiliarySearch(threads));
        return new PlainRelay(this, colorings, bounds).search(graph, task -> search.solve(task, share));
    }

    /** Decides whether the graph of a reduction can be colored with as many colors as its palette has. */
    Incumbent ask(PlainReduction question, Budget share) {
        int colors = question.palette();
        GraphSearch search = new GraphSearch(settings.forAuxiliarySearch(settings.threads()));
        return new PlainRelay(this, (coloring, source) -> {}, (source, bound) -> {})
                .search(
                        question.graph(),
                        task -> search.decide(task, colors, WalkTurns.within(share, task, colors, settings.seed())));
    }

    private void raise(String source, int bound) {
        incumbent.raise(bound, source);
    }

    /** A search on the engine. */
    interface TreeRun {
        void search(int threads, Budget budget);
    }

    /**
     * Runs rounds of other searches on one thread, and a tree on the rest if the engine takes the graph. With one
     * thread in all, they take turns.
     */
    void sideBySide(LongConsumer round, Graph graph, TreeRun tree) {
        if (!isOpen() || !EngineSearch.fits(graph, this)) {
            inRounds(round);
        } else if (settings.threads() == 1) {
            RoundTurns turns = turns(round);
            turns.runBeside(share -> tree.search(1, share));
            turns.runAlone();
        } else {
            try (HelperThreads helpers = new HelperThreads(budget::cancel)) {
                helpers.start("tinct-variant", () -> tree.search(settings.threads() - 1, budget));
                inRounds(round);
            }
        }
    }

    /** Runs rounds of growing work until the variant is settled or the budget ends. */
    void inRounds(LongConsumer round) {
        turns(round).runAlone();
    }

    private RoundTurns turns(LongConsumer round) {
        return new RoundTurns(round.andThen(work -> incumbent.heartbeat("search")), FIRST_WORK, budget);
    }

    boolean isOpen() {
        return !budget.isExhausted();
    }

    /** Returns the budget of the search, which ends when the incumbent is settled. */
    Budget budget() {
        return budget;
    }

    /** Returns the budget of the solve, for what comes after the search. */
    Budget wholeBudget() {
        return whole;
    }

    Optional<VariantCheckpoint> checkpoint() {
        return Optional.ofNullable(checkpoint);
    }

    OptionalInt limit() {
        return limit;
    }

    Settings settings() {
        return settings;
    }

    public VariantIncumbent incumbent() {
        return incumbent;
    }

    public Journal journal() {
        return journal;
    }

    public Optional<VariantResult.Relaxation> relaxation() {
        return relaxed == null ? Optional.empty() : relaxed.result();
    }

    /** Tells whether the relaxed model has proved something in floating-point arithmetic. */
    public boolean relaxedInFloatingPoint() {
        return relaxed != null && relaxed.restsOnFloatingPoint();
    }

    public Optional<ColoringTask> plainTask() {
        return Optional.ofNullable(plainTask);
    }
}

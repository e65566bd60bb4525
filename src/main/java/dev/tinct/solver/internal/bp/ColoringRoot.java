package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Column;
import dev.tinct.engine.Pricer;
import dev.tinct.engine.internal.independent.SetPricing;
import dev.tinct.engine.internal.independent.SetSearches;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.Lifting;
import dev.tinct.engine.internal.tree.RootAdvice;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What coloring gives the engine's root: its pricers, and what the other strategies suggest. */
final class ColoringRoot implements RootAdvice {
    /** On a sparser graph, each part of a split pricing call may be as hard as the whole. */
    private static final double SPLIT_DENSITY = 0.15;

    private final ColoringTask task;
    private final Settings settings;
    private final Controls controls;
    private final BitGraph graph;
    private final int threads;
    private final LongPricing longPricing;
    private final @Nullable PricingDump dump;
    private final AtomicLong seeds;
    private boolean keptColumnsTaken;
    private int hintedColors = Integer.MAX_VALUE;
    private volatile boolean closingIn;

    /** Creates the root of a task. A long pricing call may start up to {@code threads} threads of its own. */
    ColoringRoot(ColoringTask task, Settings settings, Host host, int threads) {
        this.task = task;
        this.settings = settings;
        this.threads = threads;
        controls = settings.controls();
        graph = BitGraph.of(task.graph());
        longPricing = new LongPricing(graph, task.trees(), host, this::closingIn);
        Path folder = settings.pricingFolder();
        dump = folder == null ? null : new PricingDump(folder, task.graph(), task.journal()::warn);
        seeds = new AtomicLong(settings.seed());
    }

    /** Returns the user's pricer if there is one. */
    Pricer newPricer() {
        Function<Graph, ? extends Pricer> own = settings.parts().pricers();
        if (own != null) {
            return own.apply(task.graph());
        }
        SplittableRandom random = new SplittableRandom(seeds.getAndIncrement());
        return new SetPricing(task.graph(), (groups, leaders, undecided, usual) -> {
            long seed = random.nextLong();
            int helpers = undecided ? threads : 1;
            if (dump != null) {
                RecordedSolver pricer =
                        new RecordedSolver(graph, RecordedSolver.Setup.of(groups, seed, helpers), dump, controls);
                return new RecordedSearches(pricer, dump, groups, leaders, graph.vertexCount());
            }
            SetSearches alone = usual.with(seed, helpers);
            return undecided && splitsLongCalls() ? new SharedSearches(alone, longPricing.split(), controls) : alone;
        });
    }

    /**
     * Long calls are split so that the portfolio's other threads can help, or a checkpoint can keep the finished parts.
     */
    private boolean splitsLongCalls() {
        return threads == 1
                && (settings.threads() > 1 || task.trees().isPersistent())
                && canPriceInParts()
                && controls.isOn(Param.SPLIT_PRICING);
    }

    /** Exact pricing is done in parts only where no dump and no pricer of the user's must see every call. */
    private boolean canPriceInParts() {
        return dump == null
                && settings.parts().pricers() == null
                && task.graph().density() >= SPLIT_DENSITY;
    }

    /** Goes on with the long pricing that an earlier run has left. */
    void resume(Budget budget) {
        controls.clock().run(Phase.PRICING, () -> longPricing.resume(budget));
    }

    /** Works on a long pricing call, or returns false at once if there is none. */
    boolean help(Budget budget) {
        return controls.clock().time(Phase.PRICING, () -> longPricing.help(budget));
    }

    /** Stores the columns of the solved root, and drops unfinished pricing, which can no longer raise the bound. */
    void end(List<Column> master) {
        longPricing.end();
        task.trees().keepColumns(master);
    }

    @Override
    public boolean onlyDecides() {
        return task.incumbent().isDecision();
    }

    @Override
    public List<Column> newColumns() {
        Stream<Column> earlier = keptColumnsTaken ? Stream.empty() : task.trees().columns().stream();
        keptColumnsTaken = true;
        Stream<Column> found =
                task.columns().drain().stream().filter(set -> set.length > 0).map(set -> Column.of(1, maximal(set)));
        return Stream.concat(earlier, found).toList();
    }

    private int[] maximal(int[] set) {
        long[] members = Bits.of(graph.vertexCount(), set);
        long[] blocked = new long[members.length];
        for (int v : set) {
            block(blocked, v);
        }
        for (int i = 0; i < graph.vertexCount(); i++) {
            int v = (set[0] + i) % graph.vertexCount();
            if (!Bits.get(blocked, v) && !Bits.get(members, v)) {
                Bits.set(members, v);
                block(blocked, v);
            }
        }
        return Bits.toArray(members);
    }

    private void block(long[] blocked, int v) {
        long[] neighbors = graph.row(v);
        for (int word = 0; word < blocked.length; word++) {
            blocked[word] |= neighbors[word];
        }
    }

    @Override
    public List<double[]> newDuals() {
        Coloring coloring = task.incumbent().coloring();
        if (coloring.colorCount() >= hintedColors || !controls.use(Param.DUAL_HINTS)) {
            return List.of();
        }
        hintedColors = coloring.colorCount();
        return DualHints.of(task.graph(), coloring);
    }

    @Override
    public Optional<Lifter> lifter() {
        return canPriceInParts() && controls.isOn(Param.LIFTING) ? Optional.of(this::lift) : Optional.empty();
    }

    private Lifting lift(long[] weights, long limit) {
        controls.use(Param.LIFTING);
        return longPricing.lift(weights, limit, threads);
    }

    @Override
    public void foundColumns(List<Column> columns) {
        task.trees().keepColumns(columns);
    }

    @Override
    public void closingIn(boolean underWay) {
        closingIn = underWay;
    }

    boolean isClosingIn() {
        return closingIn;
    }
}

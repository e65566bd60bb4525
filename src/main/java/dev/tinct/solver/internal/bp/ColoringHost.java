package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.internal.CoveringSearch;
import dev.tinct.engine.internal.tree.DualBound;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.Lifting;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Coloring;
import dev.tinct.ortools.GlopProgram;
import dev.tinct.proof.internal.Proof;
import dev.tinct.solver.Statistics;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.refutation.Refutation;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.task.Strategy.Prospect;
import dev.tinct.solver.internal.task.TreeOutlook;
import dev.tinct.symmetry.Automorphisms;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Connects the engine to the shared bounds of one graph, translating between columns and color classes. */
final class ColoringHost implements Host {
    /** On a sparser graph, each part of a split pricing call may be as hard as the whole. */
    private static final double SPLIT_DENSITY = 0.15;

    /** The work of finding automorphisms. More finds them in harder graphs, and delays the root. */
    private static final long SYMMETRY_WORK = 200 * Budget.WORK_PER_MILLISECOND;

    private final ColoringTask task;
    private final LongPricing longPricing;
    private final BitGraph graph;
    private final String source;
    private final AtomicBoolean keptColumnsTaken = new AtomicBoolean();
    private Statistics reported = new Statistics(0, 0, 0, Double.NaN);
    private int hintedColors = Integer.MAX_VALUE;
    private volatile List<Column> rootColumns = List.of();
    private volatile @Nullable Refutation current;
    private volatile @Nullable TreeClock clock;
    private volatile boolean closingIn;
    private boolean certify;
    private Controls controls = Controls.defaults();

    /** The threads that a step of lifting may start, or 0 if exact pricing is not to be split. */
    private int liftingThreads;

    /** Creates a host that names this source in its improvements. */
    ColoringHost(ColoringTask task, String source) {
        this.task = task;
        this.source = source;
        graph = BitGraph.of(task.graph());
        longPricing = new LongPricing(graph, task.trees(), this);
    }

    /** Returns a search for the least number of independent sets that cover the graph, which has all the threads. */
    CoveringSearch newSearch(Settings settings) {
        return newSearch(settings, settings.threads(), null);
    }

    /** Returns such a search that starts no thread. Others may lend theirs through {@link #helpPricing}. */
    CoveringSearch newSharedSearch(Settings settings) {
        return newSearch(
                settings,
                1,
                (settings.threads() > 1 || task.trees().lasts())
                                && splits(settings)
                                && settings.controls().isOn(Param.SPLIT_PRICING)
                        ? longPricing.split()
                        : null);
    }

    private boolean splits(Settings settings) {
        return settings.pricingFolder() == null && task.graph().density() >= SPLIT_DENSITY;
    }

    /** Goes on with the long pricing that an earlier run has left. Call it before the search runs. */
    void resumePricing(Budget budget) {
        longPricing.resume(budget);
    }

    /** Works on a long pricing call of the root, or returns false at once if there is none. */
    boolean helpPricing(Budget budget) {
        return controls.clock().time(Phase.PRICING, () -> longPricing.help(budget));
    }

    private CoveringSearch newSearch(Settings settings, int threads, @Nullable SplitPricing sharing) {
        certify = settings.certify();
        controls = settings.controls();
        liftingThreads = splits(settings) && controls.isOn(Param.LIFTING) ? threads : 0;
        Path folder = settings.pricingFolder();
        PricingDump dump = folder == null ? null : new PricingDump(folder, task.graph(), task.journal()::warn);
        AtomicLong seeds = new AtomicLong(settings.seed());
        SetProblem problem = SetProblem.covering(
                graph.vertexCount(),
                Costs.UNIT,
                () -> new ColoringPricer(graph, seeds.getAndIncrement(), dump, threads, sharing, controls));
        return new CoveringSearch(problem, this, GlopProgram::new, settings.seed());
    }

    @Override
    public Controls controls() {
        return controls;
    }

    @Override
    public double cutoff() {
        return task.incumbent().cutoff();
    }

    /** Fewer colors than the goal are of no interest, so the engine may treat them as impossible. */
    @Override
    public double lowerBound() {
        return task.incumbent().goal();
    }

    @Override
    public boolean onlyDecides() {
        return task.incumbent().goal() + 1 == task.incumbent().cutoff()
                && (task.incumbent().goal() > task.incumbent().lowerBound()
                        || task.incumbent().cutoff() < task.incumbent().upperBound());
    }

    @Override
    public void foundSolution(List<Column> solution) {
        int[] colors = new int[graph.vertexCount()];
        for (int color = 0; color < solution.size(); color++) {
            for (int v : solution.get(color).rows()) {
                colors[v] = color;
            }
        }
        task.incumbent().offer(Coloring.of(colors), source);
    }

    @Override
    public void provedAtRoot(DualBound bound) {
        controls.provedAtRoot(bound.fraction());
        if (bound.value() > task.incumbent().certified().value()) {
            Proof proof = new Proof.Tree((int) bound.value() - 1, out -> out.leaf(bound.weights()));
            task.incumbent().raise(LowerBound.proved(proof, source));
        }
    }

    @Override
    public boolean lifts() {
        return liftingThreads > 0;
    }

    @Override
    public Lifting lift(long[] weights, long limit) {
        controls.use(Param.LIFTING);
        return longPricing.lift(weights, limit, liftingThreads);
    }

    @Override
    public Tree openTree(double treeCutoff, double bound) {
        longPricing.end();
        leaveTree();
        Refutation opened = task.trees().open((int) treeCutoff, certify, task.journal()::warn);
        current = opened;
        clock = new TreeClock(opened.tree());
        // A checkpoint may have caught the tree between its last node and its bound.
        opened.bound(source).ifPresent(task.incumbent()::raise);
        return opened.tree();
    }

    /** Gives up the current tree, if any. Another thread may just have closed its last node. */
    void leaveTree() {
        Refutation left = current;
        stopClock();
        if (left != null) {
            left.bound(source).ifPresent(task.incumbent()::raise);
            task.trees().release(left);
            current = null;
        }
    }

    private synchronized void stopClock() {
        clock = null;
        task.journal().setTree(TreeOutlook.NONE);
    }

    @Override
    public void closingIn(boolean underWay) {
        closingIn = underWay;
    }

    /** A tree's prospect is good if it advances and will close the gap, and poor if it does neither. */
    Prospect prospect() {
        TreeClock running = clock;
        if (running == null) {
            return closingIn ? Prospect.GOOD : Prospect.UNKNOWN;
        }
        if (task.incumbent().cutoff() <= task.incumbent().goal() + 1) {
            return running.isAdvancing() ? Prospect.GOOD : Prospect.UNKNOWN;
        }
        return running.isStalled() ? Prospect.POOR : Prospect.UNKNOWN;
    }

    /** An unfinished tree's bound is the goal that it started from, which is not proved; only its cutoff can be. */
    @Override
    public void provedByTree(Tree tree, double bound) {
        Refutation open = current;
        if (bound >= tree.cutoff() && open != null && open.tree().equals(tree)) {
            stopClock();
            open.bound(source).ifPresent(task.incumbent()::raise);
        }
    }

    @Override
    public List<Column> newColumns() {
        Stream<Column> earlier = keptColumnsTaken.getAndSet(true) ? Stream.empty() : task.trees().columns().stream();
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
    public Optional<int[]> orbits(Budget budget) {
        if (!controls.isOn(Param.ORBIT_LP)) {
            return Optional.empty();
        }
        Automorphisms group = Automorphisms.of(task.graph(), budget.withWorkLimit(SYMMETRY_WORK));
        return 3 * group.orbitCount() <= 2 * graph.vertexCount() && controls.use(Param.ORBIT_LP)
                ? Optional.of(group.orbits())
                : Optional.empty();
    }

    @Override
    public void solvedRoot(List<Column> columns) {
        rootColumns = columns;
        task.trees().keep(columns);
    }

    /** Returns the classes in the root's LP, once its column generation has ended. */
    List<int[]> rootClasses() {
        return rootColumns.stream().map(Column::rows).toList();
    }

    @Override
    public synchronized void progress(Statistics latest) {
        Journal journal = task.journal();
        long nodes = Math.max(latest.nodes(), reported.nodes());
        int columns = Math.max(latest.columns(), reported.columns());
        journal.countNodes(nodes - reported.nodes());
        journal.countColumns(columns - reported.columns());
        journal.setOpenNodes(latest.openNodes());
        TreeClock running = clock;
        if (running != null) {
            journal.setTree(running.read());
        }
        if (!Double.isNaN(latest.lpValue())) {
            journal.setLpValue(latest.lpValue());
        }
        reported = new Statistics(nodes, latest.openNodes(), columns, latest.lpValue());
    }
}

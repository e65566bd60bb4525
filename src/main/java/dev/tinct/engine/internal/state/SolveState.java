package dev.tinct.engine.internal.state;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.model.ColumnParts;
import dev.tinct.engine.internal.model.CostGrid;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeChoice;
import dev.tinct.engine.internal.tree.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the threads of one search share. They report solutions, bounds and progress to the {@link Host} through it. */
public final class SolveState {
    private final EngineModel model;
    private final CostGrid grid;
    private final Host host;
    private final EffortCounters counters;
    private final Inbox inbox;
    private final EngineParts parts;
    private final NodeChoice nodeChoice;

    private volatile Node.@Nullable WarmStart rootStart;
    private volatile @Nullable Consumer<Node.WarmStart> rootWatcher;

    private volatile boolean hasRootHelpers;
    private volatile @Nullable RootSnapshot rootSnapshot;

    public SolveState(EngineModel model, Host host, EffortCounters counters, Inbox inbox, EngineParts parts) {
        this.model = model;
        this.host = host;
        this.counters = counters;
        this.inbox = inbox;
        this.parts = parts;
        grid = CostGrid.of(model.costs());
        nodeChoice = NodeChoice.of(counters.controls, parts.nodeOrder());
    }

    public EngineModel model() {
        return model;
    }

    public Host host() {
        return host;
    }

    public Controls controls() {
        return counters.controls;
    }

    public EffortCounters counters() {
        return counters;
    }

    public Inbox inbox() {
        return inbox;
    }

    public EngineParts parts() {
        return parts;
    }

    public NodeChoice nodeChoice() {
        return nodeChoice;
    }

    /**
     * Gives the host a candidate, as columns with their multiplicities, if it is feasible and better than the
     * incumbent. In covering, the overlaps are cut away first.
     */
    public void offer(Map<Column, Long> uses) {
        Map<Column, Long> kept = model.isCovering() ? withoutOverlaps(uses) : uses;
        double total = EngineModel.cost(kept);
        if (total < cost() && model.flaw(kept) == null) {

            host.foundSolution(kept, total);
        }
    }

    /** Does the same for columns that are each used as often as they stand here. */
    public void offer(List<Column> columns) {
        offer(uses(columns));
    }

    private Map<Column, Long> withoutOverlaps(Map<Column, Long> uses) {
        long[] needs =
                IntStream.range(0, model.rowCount()).mapToLong(model::max).toArray();
        Map<Column, Long> cut = new LinkedHashMap<>();
        uses.forEach((column, times) -> ColumnParts.take(column, times, needs, cut));
        return cut;
    }

    private static Map<Column, Long> uses(List<Column> columns) {
        Map<Column, Long> uses = new LinkedHashMap<>();
        columns.forEach(column -> uses.merge(column, 1L, Long::sum));
        return uses;
    }

    /** Takes a solution from the user, and throws an {@link IllegalArgumentException} if it is not feasible. */
    public void require(List<Column> columns, String origin) {
        columns.forEach(column -> model.require(column, origin));
        Map<Column, Long> uses = uses(columns);
        String flaw = model.flaw(uses);
        if (flaw != null) {
            throw new IllegalArgumentException("the " + origin + " solution " + flaw);
        }
        offer(uses);
        inbox.columns().addAll(uses.keySet());
    }

    /** Takes the solutions that the user has offered since the last call. */
    public void takeSolutions() {
        for (List<Column> offered = inbox.solutions().poll();
                offered != null;
                offered = inbox.solutions().poll()) {
            require(offered, "offered");
        }
    }

    /** Returns the columns that have been offered since the last call. */
    public List<Column> takeColumns() {
        List<Column> columns = new ArrayList<>();
        for (Column column = inbox.columns().poll();
                column != null;
                column = inbox.columns().poll()) {
            columns.add(model.require(column, "offered"));
        }
        return columns;
    }

    /** Returns the latest duals that have been offered, with zeros up to a length, if there are new ones. */
    public Optional<double[]> takeDuals(int length) {
        double[] latest = null;
        for (double[] duals = inbox.duals().poll();
                duals != null;
                duals = inbox.duals().poll()) {
            if (duals.length != model.rowCount()) {
                throw new IllegalArgumentException(
                        duals.length + " duals were offered for " + model.rowCount() + " rows");
            }
            latest = Arrays.copyOf(duals, length);
        }
        return Optional.ofNullable(latest).filter(duals -> controls().use(Param.DUAL_HINTS));
    }

    public double cost() {
        return host.upperBound();
    }

    /** Only solutions that cost less than this are wanted. It never rises. */
    public double cutoff() {
        return grid.cutoff(cost());
    }

    /** Returns the bound that closes a node of a tree. */
    public double cutoff(Tree tree) {
        return Double.isFinite(tree.cutoff()) ? tree.cutoff() : cutoff();
    }

    /** Tells whether the host's bounds have answered what a tree asks. */
    public boolean isNeedless(Tree tree) {
        double wanted = cutoff(tree);
        return host.lowerBound() >= wanted || (Double.isFinite(tree.cutoff()) && cutoff() < wanted);
    }

    /** Returns the warm start that the root has left, for nodes that have none of their own. */
    public Node.@Nullable WarmStart rootStart() {
        return rootStart;
    }

    public void keepRootStart(Node.WarmStart start) {
        rootStart = start;
    }

    /** Sets a listener that gets, after each round of the root, a warm start from which the root could be resumed. */
    public void watchRoot(Consumer<Node.WarmStart> watcher) {
        rootWatcher = watcher;
    }

    /**
     * Is called after each round at any node. At the root, it gives the watcher a warm start, if there is a watcher.
     */
    public void reached(Node node, Supplier<Node.WarmStart> start) {
        Consumer<Node.WarmStart> watcher = rootWatcher;
        if (watcher != null && node.isRoot()) {
            watcher.accept(start.get());
        }
    }

    /** Says that other threads will be idle while the root is solved, and so will help with it. */
    public void expectRootHelpers() {
        hasRootHelpers = true;
    }

    public boolean hasRootHelpers() {
        return hasRootHelpers;
    }

    /**
     * Is called after each round at any node. At the root, it publishes a snapshot, if there are helpers to read it.
     */
    public void share(Node node, Supplier<RootSnapshot> snapshot) {
        if (hasRootHelpers && node.isRoot()) {
            rootSnapshot = snapshot.get();
        }
    }

    public @Nullable RootSnapshot rootSnapshot() {
        return rootSnapshot;
    }

    /** Tells the host of nodes that were solved, and of the bound that their tree now proves. */
    public void report(Tree tree, int solvedNodes) {
        counters.nodes.addAndGet(solvedNodes);
        counters.openNodes = tree.openCount();
        report();
        host.provedByTree(tree, tree.bound());
        controls().countNodes(solvedNodes);
    }

    /** Tells the host how the search stands. */
    public void report() {
        int columns = (int) Math.max(counters.mostColumns.get(), counters.knownColumns.get());
        host.progress(new Host.Statistics(counters.nodes.get(), counters.openNodes, columns, counters.rootValue));
    }
}

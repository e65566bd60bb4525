package dev.tinct.cluster;

import dev.tinct.control.Budget;
import dev.tinct.engine.internal.CertifiedCover;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.Pair;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.graph.Graph;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.bp.ColoringTrees;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** The shape of a real tree, with what each node cost where its parent was solved, and what one costs elsewhere. */
final class RecordedTree {
    /** Nodes of each depth that are solved again, cold. More give a steadier mean, and take longer. */
    private static final int COLD_SAMPLES = 3;

    private final Map<List<PairDecision>, Entry> entries = new HashMap<>();
    private final Map<Integer, Double> coldNanosByDepth = new HashMap<>();
    private final int cutoff;
    private final Budget meter = Budget.unlimited();
    private long lastNanos;
    private long lastWork;

    /** A node's processor time and counted work, and the pair that it branched on, or null. */
    record Entry(long nanos, long work, Pair branch) {}

    /** Solves, on this thread, the tree which shows that so many colors do not suffice. */
    RecordedTree(Graph graph, int colors) {
        cutoff = colors + 1;
        ColoringTask task = ColoringTask.of(graph, new Journal(progress -> {}));
        task.incumbent().narrow(colors, cutoff);
        ColoringTrees search = ColoringTrees.of(task, Settings.bare(Method.BRANCH_AND_PRICE, 1, 1, false));
        CertifiedCover.Worker explorer =
                search.explorer(search.bound(Budget.unlimited()).master(), meter);
        Tree tree = new Tree(cutoff, List.of(Node.root(colors)), (node, outcome) -> note(node, outcome.children()));
        lastNanos = threadNanos();
        explorer.explore(tree, () -> true);
        if (!tree.isFinished()) {
            throw new IllegalArgumentException("there is no tree: the colors suffice, or the root refutes them");
        }
        sampleColdStarts(explorer);
    }

    static long threadNanos() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    private void note(Node node, List<Node> children) {
        PairDecision last = children.isEmpty() ? null : children.get(0).pairs().get(node.depth());
        Pair branch = last == null ? null : new Pair(last.first(), last.second());
        entries.put(node.pairs(), new Entry(threadNanos() - lastNanos, meter.spent() - lastWork, branch));
        lastNanos = threadNanos();
        lastWork = meter.spent();
    }

    private void sampleColdStarts(CertifiedCover.Worker explorer) {
        List<List<PairDecision>> paths = new ArrayList<>(entries.keySet());
        Collections.shuffle(paths, new Random(1));
        Map<Integer, List<Long>> samples = new HashMap<>();
        for (List<PairDecision> path : paths) {
            List<Long> taken = samples.computeIfAbsent(path.size(), depth -> new ArrayList<>());
            if (taken.size() < COLD_SAMPLES) {
                long start = threadNanos();
                explorer.explore(
                        new Tree(cutoff, List.of(new Node(path, cutoff - 1, null)), Tree.Recorder.NONE), () -> false);
                taken.add(threadNanos() - start);
            }
        }
        samples.forEach((depth, nanos) ->
                coldNanosByDepth.put(depth, nanos.stream().collect(Collectors.averagingLong(each -> each))));
    }

    /** Returns a node of a tree that branches this many times on every path, and then has this one below each leaf. */
    Entry entry(List<PairDecision> path, int levelsAbove) {
        if (path.size() < levelsAbove) {
            Entry root = entries.get(List.of());
            return new Entry(root.nanos(), root.work(), new Pair(0, path.size() + 1));
        }
        return entries.get(path.subList(levelsAbove, path.size()));
    }

    long coldNanos(int depth) {
        return coldNanosByDepth.get(Math.max(0, depth)).longValue();
    }

    double meanColdNanos() {
        return coldNanosByDepth.values().stream().collect(Collectors.averagingDouble(nanos -> nanos));
    }

    int size() {
        return entries.size();
    }

    long nanos() {
        return entries.values().stream().mapToLong(Entry::nanos).sum();
    }
}

package dev.tinct.mwis.internal;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.HotSwitch;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.cover.CliqueCover;
import dev.tinct.mwis.internal.cover.CliqueCovers;
import dev.tinct.mwis.internal.cover.Relabeler;
import dev.tinct.mwis.internal.cover.Subgraph;
import dev.tinct.mwis.internal.problem.Goal;
import dev.tinct.mwis.internal.shares.CliqueLp;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Depth-first branch-and-bound over independent sets. The <em>room</em> of a node is the goal's threshold less the
 * weight already taken. A node covers its candidates with weighted cliques until these use up the room, and has one
 * child for each candidate left over: that child takes the vertex, and its later siblings go without it.
 *
 * <p>The path is an explicit stack, so a search can pause, hand a subtree to another thread, and go as deep as it must.
 * Frames and subgraphs are kept for reuse, so a node allocates nothing.
 */
abstract class TreeSearch {
    /**
     * From how many branches a node repays a fresh order: from the first figure in the sparsest graphs, where the order
     * matters most, to the second at density 0.5. Half as many do if the candidates then fit in fewer words.
     */
    private static final int SPARSE_BRANCHES = 3;

    private static final int DENSE_BRANCHES = 32;

    /** The second figure for equal weights, whose clique cover is cheaper. */
    private static final int UNIFORM_BRANCHES = 48;

    /** So few candidates are covered as they stand, however wide their graph. */
    private static final int FEW_CANDIDATES = 40;

    /** In a graph of more words than this, a clique cover is slower than a relabeling, up to this density. */
    private static final int WIDE_WORDS = 4;

    private static final double SCATTERED_DENSITY = 0.8;

    /** The most vertices of a graph at level 0. */
    final int capacity;

    final int words;
    final Controls controls;
    final ObjectArrayList<Frame> path = new ObjectArrayList<>();
    int depth = -1;
    Goal goal;
    WorkMeter meter;

    /** Given only to a search that may skip a set for one as heavy. */
    @Nullable
    Orbits orbits;

    private final ObjectArrayList<Subgraph> subgraphs = new ObjectArrayList<>();
    private final Relabeler relabeler;
    final CliqueCovers covers;
    private final HotSwitch reordering;

    TreeSearch(int capacity, Goal goal, WorkMeter meter, Controls controls) {
        this.controls = controls;
        this.capacity = capacity;
        this.goal = goal;
        this.meter = meter;
        words = Math.max(1, Bits.words(capacity));
        relabeler = new Relabeler(capacity, controls);
        covers = new CliqueCovers(capacity, controls);
        reordering = new HotSwitch(controls, Param.MWIS_REORDERING);
    }

    /** Reports the sets that end at the deepest node, sets its branches and counts them. Relabels the root. */
    abstract int evaluate(Frame node);

    /** Returns an idle search of the same kind, with the same goal. */
    abstract TreeSearch sibling(WorkMeter newMeter);

    /** Drops any earlier search, and evaluates the root of one over these vertices of a graph at level 0. */
    final void start(Subgraph graph, long[] vertices, Goal newGoal, WorkMeter newMeter) {
        goal = newGoal;
        meter = newMeter;
        depth = -1;
        Frame root = push(graph);
        root.weight = 0;
        System.arraycopy(vertices, 0, root.candidates, 0, graph.words);
        meter.countNode();
        evaluate(root);
    }

    /** Searches on for about this much work. */
    final void advance(long work) {
        long start = meter.spent();
        while (depth >= 0 && meter.spent() - start < work && !isStopped()) {
            Frame node = path.get(depth);
            if (orbits != null && node.relabeledAt >= 0) {
                orbits.prune(node, meter);
            }
            int v = nextBranch(node);
            if (v < 0) {
                depth--;
            } else {
                meter.countNode();
                node.childBranches = evaluate(descend(node, v));
                if (node.childBranches == 0) {
                    depth--;
                }
            }
        }
    }

    final boolean isFinished() {
        return depth < 0;
    }

    final boolean isStopped() {
        return meter.isStopped() || goal.isClosed();
    }

    /** Returns the vertex that the node's next child takes, or -1 if no branch is left. */
    private int nextBranch(Frame node) {
        CliqueLp lp = node.lp;
        return lp == null ? node.graph.last(node.branches) : LpNodes.nextBranch(node, lp, room(node), meter);
    }

    /** Returns the weight that the node's candidates must exceed. */
    final long room(Frame node) {
        return Math.max(0, goal.threshold() - node.weight);
    }

    private Frame descend(Frame node, int v) {
        Subgraph graph = node.graph;
        Bits.clear(node.branches, v);
        node.vertex = v;
        Frame child = push(graph);
        child.weight = node.weight + graph.weights[v];
        int row = v * graph.words;
        inherit(node, child, row, 0);
        if (graph.words > 1) { // most nodes have a word or two, and a loop would spend more on its setup than on those
            inherit(node, child, row, 1);
            for (int i = 2; i < graph.words; i++) {
                inherit(node, child, row, i);
            }
        }
        Bits.clear(node.candidates, v);
        Bits.clear(child.candidates, v);
        return child;
    }

    private static void inherit(Frame node, Frame child, int row, int word) {
        node.scope[word] = node.candidates[word];
        child.candidates[word] = node.candidates[word] & ~node.graph.rows[row + word];
    }

    private Frame push(Subgraph graph) {
        if (++depth == path.size()) {
            path.add(new Frame(graph, words));
        }
        Frame frame = path.get(depth);
        frame.graph = graph;
        frame.relabeledAt = -1;
        frame.lp = null;
        frame.childBranches = 0;
        return frame;
    }

    /** Makes the node's branches those of these candidates that the clique cover leaves over, and counts them. */
    final int cover(Frame node, long[] candidates) {
        return covers.branch(node.graph, candidates, room(node), node.branches, meter);
    }

    /**
     * Tells whether the node's candidates are so thinly spread that relabeling them is cheaper than one clique cover.
     */
    final boolean isScattered(Frame node) {
        if (node.graph.words <= WIDE_WORDS || node.graph.density > SCATTERED_DENSITY) {
            return false;
        }
        int size = node.graph.count(node.candidates);
        return size > FEW_CANDIDATES && size <= 2 * Long.SIZE && reordering.use();
    }

    final boolean isWorthRelabeling(Frame node, int branches) {
        Subgraph graph = node.graph;
        int dense = graph.uniform ? UNIFORM_BRANCHES : DENSE_BRANCHES;
        int needed = Math.max(SPARSE_BRANCHES, (int) (2 * dense * graph.density));
        if (2 * branches < needed) {
            return false;
        }
        int size = graph.count(node.candidates);
        if (graph.words > WIDE_WORDS && size > graph.size - graph.size / 8) {
            return false; // keeps the matrices on a path within a constant factor of the first
        }
        return (branches >= needed || Bits.words(size) < graph.words) && reordering.use();
    }

    /** Returns the subgraph that the next relabeling of the node will fill. */
    final Subgraph nextSubgraph(Frame node) {
        int level = node.graph.level;
        while (subgraphs.size() <= level) {
            subgraphs.add(new Subgraph());
        }
        if (subgraphs.get(level).shared) {
            subgraphs.set(level, new Subgraph());
        }
        return subgraphs.get(level);
    }

    /** Moves the node to the subgraph on its candidates, with these weights. */
    final void relabel(Frame node, long[] weights) {
        Subgraph target = nextSubgraph(node);
        relabeler.relabel(node.graph, node.candidates, weights, target, meter);
        node.graph = target;
        node.relabeledAt = meter.spent();
        node.orbits = null;
        target.fill(node.candidates);
    }

    /** Gives the shallowest waiting branch to a new search, or returns null if none is waiting above the leaf. */
    final @Nullable TreeSearch split() {
        int level = shallowestOpenDepth();
        int v = level < depth ? nextBranch(path.get(level)) : -1;
        if (v < 0) {
            return null;
        }
        TreeSearch thief = sibling(meter.sibling());
        thief.orbits = orbits;
        for (int d = 0; d <= level; d++) {
            Frame node = path.get(d);
            node.graph.shared = true;
            thief.push(node.graph).mirror(node);
        }
        Frame node = path.get(level);
        Bits.set(thief.path.get(level).branches, v);
        Bits.clear(node.branches, v);
        Bits.clear(node.candidates, v);
        return thief;
    }

    /** Bounds the weight of the sets that are still to be searched, or returns -1 if there are none. */
    final long remainingBound() {
        int level = shallowestOpenDepth();
        if (level > depth) {
            return -1;
        }
        Frame node = path.get(level);
        long[] vertices = level < depth ? node.scope : node.candidates;
        CliqueCover cover = covers.choose(node.graph);
        return node.weight + cover.cover(node.graph, vertices, CliqueCover.ENDLESS, new long[words], meter);
    }

    /** Returns the depth of the first node with a branch waiting, or one more than the depth of the leaf. */
    private int shallowestOpenDepth() {
        int level = 0;
        while (level <= depth && path.get(level).graph.last(path.get(level).branches) < 0) {
            level++;
        }
        return level;
    }
}

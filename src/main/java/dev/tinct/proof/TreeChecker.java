package dev.tinct.proof;

import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.proof.Pool.Restriction;
import dev.tinct.proof.internal.ProofLimits;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Checks a tree that refutes k colors. A solution of a node is a cover of all vertices by at most k independent sets of
 * the node's graph, taken from the node's pool if it has one. A step either shows that its node has no solution, or
 * leaves children of which one has a solution if the node has. Open nodes wait on a stack, in preorder.
 */
final class TreeChecker {
    /** The words of all sets in one pool; this bounds its memory. */
    private static final int MAX_POOL_WORDS = 1 << 24;

    private final Graph graph;
    private final int n;
    private final int colors;
    private final CertificateTokens in;
    private final Deque<Node> open = new ArrayDeque<>();

    private record Node(Decisions decisions, @Nullable Pool pool) {}

    private TreeChecker(Graph graph, int colors, CertificateTokens in) {
        this.graph = graph;
        this.n = graph.vertexCount();
        this.colors = colors;
        this.in = in;
    }

    /** Reads the tree, and returns the number of colors that it refutes. */
    static int refute(Graph graph, CertificateTokens in) throws IOException, InvalidCertificateException {
        if (graph.vertexCount() > ProofLimits.MAX_TREE_VERTICES) {
            throw in.reject("a tree's graph has at most " + ProofLimits.MAX_TREE_VERTICES + " vertices, not "
                    + graph.vertexCount());
        }
        TreeChecker tree = new TreeChecker(graph, in.integer("a number of colors", 1, graph.vertexCount()), in);
        tree.open.push(new Node(Decisions.NONE, null));
        while (!tree.open.isEmpty()) {
            tree.step(tree.open.pop());
        }
        return tree.colors;
    }

    private void step(Node node) throws IOException, InvalidCertificateException {
        switch (in.step()) {
            case "branch" -> branch(node, in.vertex(n), in.vertex(n));
            case "leaf" -> leaf(node, Weights.read(in, n));
            case "enumerate" -> enumerate(node, in.number("a maximum weight", 0, Weights.LIMIT), Weights.read(in, n));
            case "restrict" -> restrict(node, Weights.readWithCuts(in, n));
            case "pool-leaf" -> poolLeaf(node, Weights.readWithCuts(in, n));
            case "cover" -> cover(node, Weights.read(in, n));
            default -> throw in.unexpected("a step for one of the tree's " + (open.size() + 1) + " open nodes");
        }
    }

    private void branch(Node node, int u, int v) {
        Pool pool = node.pool();
        Decisions joined = node.decisions().joining(u, v);
        open.push(new Node(node.decisions().separating(u, v), pool == null ? null : pool.separating(u, v)));
        open.push(new Node(joined, pool == null ? null : pool.joining(u, v, joined.groupOf(u, n))));
    }

    private void leaf(Node node, Weights weights) throws IOException, InvalidCertificateException {
        requireNoSetAbove(new NodeGraph(graph, node.decisions(), weights), weights, heaviestThatCloses(weights));
    }

    /** Each set of a solution grows into a maximal one, and each of those is heavy enough to be in the new pool. */
    private void enumerate(Node node, long maximum, Weights weights) throws IOException, InvalidCertificateException {
        NodeGraph nodeGraph = new NodeGraph(graph, node.decisions(), weights);
        requireNoSetAbove(nodeGraph, weights, maximum);
        Restriction restriction = restriction(weights, maximum);
        int maxSets = MAX_POOL_WORDS / Math.max(4, Bits.words(n));
        List<long[]> sets = nodeGraph.maximalSets(restriction.threshold(), maxSets + 1);
        if (sets.size() > maxSets) {
            throw in.reject("the pool has more than " + maxSets + " sets");
        }
        open.push(new Node(node.decisions(), new Pool(sets, List.of(restriction))));
    }

    private void restrict(Node node, Weights weights) throws InvalidCertificateException {
        Pool pool = poolOf(node);
        open.push(new Node(node.decisions(), pool.restrictedBy(restriction(weights, pool.maximum(weights)))));
    }

    private void poolLeaf(Node node, Weights weights) throws InvalidCertificateException {
        long maximum = poolOf(node).maximum(weights);
        if (maximum > heaviestThatCloses(weights)) {
            throw in.reject("a set of the pool weighs " + maximum + ", so " + colors + " sets can reach the total of "
                    + weights.total());
        }
    }

    private void cover(Node node, Weights weights) throws IOException, InvalidCertificateException {
        if (new CoverSearch(poolOf(node), weights, n, colors).findsCover()) {
            throw in.reject(colors + " sets of the pool cover all vertices");
        }
    }

    /** Returns the greatest M with total > k * M. */
    private long heaviestThatCloses(Weights weights) {
        return Math.floorDiv(weights.total() - 1, colors);
    }

    private Restriction restriction(Weights weights, long maximum) {
        return new Restriction(weights, Weights.lightest(weights.total(), colors, maximum));
    }

    private void requireNoSetAbove(NodeGraph nodeGraph, Weights weights, long limit)
            throws IOException, InvalidCertificateException {
        Optional<long[]> heavier = nodeGraph.heavierThan(limit);
        if (heavier.isPresent()) {
            int[] vertices =
                    Arrays.stream(Bits.toArray(heavier.get())).map(v -> v + 1).toArray();
            throw in.reject("the independent set " + Arrays.toString(vertices) + " weighs " + weights.of(heavier.get())
                    + ", above the " + limit + " that the step allows");
        }
    }

    private Pool poolOf(Node node) throws InvalidCertificateException {
        Pool pool = node.pool();
        if (pool == null) {
            throw in.reject("there is no pool, as no 'enumerate' lies above this node");
        }
        return pool;
    }
}

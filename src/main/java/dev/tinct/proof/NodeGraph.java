package dev.tinct.proof;

import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The weighted graph of a tree node: each group is contracted to its leader, and separations are edges. A group that
 * holds an edge or a separated pair gets a loop, and lies in no independent set.
 */
final class NodeGraph {

    private final int[] leader;

    /** Each group is a list that starts at its leader. This gives the member after each vertex, or -1. */
    private final int[] nextMember;

    private final long[][] rows;
    private final long[] weight;

    NodeGraph(Graph graph, Decisions decisions, Weights weights) {
        int n = graph.vertexCount();

        leader = decisions.leaders(n);
        nextMember = new int[n];
        Arrays.fill(nextMember, -1);
        rows = new long[n][Bits.words(n)];
        weight = new long[n];
        for (int v = 0; v < n; v++) {
            if (leader[v] != v) {
                nextMember[v] = nextMember[leader[v]];
                nextMember[leader[v]] = v;
            }
            weight[leader[v]] += weights.ofVertex(v);
            for (int e = 0; e < graph.degree(v); e++) {
                Bits.set(rows[leader[v]], leader[graph.neighbor(v, e)]);
            }
        }
        for (int[] pair : decisions.separations()) {
            Bits.set(rows[leader[pair[0]]], leader[pair[1]]);
            Bits.set(rows[leader[pair[1]]], leader[pair[0]]);
        }
    }

    /** Returns the vertices of an independent set that weighs more than the limit, if there is one. */
    Optional<long[]> heavierThan(long limit) throws IOException {
        int[] leaders = usableLeaders().filter(v -> weight[v] > 0).toArray();
        if (leaders.length > HeavySetSearch.MAX_VERTICES) {
            return search(leaders, limit + 1, 1).stream().findFirst();
        }
        long[][] matrix = matrix(leaders);
        long[] weights = weights(leaders);
        IntList set = SparseMaximum.showsAtMost(matrix, weights, limit)
                ? null
                : HeavySetSearch.above(WeightedGraph.of(matrix, weights), limit);
        return set == null ? Optional.empty() : Optional.of(members(leaders, set.toIntArray()));
    }

    /**
     * Returns the vertices of the maximal independent sets that weigh at least the threshold, up to a number of them.
     */
    List<long[]> maximalSets(long threshold, int maxCount) throws IOException {
        return search(usableLeaders().toArray(), threshold, maxCount);
    }

    private IntStream usableLeaders() {
        return IntStream.range(0, leader.length).filter(v -> leader[v] == v && !Bits.get(rows[v], v));
    }

    private List<long[]> search(int[] leaders, long threshold, int maxCount) throws IOException {
        sortForSearch(leaders);
        long[][] matrix = matrix(leaders);
        long[] weights = weights(leaders);
        if (SparseMaximum.showsAtMost(matrix, weights, threshold - 1)) {
            return List.of();
        }
        List<long[]> sets = new ArrayList<>();
        IndependentSets search = new IndependentSets(matrix, weights, threshold);
        while (sets.size() < maxCount && search.advance()) {
            sets.add(members(leaders, search.current()));
        }
        return sets;
    }

    private long[][] matrix(int[] leaders) {
        long[][] matrix = new long[leaders.length][Bits.words(leaders.length)];
        for (int i = 0; i < leaders.length; i++) {
            for (int j = 0; j < leaders.length; j++) {
                if (Bits.get(rows[leaders[i]], leaders[j])) {
                    Bits.set(matrix[i], j);
                }
            }
        }
        return matrix;
    }

    private long[] weights(int[] leaders) {
        return Arrays.stream(leaders).mapToLong(v -> weight[v]).toArray();
    }

    /** Returns the groups of the leaders at some positions. */
    private long[] members(int[] leaders, int[] positions) {
        long[] set = Bits.of(leader.length);
        for (int position : positions) {
            for (int v = leaders[position]; v >= 0; v = nextMember[v]) {
                Bits.set(set, v);
            }
        }
        return set;
    }

    /**
     * Moves to the back, again and again, the vertex with the lightest non-neighbors. This is the order for {@link
     * IndependentSets}, while {@link HeavySetSearch} makes its own. Only speed depends on it.
     */
    private void sortForSearch(int[] vertices) {
        long[] reach = new long[leader.length];
        for (int u : vertices) {
            for (int v : vertices) {
                reach[u] += Bits.get(rows[u], v) ? 0 : weight[v];
            }
        }
        for (int last = vertices.length - 1; last > 0; last--) {
            int lightest = 0;
            for (int i = 1; i <= last; i++) {
                lightest = reach[vertices[i]] < reach[vertices[lightest]] ? i : lightest;
            }
            int moved = vertices[lightest];
            vertices[lightest] = vertices[last];
            vertices[last] = moved;
            for (int i = 0; i < last; i++) {
                reach[vertices[i]] -= Bits.get(rows[moved], vertices[i]) ? 0 : weight[moved];
            }
        }
    }
}

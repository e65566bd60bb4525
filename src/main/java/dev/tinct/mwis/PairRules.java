package dev.tinct.mwis;

import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import java.util.Arrays;
import java.util.List;

/**
 * Must-join and must-separate pairs as a change of graph. Joined vertices become one vertex with the sum of their
 * weights, and a separated pair becomes an edge. A group with an edge inside can be in no set, so it disappears.
 */
final class PairRules {
    record Pair(int u, int v) {}

    private static final int NONE = -1;

    /** The vertex of the changed graph for each given vertex, or NONE. */
    private final int[] group;

    private final BitGraph graph;

    PairRules(BitGraph given, List<Pair> joined, List<Pair> separated) {
        int n = given.vertexCount();
        int[] leader = leaders(n, joined);
        boolean[] impossible = new boolean[n];
        forEachConflict(given, separated, (u, v) -> impossible[leader[u]] |= leader[u] == leader[v]);
        group = new int[n];
        int groups = 0;
        for (int v = 0; v < n; v++) {
            group[v] = impossible[leader[v]] ? NONE : leader[v] == v ? groups++ : group[leader[v]];
        }
        GraphBuilder builder = Graph.builder(groups);
        forEachConflict(given, separated, (u, v) -> {
            if (group[u] != NONE && group[v] != NONE) {
                builder.addEdge(group[u], group[v]);
            }
        });
        graph = BitGraph.of(builder.build());
    }

    BitGraph graph() {
        return graph;
    }

    long[] contractWeights(long[] weights) {
        long[] sums = new long[graph.vertexCount()];
        for (int v = 0; v < group.length; v++) {
            if (group[v] != NONE) {
                sums[group[v]] += weights[v];
            }
        }
        return sums;
    }

    /** Returns the groups that meet a set; they need not be independent. */
    long[] contractSet(long[] set) {
        long[] groups = Bits.of(graph.vertexCount());
        for (int v = 0; v < group.length; v++) {
            if (group[v] != NONE && Bits.get(set, v)) {
                Bits.set(groups, group[v]);
            }
        }
        return groups;
    }

    long[] expandSet(long[] groups) {
        long[] set = Bits.of(group.length);
        for (int v = 0; v < group.length; v++) {
            if (group[v] != NONE && Bits.get(groups, group[v])) {
                Bits.set(set, v);
            }
        }
        return set;
    }

    /** Returns for each vertex the least vertex that it is joined to, by union-find. */
    private static int[] leaders(int n, List<Pair> joined) {
        int[] parent = new int[n];
        Arrays.setAll(parent, v -> v);
        for (Pair pair : joined) {
            int a = find(parent, pair.u());
            int b = find(parent, pair.v());
            parent[Math.max(a, b)] = Math.min(a, b);
        }
        Arrays.setAll(parent, v -> find(parent, v));
        return parent;
    }

    private static int find(int[] parent, int vertex) {
        int v = vertex;
        while (parent[v] != v) {
            parent[v] = parent[parent[v]];
            v = parent[v];
        }
        return v;
    }

    private static void forEachConflict(BitGraph given, List<Pair> separated, PairAction action) {
        for (int u = 0; u < given.vertexCount(); u++) {
            for (int v = Bits.next(given.row(u), u); v >= 0; v = Bits.next(given.row(u), v + 1)) {
                action.accept(u, v);
            }
        }
        separated.forEach(pair -> action.accept(pair.u(), pair.v()));
    }

    private interface PairAction {
        void accept(int u, int v);
    }
}

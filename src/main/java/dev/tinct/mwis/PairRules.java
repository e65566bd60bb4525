package dev.tinct.mwis;

import dev.tinct.graph.Bits;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Must-join and must-separate pairs as a change of graph. A separated pair becomes an edge. The least vertex of a
 * joined group leads it: it gets the edges and the weights of its followers, and they are made absent by a negative
 * weight. So is the leader of a group with an edge inside, which can be in no set.
 */
final class PairRules {
    record Pair(int u, int v) {}

    private static final long ABSENT = -1;

    private final int[] leader;
    private final int[] followers;
    private final long[] impossible;
    private final long[][] rows;

    PairRules(long[][] given, List<Pair> joined, List<Pair> separated) {
        int n = given.length;
        leader = leaders(n, joined);
        followers = IntStream.range(0, n).filter(v -> leader[v] != v).toArray();
        impossible = Bits.of(n);
        rows = new long[n][];
        Arrays.setAll(rows, v -> given[v].clone());
        for (int follower : followers) {
            for (int neighbor : Bits.toArray(given[follower])) {
                separate(follower, neighbor);
            }
        }
        separated.forEach(pair -> separate(pair.u(), pair.v()));
    }

    /** The adjacency matrix of the changed graph. */
    long[][] rows() {
        return rows;
    }

    long[] contractWeights(long[] weights) {
        long[] sums = weights.clone();
        for (int follower : followers) {
            sums[leader[follower]] += weights[follower];
            sums[follower] = ABSENT;
        }
        for (int v : Bits.toArray(impossible)) {
            sums[v] = ABSENT;
        }
        return sums;
    }

    /** Adds the leader of each vertex to a copy of a set. */
    long[] contractSet(long[] set) {
        long[] contracted = set.clone();
        for (int follower : followers) {
            if (Bits.get(set, follower)) {
                Bits.set(contracted, leader[follower]);
            }
        }
        return contracted;
    }

    /** Adds the followers to a copy of a set of leaders. */
    long[] expandSet(long[] leaders) {
        long[] set = leaders.clone();
        for (int follower : followers) {
            if (Bits.get(leaders, leader[follower])) {
                Bits.set(set, follower);
            }
        }
        return set;
    }

    private void separate(int u, int v) {
        if (leader[u] == leader[v]) {
            Bits.set(impossible, leader[u]);
        } else {
            Bits.set(rows[leader[u]], leader[v]);
            Bits.set(rows[leader[v]], leader[u]);
        }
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
}

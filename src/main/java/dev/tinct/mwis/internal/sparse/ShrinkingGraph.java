package dev.tinct.mwis.internal.sparse;

import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A weighted graph that loses vertices and gains edges, and lists the vertices whose surroundings have changed. A list
 * of neighbors is copied from the input when it is first asked for, and drops its dead entries each time.
 */
final class ShrinkingGraph {
    final long[] weights;

    private final Graph input;
    private final int[][] lists;
    private final int[] lengths;
    private final int[] degrees;
    private final BitSet alive = new BitSet();
    private final LongOpenHashSet addedEdges = new LongOpenHashSet();
    private final IntArrayFIFOQueue changed = new IntArrayFIFOQueue();
    private final boolean[] listed;

    /** Starts with the vertices of positive weight, all listed as changed. */
    ShrinkingGraph(Graph input, long[] givenWeights) {
        int n = input.vertexCount();
        this.input = input;
        weights = givenWeights.clone();
        lists = new int[n][];
        lengths = new int[n];
        degrees = new int[n];
        listed = new boolean[n];
        alive.set(0, n);
        for (int v = 0; v < n; v++) {
            lengths[v] = input.degree(v);
            degrees[v] = input.degree(v);
            touch(v);
        }
        IntStream.range(0, n).filter(v -> weights[v] <= 0).forEach(this::remove);
    }

    boolean isAlive(int v) {
        return alive.get(v);
    }

    int[] vertices() {
        return alive.stream().toArray();
    }

    int degree(int v) {
        return degrees[v];
    }

    /**
     * Returns an array that starts with the {@link #degree} neighbors of v. It holds until v's next call or new edge.
     */
    int[] neighbors(int v) {
        int[] list = list(v);
        if (lengths[v] > degrees[v]) {
            int kept = 0;
            for (int i = 0; i < lengths[v]; i++) {
                list[kept] = list[i];
                kept += alive.get(list[i]) ? 1 : 0;
            }
            lengths[v] = kept;
        }
        return list;
    }

    private int entry(int v, int index) {
        return lists[v] == null ? input.neighbor(v, index) : lists[v][index];
    }

    private int[] list(int v) {
        if (lists[v] == null) {
            lists[v] = input.neighbors(v);
        }
        return lists[v];
    }

    boolean hasEdge(int u, int v) {
        return (input.degree(u) < input.degree(v) ? input.hasEdge(u, v) : input.hasEdge(v, u))
                || (!addedEdges.isEmpty() && addedEdges.contains(key(u, v)));
    }

    /** Joins two different live vertices, unless they are adjacent. */
    void addEdge(int u, int v) {
        if (!hasEdge(u, v)) {
            addedEdges.add(key(u, v));
            append(u, v);
            append(v, u);
        }
    }

    private void append(int v, int neighbor) {
        lists[v] = IntArrays.grow(list(v), lengths[v] + 1);
        lists[v][lengths[v]++] = neighbor;
        degrees[v]++;
        touch(v);
    }

    private static long key(int u, int v) {
        return ((long) Math.min(u, v) << Integer.SIZE) | Math.max(u, v);
    }

    void remove(int v) {
        alive.clear(v);
        for (int i = 0; i < lengths[v]; i++) {
            int u = entry(v, i);
            if (alive.get(u)) {
                degrees[u]--;
                touch(u);
            }
        }
        lists[v] = IntArrays.EMPTY_ARRAY;
    }

    /** Lists a vertex as changed. */
    void touch(int v) {
        if (!listed[v]) {
            listed[v] = true;
            changed.enqueue(v);
        }
    }

    /** Takes a live vertex off the list of the changed ones, or returns -1. */
    int nextChanged() {
        while (!changed.isEmpty()) {
            int v = changed.dequeueInt();
            listed[v] = false;
            if (alive.get(v)) {
                return v;
            }
        }
        return -1;
    }

    /** Returns the graph as it is now, with {@code vertices[i]} as i. They must be all the live ones. */
    Graph snapshot(int[] vertices) {
        int[] place = new int[weights.length];
        for (int i = 0; i < vertices.length; i++) {
            place[vertices[i]] = i;
        }
        GraphBuilder builder = Graph.builder(vertices.length);
        for (int v : vertices) {
            for (int i = 0; i < lengths[v]; i++) {
                int u = entry(v, i);
                if (u < v && alive.get(u)) {
                    builder.addEdge(place[v], place[u]);
                }
            }
        }
        return builder.build();
    }
}

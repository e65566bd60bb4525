package dev.tinct.mwis.internal.sparse;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Each vertex's neighbors of positive weight that come later in a degeneracy order. Even a hub has few of them. */
final class LaterNeighbors {
    private final Degeneracy degeneracy;
    private final int[] offsets;
    private final int[] targets;

    /** One more than each vertex's place in the matrix being built, and 0 for the others. */
    private final int[] place;

    LaterNeighbors(Graph graph, Degeneracy degeneracy, long[] weights) {
        int n = graph.vertexCount();
        this.degeneracy = degeneracy;
        offsets = new int[n + 1];
        targets = new int[graph.edgeCount()];
        place = new int[n];
        int size = 0;
        for (int v = 0; v < n; v++) {
            for (int e = 0; e < graph.degree(v); e++) {
                int u = graph.neighbor(v, e);
                if (degeneracy.position(u) > degeneracy.position(v) && weights[u] > 0) {
                    targets[size++] = u;
                }
            }
            offsets[v + 1] = size;
        }
    }

    int degree(int v) {
        return offsets[v + 1] - offsets[v];
    }

    /** Returns them, the last one first. */
    int[] of(int v) {
        int[] later = Arrays.copyOfRange(targets, offsets[v], offsets[v + 1]);
        IntArrays.unstableSort(later, (a, b) -> degeneracy.position(b) - degeneracy.position(a));
        return later;
    }

    /**
     * Bounds the cliques of positive weights that start at each vertex. The vertices are colored greedily from the last
     * on, and such a clique has at most one later neighbor of each color.
     */
    long[] colorBounds(long[] weights) {
        int n = place.length;
        int[] colors = new int[n];
        long[] heaviestOfColor = new long[n + 1];
        long[] bounds = new long[n];
        for (int position = n - 1; position >= 0; position--) {
            int v = degeneracy.vertexAt(position);
            long bound = weights[v];
            for (int e = offsets[v]; e < offsets[v + 1]; e++) {
                long rise = Math.max(0, weights[targets[e]] - heaviestOfColor[colors[targets[e]]]);
                heaviestOfColor[colors[targets[e]]] += rise;
                bound += rise;
            }
            while (heaviestOfColor[colors[v]] > 0) {
                colors[v]++;
            }
            for (int e = offsets[v]; e < offsets[v + 1]; e++) {
                heaviestOfColor[colors[targets[e]]] = 0;
            }
            bounds[v] = weights[v] > 0 ? bound : 0;
        }
        return bounds;
    }

    /**
     * Returns the matrix of the pairs that are no edges, with {@code vertices[i]} as i. It is right for positive
     * weights.
     */
    long[][] complement(int[] vertices, WorkMeter meter) {
        long[][] rows = new long[vertices.length][];
        for (int i = 0; i < rows.length; i++) {
            place[vertices[i]] = i + 1;
            rows[i] = Bits.full(rows.length);
            Bits.clear(rows[i], i);
        }
        for (int i = 0; i < rows.length; i++) {
            for (int e = offsets[vertices[i]]; e < offsets[vertices[i] + 1]; e++) {
                int j = place[targets[e]] - 1;
                if (j >= 0) {
                    Bits.clear(rows[i], j);
                    Bits.clear(rows[j], i);
                }
            }
            meter.spend(60 + 3L * degree(vertices[i]));
        }
        for (int v : vertices) {
            place[v] = 0;
        }
        return rows;
    }
}

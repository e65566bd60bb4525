package dev.tinct.graph;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects edges in any order, repeats allowed, and builds a {@link Graph} in linear time. */
public final class GraphBuilder {
    private int vertexCount;
    private int[] ends = new int[32];
    private int size;
    private @Nullable List<String> names;

    GraphBuilder(int vertexCount) {
        if (vertexCount < 0) {
            throw new IllegalArgumentException("negative number of vertices: " + vertexCount);
        }
        this.vertexCount = vertexCount;
    }

    /** Adds a vertex and returns its number. */
    public int addVertex() {
        return vertexCount++;
    }

    /**
     * Adds the edge between two vertices.
     *
     * @throws IllegalArgumentException if the ends are equal or one is not a vertex
     */
    public GraphBuilder addEdge(int u, int v) {
        if (u == v || Math.min(u, v) < 0 || Math.max(u, v) >= vertexCount) {
            throw new IllegalArgumentException(
                    "an edge joins two different vertices below " + vertexCount + ", not " + u + " and " + v);
        }
        if (size + 2 > ends.length) {
            ends = Arrays.copyOf(ends, Math.addExact(size, size / 2));
        }
        ends[size++] = u;
        ends[size++] = v;
        return this;
    }

    /** Names the vertices in order; at {@link #build} there must be one name for each. */
    public GraphBuilder names(List<String> vertexNames) {
        names = List.copyOf(vertexNames);
        return this;
    }

    /** Returns the graph of the distinct edges added so far. */
    public Graph build() {
        if (names != null && names.size() != vertexCount) {
            throw new IllegalStateException(names.size() + " names for " + vertexCount + " vertices");
        }
        int[] offsets = new int[vertexCount + 1];
        for (int i = 0; i < size; i++) {
            offsets[ends[i] + 1]++;
        }
        for (int v = 0; v < vertexCount; v++) {
            offsets[v + 1] += offsets[v];
        }
        int[] unsorted = new int[size];
        int[] next = offsets.clone();
        for (int i = 0; i < size; i++) {
            unsorted[next[ends[i]]++] = ends[i ^ 1];
        }
        return withoutRepeats(offsets, transposed(offsets, unsorted));
    }

    /** The adjacency is symmetric, so transposing it changes nothing but to sort each list. */
    private int[] transposed(int[] offsets, int[] targets) {
        int[] sorted = new int[size];
        int[] next = offsets.clone();
        for (int v = 0; v < vertexCount; v++) {
            for (int e = offsets[v]; e < offsets[v + 1]; e++) {
                sorted[next[targets[e]]++] = v;
            }
        }
        return sorted;
    }

    private Graph withoutRepeats(int[] offsets, int[] targets) {
        int kept = 0;
        for (int v = 0; v < vertexCount; v++) {
            int from = offsets[v];
            offsets[v] = kept;
            for (int e = from; e < offsets[v + 1]; e++) {
                if (kept == offsets[v] || targets[kept - 1] != targets[e]) {
                    targets[kept++] = targets[e];
                }
            }
        }
        offsets[vertexCount] = kept;
        return new Graph(offsets, kept == size ? targets : Arrays.copyOf(targets, kept), names);
    }
}

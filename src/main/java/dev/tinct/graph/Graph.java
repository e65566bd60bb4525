package dev.tinct.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An immutable simple undirected graph on the vertices 0 to n - 1, stored as sorted adjacency arrays. */
public final class Graph {
    /** From this density up, a bit matrix is kept once it is needed. It takes at most half the memory of the arrays. */
    private static final double MATRIX_DENSITY = 1.0 / 16;

    /** The neighbors of v are {@code targets[offsets[v]]} up to {@code targets[offsets[v + 1]]}, exclusive. */
    private final int[] offsets;

    private final int[] targets;
    private final @Nullable List<String> names;
    private final boolean dense;

    /** Threads may race to build this. Its rows lie behind a final field, so each sees a whole matrix or none. */
    private @Nullable BitGraph matrix;

    Graph(int[] offsets, int[] targets, @Nullable List<String> names) {
        this.offsets = offsets;
        this.targets = targets;
        this.names = names;
        dense = density() >= MATRIX_DENSITY;
    }

    /** Returns the bit matrix of the edges, which a dense graph builds only once. */
    BitGraph matrix() {
        BitGraph known = matrix;
        if (known == null) {
            known = new BitGraph(rows());
            matrix = dense ? known : null;
        }
        return known;
    }

    private long[][] rows() {
        long[][] rows = new long[vertexCount()][Bits.words(vertexCount())];
        for (int v = 0; v < rows.length; v++) {
            for (int e = offsets[v]; e < offsets[v + 1]; e++) {
                Bits.set(rows[v], targets[e]);
            }
        }
        return rows;
    }

    /** Starts a graph with this many vertices and no edge. */
    public static GraphBuilder builder(int vertexCount) {
        return new GraphBuilder(vertexCount);
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return offsets.length - 1;
    }

    /** Returns the number of edges. */
    public int edgeCount() {
        return offsets[vertexCount()] / 2;
    }

    /** Returns the share of vertex pairs that are edges, or 0 when there is no pair. */
    public double density() {
        int n = vertexCount();
        return n < 2 ? 0 : 2.0 * edgeCount() / n / (n - 1);
    }

    /** Returns the number of neighbors of v. */
    public int degree(int v) {
        return offsets[v + 1] - offsets[v];
    }

    /** Returns a neighbor of v by its rank in ascending order, which must be below {@code degree(v)}. */
    public int neighbor(int v, int index) {
        return targets[offsets[v] + index];
    }

    /** Returns a new array of the neighbors of v, in ascending order. */
    public int[] neighbors(int v) {
        return Arrays.copyOfRange(targets, offsets[v], offsets[v + 1]);
    }

    /**
     * Tells whether u and v are adjacent. A sparse graph does a binary search. A dense one builds a bit matrix at the
     * first call, and then takes constant time.
     */
    public boolean hasEdge(int u, int v) {
        if (dense) {
            return v >= 0 && v < vertexCount() && matrix().hasEdge(u, v);
        }
        return Arrays.binarySearch(targets, offsets[u], offsets[u + 1], v) >= 0;
    }

    /** Returns the name of v; without given names, that is v + 1, as in a DIMACS file. */
    public String name(int v) {
        Objects.checkIndex(v, vertexCount());
        return names == null ? Integer.toString(v + 1) : names.get(v);
    }

    /** Returns the unnamed subgraph on these distinct vertices; its vertex i is {@code vertices[i]}. */
    public Graph induced(int[] vertices) {
        int[] position = new int[vertexCount()];
        Arrays.fill(position, -1);
        for (int i = 0; i < vertices.length; i++) {
            if (position[vertices[i]] >= 0) {
                throw new IllegalArgumentException("vertex " + vertices[i] + " is listed twice");
            }
            position[vertices[i]] = i;
        }
        int[] keptOffsets = new int[vertices.length + 1];
        int[] kept = new int[Arrays.stream(vertices).map(this::degree).sum()];
        int size = 0;
        for (int i = 0; i < vertices.length; i++) {
            for (int e = offsets[vertices[i]]; e < offsets[vertices[i] + 1]; e++) {
                if (position[targets[e]] >= 0) {
                    kept[size++] = position[targets[e]];
                }
            }
            Arrays.sort(kept, keptOffsets[i], size);
            keptOffsets[i + 1] = size;
        }
        return new Graph(keptOffsets, Arrays.copyOf(kept, size), null);
    }

    @Override
    public String toString() {
        return "Graph[" + vertexCount() + " vertices, " + edgeCount() + " edges]";
    }
}

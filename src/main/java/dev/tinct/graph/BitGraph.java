package dev.tinct.graph;

/** A simple undirected graph as an adjacency matrix of {@link Bits} rows. It takes n * n / 8 bytes. */
public final class BitGraph {
    private final long[][] rows;

    BitGraph(long[][] rows) {
        this.rows = rows;
    }

    /** Returns the matrix of a graph. A dense graph keeps it, and shares it among all callers. */
    public static BitGraph of(Graph graph) {
        return graph.matrix();
    }

    /** Returns the number of vertices. */
    public int vertexCount() {
        return rows.length;
    }

    /** Tells whether u and v are adjacent. */
    public boolean hasEdge(int u, int v) {
        return Bits.get(rows[u], v);
    }

    /** Returns the number of neighbors of v. */
    public int degree(int v) {
        return Bits.count(rows[v]);
    }

    /** Returns the neighbors of v. Hot loops read this array, so it is not a copy: never change it. */
    public long[] row(int v) {
        return rows[v];
    }

    /** Returns the graph whose edges are the pairs that are not edges here. */
    public BitGraph complement() {
        long[][] flipped = new long[rows.length][];
        for (int v = 0; v < rows.length; v++) {
            flipped[v] = Bits.full(rows.length);
            for (int i = 0; i < flipped[v].length; i++) {
                flipped[v][i] &= ~rows[v][i];
            }
            Bits.clear(flipped[v], v);
        }
        return new BitGraph(flipped);
    }
}

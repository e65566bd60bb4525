package dev.tinct.io.internal.parse;

import dev.tinct.graph.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A number for each edge in each direction: the sum of what a file lists from one end to the other. */
public final class EdgeValues {
    private final Graph graph;
    private final int[] starts;
    private final double[] values;

    EdgeValues(Graph graph) {
        this.graph = graph;
        starts = new int[graph.vertexCount() + 1];
        for (int v = 0; v < graph.vertexCount(); v++) {
            starts[v + 1] = starts[v] + graph.degree(v);
        }
        values = new double[starts[graph.vertexCount()]];
    }

    void add(int from, int to, double value) {
        values[place(from, to)] += value;
    }

    public double get(int from, int to) {
        return values[place(from, to)];
    }

    /**
     * Counts an edge that is listed from both ends just once, with the larger value. That is done if {@code byFormat},
     * or with {@code ifAll} if every edge has the same value in both directions.
     */
    void foldMirrors(boolean byFormat, boolean ifAll) {
        boolean mirrored = byFormat
                || (ifAll
                        && IntStream.range(0, graph.vertexCount())
                                .allMatch(
                                        u -> Arrays.stream(graph.neighbors(u)).allMatch(v -> get(u, v) == get(v, u))));
        for (int u = 0; mirrored && u < graph.vertexCount(); u++) {
            for (int v : graph.neighbors(u)) {
                if (u < v) {
                    values[place(u, v)] = Math.max(get(u, v), get(v, u));
                    values[place(v, u)] = 0;
                }
            }
        }
    }

    private int place(int from, int to) {
        int low = 0;
        for (int high = graph.degree(from) - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (graph.neighbor(from, middle) < to) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return starts[from] + low;
    }
}

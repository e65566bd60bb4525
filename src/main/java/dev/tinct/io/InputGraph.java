package dev.tinct.io;

import dev.tinct.graph.Graph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One graph of a file, with its name and its vertex weights. */
public final class InputGraph {
    private final String name;
    private final Graph graph;
    private final long @Nullable [] weights;

    InputGraph(String name, Graph graph, long @Nullable [] weights) {
        this.name = name;
        this.graph = graph;
        this.weights = weights;
    }

    /** Returns the file's name without folder and extension; in a file of many graphs, {@code #1} and so on follow. */
    public String name() {
        return name;
    }

    /** Returns the graph, whose vertices have the names that they have in the file. */
    public Graph graph() {
        return graph;
    }

    /** Returns a new array of the vertex weights: those kept by {@link ReadOptions#withVertexWeights}, otherwise 1. */
    public long[] weights() {
        if (weights != null) {
            return weights.clone();
        }
        long[] ones = new long[graph.vertexCount()];
        Arrays.fill(ones, 1);
        return ones;
    }
}

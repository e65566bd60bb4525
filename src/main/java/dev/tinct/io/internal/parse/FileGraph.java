package dev.tinct.io.internal.parse;

import dev.tinct.graph.Graph;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A graph, and all else that was kept from its file.
 *
 * @param edgeWeights the weight of an edge by its ends, if the file has some and they were wanted
 * @param copies how often each edge is listed from each end, if parallel edges were wanted
 * @param repeats the listed pairs that repeat an earlier one, unless the format lists each from both ends
 * @param reading what was taken for the vertices and the edges, or "" if the format leaves no doubt
 */
public record FileGraph(
        Graph graph,
        VertexWeights weights,
        @Nullable ToDoubleBiFunction<Integer, Integer> edgeWeights,
        @Nullable EdgeValues copies,
        int repeats,
        String reading) {}

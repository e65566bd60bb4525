package dev.tinct.model;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring.Conflict;
import dev.tinct.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The problem to assign k colors so that the conflicts, the edges with one color at both ends, weigh the least. The
 * lists and the capacity are hard constraints.
 *
 * @param weights gives the weight of the edge between a lower and a higher vertex, from 0 up
 * @param lists the colors that each vertex may take, where an empty list allows any; each has one below k
 * @param sizes if not null, what each vertex takes of a class's capacity; none is larger than that
 */
@SuppressWarnings("ArrayRecordComponent")
public record ConflictProblem(
        Graph graph,
        int colors,
        IntBinaryOperator weights,
        @Nullable ColorSets lists,
        long @Nullable [] sizes,
        long capacity) {
    /** The weights under which conflicts are counted. */
    public static final IntBinaryOperator COUNT = (u, v) -> 1;

    public ConflictProblem(Graph graph, int colors, IntBinaryOperator weights) {
        this(graph, colors, weights, null, null, 0);
    }

    public ConflictProblem counting() {
        return new ConflictProblem(graph, colors, COUNT, lists, sizes, capacity);
    }

    public int weight(int u, int v) {
        int weight = weights.applyAsInt(Math.min(u, v), Math.max(u, v));
        if (weight < 0) {
            throw new IllegalArgumentException("the edge between " + graph.name(u) + " and " + graph.name(v)
                    + " has the negative weight " + weight);
        }
        return weight;
    }

    public boolean allows(int v, int color) {
        return lists == null || lists.first(v) < 0 || lists.contains(v, color);
    }

    public List<Conflict> conflicts(int[] assignment) {
        List<Conflict> conflicts = new ArrayList<>();
        Edges.forEach(graph, (u, v) -> {
            if (assignment[u] == assignment[v]) {
                conflicts.add(new Conflict(u, v));
            }
        });
        return conflicts;
    }

    public long weight(List<Conflict> conflicts) {
        return conflicts.stream().mapToLong(edge -> weight(edge.u(), edge.v())).sum();
    }

    /** Tells whether an assignment has only the k colors, and obeys the lists and the capacity. */
    public boolean admits(int[] assignment) {
        long[] loads = new long[colors];
        for (int v = 0; v < assignment.length; v++) {
            int color = assignment[v];
            if (color < 0 || color >= colors || !allows(v, color)) {
                return false;
            }
            loads[color] += sizes == null ? 0 : sizes[v];
            if (loads[color] > capacity) {
                return false;
            }
        }
        return true;
    }
}

package dev.tinct.presolve;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A graph cut into parts that can be colored apart. With no edge between the parts, they share their colors, and the
 * chromatic number is the greatest of theirs. With every edge between them, a join, it is the sum.
 */
public final class Split {
    private final Graph graph;
    private final boolean join;
    private final Coloring partOf;
    private final int[][] members;
    private final int[] position;

    private Split(Graph graph, boolean join, Coloring partOf) {
        this.graph = graph;
        this.join = join;
        this.partOf = partOf;
        members = partOf.classes();
        position = new int[graph.vertexCount()];
        for (int[] part : members) {
            for (int i = 0; i < part.length; i++) {
                position[part[i]] = i;
            }
        }
    }

    /** Splits a graph into its components, or else into those of its complement, if there are several. */
    public static Optional<Split> of(Graph graph) {
        return of(graph, false, components(graph)).or(() -> of(graph, true, componentsOfComplement(graph)));
    }

    private static Optional<Split> of(Graph graph, boolean join, int[] labels) {
        boolean several = Arrays.stream(labels).anyMatch(label -> label != labels[0]);
        return several ? Optional.of(new Split(graph, join, Coloring.of(labels))) : Optional.empty();
    }

    /** Tells whether the parts are completely adjacent to each other, as opposed to not at all. */
    public boolean isJoin() {
        return join;
    }

    public int partCount() {
        return members.length;
    }

    /** Returns, in ascending order, the vertex of the graph that each vertex of a part is. */
    public int[] vertices(int part) {
        return members[part].clone();
    }

    /** Builds a part, in time that depends on that part alone. */
    public Graph part(int part) {
        GraphBuilder builder = Graph.builder(members[part].length);
        for (int v : members[part]) {
            for (int i = 0; i < graph.degree(v); i++) {
                int u = graph.neighbor(v, i);
                if (u > v && partOf.color(u) == part) {
                    builder.addEdge(position[v], position[u]);
                }
            }
        }
        return builder.build();
    }

    /** Makes a coloring of the graph from one of each part. */
    public Coloring merge(List<Coloring> ofParts) {
        int[] colors = new int[graph.vertexCount()];
        int firstColor = 0;
        for (int part = 0; part < members.length; part++) {
            Coloring coloring = ofParts.get(part);
            for (int v : members[part]) {
                colors[v] = firstColor + coloring.color(position[v]);
            }
            firstColor += join ? coloring.colorCount() : 0;
        }
        return Coloring.of(colors);
    }

    /** Labels each vertex with one more than the least vertex of its component. */
    private static int[] components(Graph graph) {
        int[] labels = new int[graph.vertexCount()];
        int[] stack = new int[labels.length];
        for (int root = 0; root < labels.length; root++) {
            int size = 0;
            if (labels[root] == 0) {
                labels[root] = root + 1;
                stack[size++] = root;
            }
            while (size > 0) {
                int v = stack[--size];
                for (int i = 0; i < graph.degree(v); i++) {
                    int u = graph.neighbor(v, i);
                    if (labels[u] == 0) {
                        labels[u] = root + 1;
                        stack[size++] = u;
                    }
                }
            }
        }
        return labels;
    }

    /**
     * A breadth-first search of the complement, with the vertices not yet reached behind the queue in one array. Each
     * test either reaches a vertex or meets an edge, so there are at most n + m.
     */
    private static int[] componentsOfComplement(Graph graph) {
        int n = graph.vertexCount();
        int[] labels = new int[n];
        int[] order = new int[n];
        Arrays.setAll(order, v -> v);
        for (int head = 0, reached = 0; reached < n; head++) {
            int v = order[head];
            if (head == reached) {
                labels[v] = reached++;
            }
            for (int i = reached; i < n; i++) {
                int u = order[i];
                if (!graph.hasEdge(v, u)) {
                    labels[u] = labels[v];
                    order[i] = order[reached];
                    order[reached++] = u;
                }
            }
        }
        return labels;
    }
}

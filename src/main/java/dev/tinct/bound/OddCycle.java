package dev.tinct.bound;

import dev.tinct.graph.Graph;
import java.util.Arrays;
import java.util.Optional;

/** Finds an odd cycle in linear time: an edge within one level of a breadth-first tree closes one. */
public final class OddCycle {
    private OddCycle() {}

    /** Returns the vertices of an odd cycle in order, or nothing if the graph is bipartite. */
    public static Optional<int[]> find(Graph graph) {
        int n = graph.vertexCount();
        int[] level = new int[n];
        int[] parent = new int[n];
        int[] queue = new int[n];
        Arrays.fill(level, -1);
        int head = 0;
        int tail = 0;
        for (int root = 0; root < n; root++) {
            if (level[root] < 0) {
                level[root] = 0;
                queue[tail++] = root;
            }
            while (head < tail) {
                int v = queue[head++];
                for (int e = 0; e < graph.degree(v); e++) {
                    int u = graph.neighbor(v, e);
                    if (level[u] == level[v]) {
                        return Optional.of(cycleThrough(u, v, parent));
                    }
                    if (level[u] < 0) {
                        level[u] = level[v] + 1;
                        parent[u] = v;
                        queue[tail++] = u;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static int[] cycleThrough(int u, int v, int[] parent) {
        int height = 0;
        for (int a = u, b = v; a != b; a = parent[a], b = parent[b]) {
            height++;
        }
        int[] cycle = new int[2 * height + 1];
        for (int i = 0, a = u, b = v; i <= height; i++, a = parent[a], b = parent[b]) {
            cycle[i] = a;
            cycle[2 * height - i] = b;
        }
        return cycle;
    }
}

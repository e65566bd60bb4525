package dev.tinct.symmetry;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Generators of a graph's automorphism group, by individualization and refinement (McKay, 1981). One path of
 * singled-out vertices leads to a partition into single vertices. From its end back to its start, each other choice of
 * a vertex is searched for a path that looks the same, unless a known automorphism already leads there.
 *
 * <p>Each generator is checked against the graph. If the budget ends, they generate a subgroup. On most graphs with no
 * symmetry the first refinement settles the matter, in about two passes over the edges.
 */
public final class Automorphisms {
    /** The vertices, summed over the partitions of the path, that may be kept. More admits deeper groups. */
    private static final int MAX_PATH_VERTICES = 1 << 21;

    private final Graph graph;
    private final WorkMeter meter;
    private final List<OrderedPartition> path = new ArrayList<>();
    private final List<int[]> generators = new ArrayList<>();

    /** A union-find forest of the orbits. */
    private final int[] parent;

    private Automorphisms(Graph graph, Budget budget) {
        this.graph = graph;
        meter = WorkMeter.of(budget);
        parent = Permutations.identity(graph.vertexCount());
    }

    /** Searches until the group is known or the budget ends. */
    public static Automorphisms of(Graph graph, Budget budget) {
        Automorphisms group = new Automorphisms(graph, budget);
        if (graph.vertexCount() > 1) {
            group.descend();
            for (int depth = group.path.size() - 2; depth >= 0; depth--) {
                group.completeOrbit(depth);
            }
            group.path.clear();
            group.meter.flush();
        }
        return group;
    }

    /** Tells whether no automorphism but the identity was found. */
    boolean isTrivial() {
        return generators.isEmpty();
    }

    public int orbitCount() {
        return (int)
                IntStream.range(0, parent.length).filter(v -> parent[v] == v).count();
    }

    /** Returns for each vertex the least vertex of its orbit. */
    public int[] orbits() {
        int[] least = new int[parent.length];
        Arrays.setAll(least, v -> parent[v] == v ? v : least[parent[v]]);
        return least;
    }

    /** Returns the generators as arrays of images, to be read only. */
    List<int[]> generators() {
        return generators;
    }

    private void descend() {
        OrderedPartition partition = OrderedPartition.of(graph, meter);
        path.add(partition);
        for (int[] cell = partition.largestCell();
                cell.length > 1 && !meter.isStopped() && (long) path.size() * parent.length < MAX_PATH_VERTICES;
                cell = partition.largestCell()) {
            partition = partition.singleOut(cell[0], meter);
            path.add(partition);
        }
    }

    /** The generators so far fix the path's vertices above this depth, so their orbits need one trial each. */
    private void completeOrbit(int depth) {
        int[] cell = path.get(depth).largestCell();
        boolean[] tried = new boolean[parent.length];
        for (int i = 1; i < cell.length && !meter.isStopped(); i++) {
            int orbit = find(cell[i]);
            if (orbit != find(cell[0]) && !tried[orbit]) {
                tried[orbit] = true;
                match(path.get(depth).singleOut(cell[i], meter), depth + 1);
            }
        }
    }

    /** Looks for an automorphism that takes the path's partition at this depth to another, and keeps it. */
    private boolean match(OrderedPartition other, int depth) {
        if (meter.isStopped() || other.trace() != path.get(depth).trace()) {
            return false;
        }
        int[] image = path.get(depth).mapTo(other);
        if (isAutomorphism(image)) {
            generators.add(image);
            for (int v = 0; v < image.length; v++) {
                int first = find(v);
                int second = find(image[v]);
                parent[Math.max(first, second)] = Math.min(first, second);
            }
            return true;
        }
        int[] cell = other.largestCell();
        for (int i = 0; i < cell.length && cell.length > 1 && depth + 1 < path.size() && !meter.isStopped(); i++) {
            if (match(other.singleOut(cell[i], meter), depth + 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean isAutomorphism(int[] image) {
        int[] markedFor = new int[image.length];
        Arrays.fill(markedFor, -1);
        for (int v = 0; v < image.length; v++) {
            if (image[v] != v) {
                meter.spend(4L * graph.degree(v));
                for (int i = 0; i < graph.degree(image[v]); i++) {
                    markedFor[graph.neighbor(image[v], i)] = v;
                }
                for (int i = 0; i < graph.degree(v); i++) {
                    if (markedFor[image[graph.neighbor(v, i)]] != v) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private int find(int v) {
        while (parent[v] != v) {
            parent[v] = parent[parent[v]];
            v = parent[v];
        }
        return v;
    }
}

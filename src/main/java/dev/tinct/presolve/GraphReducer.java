package dev.tinct.presolve;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import java.util.Arrays;

/** Finds the vertices that a {@link Reduction} removes: those of low degree, and the dominated ones. */
final class GraphReducer {
    /**
     * Steps of the search for dominators allowed for each edge. More finds them behind larger hubs, and takes longer.
     */
    private static final long STEPS_PER_EDGE = 20;

    /** Steps allowed on any graph, so that all but huge ones reach the fixed point. */
    private static final long FREE_STEPS = 200_000_000;

    private static final int WORK_PER_STEP = 4;
    private static final int STEPS_PER_EDGE_TEST = 5;

    private final Graph graph;
    private final int k;
    private final int[] degree;
    private final boolean[] gone;

    /** The removed vertices in order. From {@code detached} on, they still count in the degrees of their neighbors. */
    private final int[] removed;

    private int removedCount;
    private int detached;

    /** A ring of the vertices that may be dominated. Only the loss of a neighbor can make a vertex so. */
    private final int[] suspects;

    private final boolean[] suspected;
    private int firstSuspect;
    private int suspectCount;

    private final int[] neighborhood;
    private final int[] lastNeighborOf;
    private long steps;

    GraphReducer(Graph graph, int k) {
        int n = graph.vertexCount();
        this.graph = graph;
        this.k = k;
        degree = new int[n];
        Arrays.setAll(degree, graph::degree);
        gone = new boolean[n];
        removed = new int[n];
        suspects = new int[n];
        suspected = new boolean[n];
        neighborhood = new int[n];
        lastNeighborOf = new int[n];
        Arrays.fill(lastNeighborOf, -1);
    }

    void removeLowDegrees() {
        for (int v = 0; v < degree.length; v++) {
            review(v);
        }
        detachRemoved();
    }

    /** Follows {@link #removeLowDegrees}, and goes on applying that rule too. */
    void removeDominated(Budget budget) {
        long allowed = FREE_STEPS + STEPS_PER_EDGE * graph.edgeCount();
        long charged = 0;
        while (suspectCount > 0 && steps < allowed) {
            int v = nextSuspect();
            if (!gone[v] && isDominated(v)) {
                remove(v);
                detachRemoved();
            }
            long work = WORK_PER_STEP * (steps - charged);
            if (work >= Budget.WORK_PER_MILLISECOND) {
                charged = steps;
                if (!budget.spend(work)) {
                    return;
                }
            }
        }
    }

    int[] removed() {
        return Arrays.copyOf(removed, removedCount);
    }

    int[] kept() {
        int[] kept = new int[gone.length - removedCount];
        for (int v = 0, size = 0; size < kept.length; v++) {
            if (!gone[v]) {
                kept[size++] = v;
            }
        }
        return kept;
    }

    private void review(int v) {
        if (degree[v] < k) {
            remove(v);
        } else if (!suspected[v]) {
            suspected[v] = true;
            suspects[(firstSuspect + suspectCount++) % suspects.length] = v;
        }
    }

    private int nextSuspect() {
        int v = suspects[firstSuspect];
        firstSuspect = (firstSuspect + 1) % suspects.length;
        suspectCount--;
        suspected[v] = false;
        return v;
    }

    private void remove(int v) {
        gone[v] = true;
        removed[removedCount++] = v;
    }

    private void detachRemoved() {
        while (detached < removedCount) {
            int v = removed[detached++];
            for (int i = 0; i < graph.degree(v); i++) {
                int u = graph.neighbor(v, i);
                if (!gone[u]) {
                    degree[u]--;
                    review(u);
                }
            }
        }
    }

    /** A dominator is adjacent to every neighbor of v, so it is enough to look around the one of least degree. */
    private boolean isDominated(int v) {
        if (degree[v] == 0) {
            return removedCount + 1 < gone.length;
        }
        int pivot = gatherNeighborhood(v);
        steps += graph.degree(v) + graph.degree(pivot);
        for (int i = 0; i < graph.degree(pivot); i++) {
            int u = graph.neighbor(pivot, i);
            if (u != v && !gone[u] && lastNeighborOf[u] != v && degree[u] >= degree[v] && seesAll(u, degree[v])) {
                return true;
            }
        }
        return false;
    }

    /** Lists and marks the remaining neighbors of v, and returns the one with the shortest adjacency array. */
    private int gatherNeighborhood(int v) {
        int pivot = -1;
        for (int i = 0, size = 0; i < graph.degree(v); i++) {
            int u = graph.neighbor(v, i);
            if (!gone[u]) {
                neighborhood[size++] = u;
                lastNeighborOf[u] = v;
                if (pivot < 0 || graph.degree(u) < graph.degree(pivot)) {
                    pivot = u;
                }
            }
        }
        return pivot;
    }

    /** A neighbor that one candidate misses moves to the front, as the next candidate is likely to miss it too. */
    private boolean seesAll(int candidate, int size) {
        for (int i = 0; i < size; i++) {
            steps += STEPS_PER_EDGE_TEST;
            int u = neighborhood[i];
            if (!graph.hasEdge(u, candidate)) {
                neighborhood[i] = neighborhood[0];
                neighborhood[0] = u;
                return false;
            }
        }
        return true;
    }
}

package dev.tinct.report;

import dev.tinct.graph.Graph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.SplittableRandom;

/**
 * Places the vertices of a small graph so that distances on the page resemble distances in the graph: it moves one
 * pair at a time toward its distance, in ever smaller steps (Zheng, Pawar and Goodman, 2019).
 */
final class Layout {
    /** More rounds settle the picture better and take longer. */
    private static final int ROUNDS = 60;

    private static final double LAST_STEP = 0.02;

    private final double[] x;
    private final double[] y;

    /** Fills a box, keeping vertices {@code gap} apart where there is room. */
    Layout(Graph graph, double width, double height, double gap) {
        int n = graph.vertexCount();
        SplittableRandom random = new SplittableRandom(n);
        x = random.doubles(n).toArray();
        y = random.doubles(n).toArray();
        int[][] distances = distances(graph);
        double firstStep = Math.pow(longest(distances), 2);
        for (int round = 0; round < ROUNDS; round++) {
            double step = firstStep * Math.pow(LAST_STEP / firstStep, round / (ROUNDS - 1.0));
            for (int i = 0; i < n * n; i++) {
                int u = random.nextInt(n);
                int v = random.nextInt(n);
                if (u != v) {
                    move(u, v, distances[u][v], Math.min(1, step / Math.pow(distances[u][v], 2)));
                }
            }
        }
        for (int round = 0; round < ROUNDS; round++) {
            stretch(x, width);
            stretch(y, height);
            separate(gap);
        }
    }

    double x(int v) {
        return x[v];
    }

    double y(int v) {
        return y[v];
    }

    private void separate(double gap) {
        for (int u = 0; u < x.length; u++) {
            for (int v = 0; v < u; v++) {
                if (distance(u, v) < gap) {
                    move(u, v, gap, 1);
                }
            }
        }
    }

    /** Moves two vertices this share of the way to being {@code target} apart. */
    private void move(int u, int v, double target, double share) {
        double distance = Math.max(distance(u, v), 1e-9);
        double pull = share * (distance - target) / distance / 2;
        double dx = pull * (x[u] - x[v]);
        double dy = pull * (y[u] - y[v]);
        x[u] -= dx;
        y[u] -= dy;
        x[v] += dx;
        y[v] += dy;
    }

    private double distance(int u, int v) {
        return Math.sqrt((x[u] - x[v]) * (x[u] - x[v]) + (y[u] - y[v]) * (y[u] - y[v]));
    }

    private static void stretch(double[] values, double size) {
        double least = Arrays.stream(values).min().orElse(0);
        double range = Arrays.stream(values).max().orElse(0) - least;
        Arrays.setAll(values, v -> range > 0 ? size * (values[v] - least) / range : size / 2);
    }

    /** Vertices with no path between them count as a little more than half the longest distance apart. */
    private static int[][] distances(Graph graph) {
        int[][] distances = new int[graph.vertexCount()][];
        Arrays.setAll(distances, v -> distancesFrom(v, graph));
        int apart = longest(distances) / 2 + 2;
        for (int[] row : distances) {
            Arrays.setAll(row, v -> row[v] < 0 ? apart : row[v]);
        }
        return distances;
    }

    private static int[] distancesFrom(int start, Graph graph) {
        int[] distance = new int[graph.vertexCount()];
        Arrays.fill(distance, -1);
        distance[start] = 0;
        Queue<Integer> queue = new ArrayDeque<>();
        for (Integer u = start; u != null; u = queue.poll()) {
            for (int v : graph.neighbors(u)) {
                if (distance[v] < 0) {
                    distance[v] = distance[u] + 1;
                    queue.add(v);
                }
            }
        }
        return distance;
    }

    private static int longest(int[][] distances) {
        return Arrays.stream(distances).flatMapToInt(Arrays::stream).reduce(1, Math::max);
    }
}

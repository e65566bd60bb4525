package dev.tinct.solver.internal.bp;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Guesses at the optimal duals, made from a coloring. Each spreads a weight of 1 over every color class. If no
 * independent set then weighs more than 1, the coloring is optimal.
 */
final class DualHints {
    /**
     * The most independent sets of weight above 1 that a hint may be expected to have in a random graph. A higher value
     * gives hints on fewer vertices, which are cheaper to price and fail more often.
     */
    private static final double MAX_SPOILERS = 0.2;

    private DualHints() {}

    /**
     * Returns the hints, the cheapest to price first.
     *
     * <p>The first weighs only s vertices of each class, where s is the least number for which those vertices are
     * unlikely to hold an independent set of size s + 1 by chance. It is left out if a class is smaller than s. The
     * second weighs whole classes. The third gives all vertices the same weight.
     */
    static List<double[]> of(Graph graph, Coloring coloring) {
        int[][] classes = coloring.classes();
        int smallest =
                Arrays.stream(classes).mapToInt(members -> members.length).min().orElse(0);
        int largest =
                Arrays.stream(classes).mapToInt(members -> members.length).max().orElse(0);
        List<double[]> hints = new ArrayList<>();
        IntStream.rangeClosed(1, Math.min(smallest, largest - 1))
                .filter(kept -> expectedSets(kept * classes.length, kept + 1, graph.density()) < MAX_SPOILERS)
                .findFirst()
                .ifPresent(kept -> hints.add(spread(graph, classes, kept)));
        hints.add(spread(graph, classes, largest));
        double[] even = new double[graph.vertexCount()];
        Arrays.fill(even, (double) classes.length / even.length);
        hints.add(even);
        return hints;
    }

    /** Returns the expected number of independent sets of a size among the vertices of a random graph. */
    private static double expectedSets(int vertices, int size, double density) {
        double logarithm = 0;
        for (int i = 0; i < size; i++) {
            logarithm += Math.log((vertices - i) / (i + 1.0)) + i * Math.log(1 - density);
        }
        return Math.exp(logarithm);
    }

    /** Spreads each class's weight over at most so many of its vertices, those of highest degree. */
    private static double[] spread(Graph graph, int[][] classes, int kept) {
        double[] duals = new double[graph.vertexCount()];
        for (int[] members : classes) {
            Arrays.stream(members)
                    .boxed()
                    .sorted(Comparator.comparingInt(v -> -graph.degree(v)))
                    .limit(kept)
                    .forEach(v -> duals[v] = 1.0 / Math.min(kept, members.length));
        }
        return duals;
    }
}

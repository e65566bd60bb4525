package dev.tinct.heuristic;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;

/**
 * The greedy partition crossover of Galinier and Hao (1999). The parents take turns to hand on their class with the
 * most vertices that the child has not colored yet. The vertices left after k turns stay uncolored.
 */
public final class GreedyPartitionCrossover implements Crossover {
    private static final int WORK_PER_VERTEX = 30;

    @Override
    public int[] cross(Graph graph, int k, int[] first, int[] second, long seed, Budget budget) {
        int n = graph.vertexCount();
        FastRandom random = new FastRandom(seed);
        ColorClasses[] parents = {classesOf(first, k), classesOf(second, k)};
        int[] child = PartialColoring.empty(n);
        for (int c = 0; c < k; c++) {
            ColorClasses giver = parents[c % 2];
            int given = largestClass(giver, k, random);
            while (giver.size(given) > 0) {
                int v = giver.members(given)[0];
                child[v] = c;
                parents[0].remove(v);
                parents[1].remove(v);
            }
        }
        budget.spend((long) WORK_PER_VERTEX * n + (long) k * k);
        return child;
    }

    private static ColorClasses classesOf(int[] colors, int k) {
        ColorClasses classes = new ColorClasses(colors.length, k);
        for (int v = 0; v < colors.length; v++) {
            classes.add(v, colors[v]);
        }
        return classes;
    }

    private static int largestClass(ColorClasses classes, int k, FastRandom random) {
        int largest = 0;
        int ties = 1;
        for (int c = 1; c < k; c++) {
            if (classes.size(c) > classes.size(largest)) {
                largest = c;
                ties = 1;
            } else if (classes.size(c) == classes.size(largest) && random.below(++ties) == 0) {
                largest = c;
            }
        }
        return largest;
    }
}

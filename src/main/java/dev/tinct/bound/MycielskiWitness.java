package dev.tinct.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A homomorphism into a graph from an iterated generalized Mycielskian of a clique. By Stiebitz's theorem each
 * iteration needs one more color.
 *
 * @param steps the iterations, outermost first; each names vertices of the base that the one before it leaves
 * @param clique a clique of the last base, or of the graph itself if there is no step
 */
@SuppressWarnings("ArrayRecordComponent")
public record MycielskiWitness(List<Step> steps, int[] clique) {
    /**
     * One iteration. Vertex i of its base stands for {@code layers[0][i]}, and {@code layers[l][i]} is its l-th shadow.
     * The apex is adjacent to the whole last layer. Two base vertices are adjacent if they are so in layer 0, and each
     * one's vertex in every layer is adjacent to the other's in the next.
     */
    public record Step(int apex, int[][] layers) {
        /** Returns this step on the base whose vertex i is vertex {@code kept[i]} of the present base. */
        Step restrictedTo(int[] kept) {
            return new Step(
                    apex, Arrays.stream(layers).map(layer -> pick(layer, kept)).toArray(int[][]::new));
        }

        private Step mappedBy(int[] image) {
            return new Step(
                    image[apex],
                    Arrays.stream(layers).map(layer -> pick(image, layer)).toArray(int[][]::new));
        }
    }

    /** Returns the number of colors that the graph needs. */
    public int bound() {
        return clique.length + steps.size();
    }

    /** Returns the witness for a graph that this one's graph maps into, with v going to {@code image[v]}. */
    MycielskiWitness mappedBy(int[] image) {
        if (steps.isEmpty()) {
            return new MycielskiWitness(steps, pick(image, clique));
        }
        List<Step> mapped = new ArrayList<>(steps);
        mapped.set(0, steps.get(0).mappedBy(image));
        return new MycielskiWitness(List.copyOf(mapped), clique);
    }

    private static int[] pick(int[] values, int[] indices) {
        return Arrays.stream(indices).map(i -> values[i]).toArray();
    }
}

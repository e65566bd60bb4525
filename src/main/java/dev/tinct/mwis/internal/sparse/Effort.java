package dev.tinct.mwis.internal.sparse;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.graph.BitGraph;
import dev.tinct.mwis.internal.Pacing;
import dev.tinct.mwis.internal.Searches;
import dev.tinct.mwis.internal.Symmetry;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a search may use: the seed of its local searches, its threads, a source of automorphisms, and its budget. */
public record Effort(long seed, int threads, @Nullable Symmetry symmetry, Controls controls, Budget budget) {
    /** From this density, a bit matrix is no larger than the adjacency lists. */
    private static final double MATRIX_DENSITY = 1.0 / Integer.SIZE;

    /** A matrix of so few vertices costs next to nothing. */
    private static final int FEW_VERTICES = 256;

    /** One thread, and no automorphisms. */
    public Effort(long seed, Budget budget) {
        this(seed, 1, null, Controls.defaults(), budget);
    }

    public Effort within(Budget other) {
        return new Effort(seed, threads, symmetry, controls, other);
    }

    /** Tells whether a graph of this size is best searched as one matrix. */
    static boolean suitsMatrix(long vertices, long edges) {
        return vertices <= FEW_VERTICES || 2.0 * (double) edges >= MATRIX_DENSITY * (double) (vertices * vertices);
    }

    static long[][] rows(BitGraph graph) {
        return IntStream.range(0, graph.vertexCount()).mapToObj(graph::row).toArray(long[][]::new);
    }

    Searches on(long[][] matrix) {
        return new Searches(matrix, Pacing.forOneCall(seed, threads, symmetry, controls));
    }
}

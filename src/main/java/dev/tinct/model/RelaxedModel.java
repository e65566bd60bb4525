package dev.tinct.model;

import dev.tinct.graph.Graph;
import dev.tinct.model.linear.ModelSize;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The relaxed Boolean model: its optimum is the fewest conflicts with k colors.
 *
 * <pre>
 * OCN   minimize Σ_e y_e        with y_e in [0, 1]
 * HSC   Σ_c x_vc = 1            for each vertex
 * HCA   x_uc + x_vc ≤ 1 + y_e   for each edge e = (u, v) and color
 * </pre>
 *
 * <p>Fixing a clique keeps an optimum of 0, but may raise any other, as the fewest conflicts may lie within that clique.
 * {@link #orderColors} keeps every optimum.
 */
public final class RelaxedModel extends ChoiceModel {
    public RelaxedModel(Graph graph, int k) {
        super(graph, k);
        IntArrayList conflicts = new IntArrayList();
        Edges.forEach(graph, (u, v) -> {
            int y = model.real(1, "y", u, v);
            conflicts.add(y);
            for (int c = 0; c < k; c++) {
                model.row("HCA", u, v, c).plus(x[u][c]).plus(x[v][c]).minus(y).atMost(1);
            }
        });
        model.minimize("OCN", conflicts.toIntArray());
    }

    /** Gives the i-th of these distinct vertices one of the first i colors, which renaming the colors always can. */
    public void orderColors(int[] vertices) {
        for (int i = 0; i < vertices.length; i++) {
            for (int c = i + 1; c < x[vertices[i]].length; c++) {
                model.fix(x[vertices[i]][c], 0);
            }
        }
    }

    static ModelSize size(Graph graph, long k) {
        long n = graph.vertexCount();
        long m = graph.edgeCount();
        return new ModelSize(n * k + m, n + m * k, n * k + 3 * m * k);
    }
}

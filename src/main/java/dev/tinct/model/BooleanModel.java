package dev.tinct.model;

import dev.tinct.graph.Graph;
import dev.tinct.model.linear.ModelSize;

/**
 * The Boolean decision model: feasible exactly if k colors suffice.
 *
 * <pre>
 * HSC   Σ_c x_vc = 1       for each vertex
 * HCA   x_uc + x_vc ≤ 1    for each edge and color: conflict avoidance
 * </pre>
 */
final class BooleanModel extends ChoiceModel {
    BooleanModel(Graph graph, int k) {
        super(graph, k);
        Edges.forEach(graph, (u, v) -> {
            for (int c = 0; c < k; c++) {
                model.row("HCA", u, v, c).plus(x[u][c]).plus(x[v][c]).atMost(1);
            }
        });
    }

    static ModelSize size(Graph graph, long k) {
        long n = graph.vertexCount();
        long m = graph.edgeCount();
        return new ModelSize(n * k, n + m * k, n * k + 2 * m * k);
    }
}

package dev.tinct.model;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.model.linear.LinearModel;
import dev.tinct.model.linear.ModelSolution;

/**
 * What three formulations share: a binary x_vc that says whether vertex v has color c, and
 *
 * <pre>
 * HSC   Σ_c x_vc = 1   for each vertex: a single color
 * </pre>
 */
abstract class ChoiceModel implements ColoringModel {
    final LinearModel model = new LinearModel();
    final Graph graph;
    final int[][] x;

    ChoiceModel(Graph graph, int k) {
        this.graph = graph;
        x = new int[graph.vertexCount()][k];
        for (int v = 0; v < x.length; v++) {
            for (int c = 0; c < k; c++) {
                x[v][c] = model.binary("x", v, c);
            }
            model.row("HSC", v).plusAll(x[v]).equalTo(1);
        }
    }

    @Override
    public final LinearModel linear() {
        return model;
    }

    @Override
    public void fixClique(int[] clique) {
        for (int c = 0; c < clique.length; c++) {
            for (int other = 0; other < x[clique[c]].length; other++) {
                model.fix(x[clique[c]][other], other == c ? 1 : 0);
            }
            for (int neighbor : graph.neighbors(clique[c])) {
                model.fix(x[neighbor][c], 0);
            }
        }
    }

    @Override
    public final Coloring coloring(ModelSolution solution) {
        return Coloring.of(colors(solution));
    }

    /** Reads the color of each vertex off a solution, with the number that it has in the model. */
    public final int[] colors(ModelSolution solution) {
        int[] colors = new int[x.length];
        for (int v = 0; v < x.length; v++) {
            while (solution.value(x[v][colors[v]]) == 0) {
                colors[v]++;
            }
        }
        return colors;
    }
}

package dev.tinct.model.sat;

import static dev.tinct.model.sat.Clauses.FALSE;
import static dev.tinct.model.sat.Clauses.TRUE;
import static dev.tinct.model.sat.Clauses.not;

import dev.tinct.graph.Graph;

/**
 * The partial-ordering encoding of Faber, Jabrayilov and Mutzel (2024): a literal says that a vertex has color c or
 * higher. One learned clause then rules out a range of colors, which pays where cliques say little.
 */
final class OrderEncoding extends Encoding {
    OrderEncoding(Graph graph, int colors, int[] clique, Clauses clauses) {
        super(graph, colors, clique, clauses);
    }

    @Override
    int[] encodeVertex(int rank) {
        int[] atLeast = new int[colors + 1];
        atLeast[0] = TRUE;
        for (int c = 1; c <= colors; c++) {
            atLeast[c] = c == colors || c > rank ? FALSE : rank < clique.length ? TRUE : clauses.newVariable();
            clauses.atLeastOne(not(atLeast[c]), atLeast[c - 1]);
        }
        return atLeast;
    }

    @Override
    void encodeEdges() {
        for (int v = 0; v < graph.vertexCount() && clauses.isOpen(); v++) {
            for (int i = 0; i < graph.degree(v) && graph.neighbor(v, i) < v; i++) {
                int[] one = literals[graph.neighbor(v, i)];
                int[] other = literals[v];
                for (int c = 0; c < colors; c++) {
                    clauses.atLeastOne(not(one[c]), one[c + 1], not(other[c]), other[c + 1]);
                }
            }
        }
    }
}

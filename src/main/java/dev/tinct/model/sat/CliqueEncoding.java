package dev.tinct.model.sat;

import static dev.tinct.model.sat.Clauses.FALSE;
import static dev.tinct.model.sat.Clauses.TRUE;

import dev.tinct.graph.Graph;
import java.util.Arrays;

/**
 * The Boolean model, in which a literal says that a vertex has color c, with its edge rows merged into cliques: each
 * color appears at most once in a clique, and exactly once in one with as many vertices as there are colors. Clause
 * learning needs exponential time to find the latter by itself.
 */
final class CliqueEncoding extends Encoding {
    CliqueEncoding(Graph graph, int colors, int[] clique, Clauses clauses) {
        super(graph, colors, clique, clauses);
    }

    @Override
    int[] encodeVertex(int rank) {
        int[] has = new int[colors];
        Arrays.fill(has, FALSE);
        if (rank < clique.length) {
            has[rank] = TRUE;
            return has;
        }
        for (int c = 0; c < colors && c <= rank; c++) {
            if (c >= clique.length || !graph.hasEdge(ranking[rank], clique[c])) {
                has[c] = clauses.newVariable();
            }
        }
        clauses.exactlyOne(has);
        return has;
    }

    @Override
    void encodeEdges() {
        EdgeCover cover = new EdgeCover(graph, clauses::charge);
        while (clauses.isOpen() && cover.hasNext()) {
            int[] members = cover.next();
            int[] holders = new int[members.length];
            for (int c = 0; c < colors; c++) {
                for (int i = 0; i < members.length; i++) {
                    holders[i] = literals[members[i]][c];
                }
                if (members.length >= colors) {
                    clauses.exactlyOne(holders);
                } else {
                    clauses.atMostOne(holders);
                }
            }
        }
    }
}

package dev.tinct.model.sat;

import static dev.tinct.model.sat.Clauses.FALSE;
import static dev.tinct.model.sat.Clauses.not;

import dev.tinct.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * A way to state as clauses that a graph has k colors.
 *
 * <p>Every encoding breaks the symmetry of the colors in the same way. The vertices are ranked, with a clique first and
 * then by falling degree, and a color may not appear in that order before the one below it has. So the clique's vertex
 * i has color i. Any coloring can be renamed to comply.
 */
abstract class Encoding {
    final Graph graph;
    final int colors;
    final int[] clique;
    final int[] ranking;
    final Clauses clauses;

    /** For each vertex and color, a literal such that the highest true one is the vertex's color. */
    final int[][] literals;

    /** The clique has at most as many vertices as there are colors. */
    Encoding(Graph graph, int colors, int[] clique, Clauses clauses) {
        this.graph = graph;
        this.colors = colors;
        this.clique = clique;
        this.clauses = clauses;
        this.ranking = rank(graph, clique);
        this.literals = new int[graph.vertexCount()][];
    }

    /** Returns the literals of the vertex with this rank, and adds the clauses that give it one color. */
    abstract int[] encodeVertex(int rank);

    /** Adds the clauses that keep neighbors apart. */
    abstract void encodeEdges();

    /** Adds all clauses, and tells whether the budget lasted for that. */
    final boolean encode() {
        for (int rank = 0; rank < ranking.length && clauses.isOpen(); rank++) {
            literals[ranking[rank]] = encodeVertex(rank);
        }
        for (int c = clique.length + 1; c < colors && clauses.isOpen(); c++) {
            followColorBelow(c);
        }
        if (clauses.isOpen()) {
            encodeEdges();
        }
        return clauses.isOpen();
    }

    private void followColorBelow(int c) {
        int seenBefore = FALSE;
        for (int rank = clique.length; rank < ranking.length; rank++) {
            int[] vertex = literals[ranking[rank]];
            int seen = clauses.newVariable();
            clauses.atLeastOne(not(vertex[c]), seenBefore);
            clauses.atLeastOne(not(seen), seenBefore, vertex[c - 1]);
            clauses.atLeastOne(seen, not(seenBefore));
            clauses.atLeastOne(seen, not(vertex[c - 1]));
            seenBefore = seen;
        }
    }

    private static int[] rank(Graph graph, int[] clique) {
        BitSet others = new BitSet();
        others.set(0, graph.vertexCount());
        for (int v : clique) {
            others.clear(v);
        }
        IntArrayList ranking = IntArrayList.toList(others.stream());
        ranking.sort((u, v) -> graph.degree(v) - graph.degree(u));
        ranking.addElements(0, clique);
        return ranking.toIntArray();
    }
}

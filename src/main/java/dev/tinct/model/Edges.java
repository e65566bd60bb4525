package dev.tinct.model;

import dev.tinct.graph.Graph;

/** Lets a formulation say "for each edge". */
final class Edges {
    private Edges() {}

    @FunctionalInterface
    interface Visitor {
        void visit(int u, int v);
    }

    /** Visits each edge once, with {@code u < v}. */
    static void forEach(Graph graph, Visitor visitor) {
        for (int u = 0; u < graph.vertexCount(); u++) {
            for (int v : graph.neighbors(u)) {
                if (u < v) {
                    visitor.visit(u, v);
                }
            }
        }
    }
}

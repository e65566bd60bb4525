package dev.tinct.cli.mwis;

import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.mwis.internal.sparse.CliqueSearch;
import dev.tinct.mwis.internal.sparse.Effort;
import dev.tinct.mwis.internal.sparse.HeavySet;
import dev.tinct.mwis.internal.sparse.IndependentSetSearch;

/** The two kinds of set that can be searched for. */
public enum SetKind {
    INDEPENDENT("independent set"),
    CLIQUE("clique");

    private final String noun;

    SetKind(String noun) {
        this.noun = noun;
    }

    String noun() {
        return noun;
    }

    /** Finds one heaviest set in a graph of any size. */
    HeavySet heaviest(Graph graph, long[] weights, Effort effort) {
        return this == CLIQUE
                ? new CliqueSearch(graph, weights, effort).run()
                : IndependentSetSearch.find(graph, weights, effort);
    }

    /** Returns a solver of every query, which holds the graph as a matrix. */
    MwisSolver solver(Graph graph, Effort effort) {
        BitGraph matrix = BitGraph.of(graph);
        return effort.controls()
                .applyTo(MwisSolver.builder(this == CLIQUE ? matrix.complement() : matrix))
                .seed(effort.seed())
                .threads(effort.threads())
                .build();
    }
}

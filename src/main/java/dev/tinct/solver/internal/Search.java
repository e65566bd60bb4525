package dev.tinct.solver.internal;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.solver.FractionalBound;
import java.util.ArrayList;
import java.util.List;

/** Takes a graph from its first coloring to its answer. */
public final class Search {
    private final Settings settings;

    public Search(Settings settings) {
        this.settings = settings;
    }

    /** Improves the incumbent until it is settled or the budget ends. */
    public void solve(Incumbent incumbent, Budget budget) {
        Graph graph = incumbent.graph();
        for (int start = 0; settings.heuristics() && start < graph.vertexCount() && !budget.isExhausted(); start++) {
            List<Integer> clique = new ArrayList<>(List.of(start));
            for (int v : graph.neighbors(start)) {
                if (clique.stream().allMatch(u -> graph.hasEdge(u, v))) {
                    clique.add(v);
                }
            }
            incumbent.raise(LowerBound.trusted(clique.size(), "clique"));
        }
    }

    /** Bounds the fractional chromatic number by a clique and a coloring. */
    public FractionalBound fractionalBound(Incumbent incumbent, Budget budget) {
        solve(incumbent, budget);
        List<int[]> classes = List.of(incumbent.coloring().classes());
        return new FractionalBound(
                incumbent.isSettled(), classes.size(), incumbent.lowerBound(), 1, classes.size(), classes);
    }
}

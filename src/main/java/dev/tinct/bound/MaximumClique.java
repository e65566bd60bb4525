package dev.tinct.bound;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.internal.sparse.CliqueSearch;
import dev.tinct.mwis.internal.sparse.Degeneracy;
import dev.tinct.mwis.internal.sparse.Effort;
import dev.tinct.mwis.internal.sparse.HeavySet;
import java.util.Arrays;
import java.util.function.Consumer;

/** An exact maximum clique of a graph of any size: a greedy start, and then the pricer's {@link CliqueSearch}. */
public final class MaximumClique {
    private MaximumClique() {}

    /**
     * The largest clique found.
     *
     * @param vertices its vertices
     * @param complete whether the clique is a maximum one or has enough vertices; false if the budget ended first
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Result(int[] vertices, boolean complete) {}

    /**
     * Searches for a larger clique than the known one, which may be empty.
     *
     * @param enough a size at which to stop, such as the number of colors of a coloring
     */
    public static Result find(Graph graph, int[] known, int enough, Budget budget) {
        return find(graph, known, enough, new Effort(1, budget), clique -> {});
    }

    /** Does the same with a seed and parameters, and shows each larger clique to a listener at once. */
    public static Result find(Graph graph, int[] known, int enough, Effort effort, Consumer<int[]> listener) {
        Degeneracy degeneracy = new Degeneracy(graph);
        int[] greedy = GreedyClique.find(graph, degeneracy);
        int[] start = greedy.length > known.length ? greedy : known;
        Budget search = effort.budget().child();
        Consumer<int[]> better = clique -> {
            listener.accept(clique);
            if (clique.length >= enough) {
                search.cancel();
            }
        };
        better.accept(start);
        if (start.length >= enough) {
            return new Result(start, true);
        }
        long[] ones = new long[graph.vertexCount()];
        Arrays.fill(ones, 1);
        HeavySet best = new CliqueSearch(graph, ones, effort.within(search)).improve(degeneracy, start, better);
        return new Result(best.vertices(), best.isOptimal() || best.vertices().length >= enough);
    }
}

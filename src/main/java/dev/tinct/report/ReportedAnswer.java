package dev.tinct.report;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.solver.Explanation;
import dev.tinct.solver.Statistics;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What a page shows: the answer to one question, be it the fewest colors, a decision or a variant.
 *
 * @param title names the graph
 * @param verdict the answer in the words of the terminal, whose clauses are set apart by semicolons
 * @param proved whether the question is settled
 * @param noun what a class is called, such as "color" or "clique"
 * @param coloring the one that answers the question, if any. It may have conflicts.
 * @param weights of the vertices if those of a class matter, and otherwise empty
 * @param lowerBound the proved bound on the number of colors, or on the cost
 * @param upperBound that of the best proper coloring
 * @param contradiction vertices that by themselves have no solution, or none
 */
@SuppressWarnings("ArrayRecordComponent")
public record ReportedAnswer(
        String title,
        Graph graph,
        String verdict,
        boolean proved,
        String noun,
        Optional<ColorSets> coloring,
        long[] weights,
        long lowerBound,
        OptionalLong upperBound,
        Optional<Explanation> explanation,
        int[] contradiction,
        Statistics statistics) {

    /** Tells whether the ends of an edge share a color. */
    boolean isConflict(int u, int v) {
        return coloring.isPresent() && coloring.get().overlap(u, v);
    }

    /** Returns the lowest color of a vertex, or -1 if there is no coloring. */
    int color(int v) {
        return coloring.isPresent() ? coloring.get().first(v) : -1;
    }
}

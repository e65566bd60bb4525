package dev.tinct.cluster;

import dev.tinct.control.Parameters;
import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.Step;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.task.Settings;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a coordinator asks of a worker, and what the worker answers. A node is named by its decisions. */
@SuppressWarnings("ArrayRecordComponent")
sealed interface Message extends Serializable {
    /**
     * Introduces a tree: the search for a coloring with fewer than {@code cutoff} colors.
     *
     * @param tree a random number, by which later messages name it
     * @param rootClasses the columns of the root's LP
     * @param certify whether reports should hold the proof
     * @param changes the parameters that differ from their defaults
     */
    record Problem(
            long tree,
            int[][] higherNeighbors,
            int[][] rootClasses,
            int cutoff,
            long seed,
            boolean certify,
            List<Change> changes)
            implements Message {

        static Problem of(long tree, Graph graph, List<Column> columns, int cutoff, Settings settings) {
            int[][] higher = new int[graph.vertexCount()][];
            Arrays.setAll(
                    higher,
                    u -> Arrays.stream(graph.neighbors(u)).filter(v -> v > u).toArray());
            int[][] classes = columns.stream().map(Column::rows).toArray(int[][]::new);
            List<Change> changes = settings.controls().parameters().changes().entrySet().stream()
                    .map(change -> new Change(change.getKey(), change.getValue().toString()))
                    .toList();
            return new Problem(tree, higher, classes, cutoff, settings.seed(), settings.certify(), changes);
        }

        /** Returns the settings for a worker with this many threads. */
        Settings settings(int threads) {
            Parameters parameters = Parameters.defaults();
            for (Change change : changes) {
                parameters = parameters.with(change.name(), change.value());
            }
            return Settings.bare(Method.BRANCH_AND_PRICE, threads, seed, certify)
                    .withControls(Controls.of(parameters));
        }

        Graph graph() {
            GraphBuilder builder = Graph.builder(higherNeighbors.length);
            for (int u = 0; u < higherNeighbors.length; u++) {
                for (int v : higherNeighbors[u]) {
                    builder.addEdge(u, v);
                }
            }
            return builder.build();
        }

        List<Column> columns() {
            return Arrays.stream(rootClasses).map(rows -> Column.of(1, rows)).toList();
        }
    }

    /** The value of one parameter, as text. */
    record Change(String name, String value) implements Serializable {}

    /**
     * Asks for the subtrees below some nodes to be explored. It changes nothing that matters, so it may be repeated.
     *
     * @param slot which of the worker's threads
     * @param receipt that of the report which left these nodes open; with any other, they start cold
     * @param workLimit the work after which no further node is begun
     */
    record Job(long tree, int slot, long receipt, List<List<PairDecision>> nodes, long workLimit) implements Message {}

    /**
     * Answers a job.
     *
     * @param receipt a random number, new for each report
     * @param solved each parent before its children
     * @param colors a better coloring than the coordinator is known to have, if there is one
     */
    record Report(long receipt, List<Solved> solved, List<List<PairDecision>> open, int @Nullable [] colors)
            implements Message {}

    /** A node that is done. It has children exactly if its last step is a branch. */
    record Solved(List<PairDecision> node, List<Step> steps) implements Serializable {}

    /** Says that only colorings with fewer than {@code cutoff} colors are still wanted. */
    record Bound(long tree, int cutoff) implements Message {}

    /** Says that a tree is finished, or that a better bound or the time limit has made it needless. */
    record End(long tree) implements Message {}

    /** Answers a message that needs no report. */
    record Done() implements Message {}

    /** Answers a message that could not be served. */
    record Failure(String cause) implements Message {}
}

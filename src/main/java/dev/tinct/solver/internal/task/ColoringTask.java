package dev.tinct.solver.internal.task;

import dev.tinct.graph.Graph;
import dev.tinct.heuristic.FirstFit;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.incumbent.IncumbentListener;
import dev.tinct.solver.internal.refutation.TreeStore;

/** One graph under search, be it the input or a core or part of it: its incumbent, and what its strategies share. */
public final class ColoringTask {
    private static final String FIRST_FIT = "first-fit";

    private final Incumbent incumbent;
    private final Journal journal;
    private final ColumnQueue columns;
    private volatile TreeStore trees = TreeStore.TRANSIENT;
    private volatile TreeSharing sharing = TreeSharing.NONE;

    private ColoringTask(Incumbent incumbent, Journal journal, ColumnQueue columns) {
        this.incumbent = incumbent;
        this.journal = journal;
        this.columns = columns;
        columns.add(incumbent.coloring());
    }

    /** Returns the task of an input graph, which starts with a first-fit coloring. */
    public static ColoringTask of(Graph graph, Journal journal) {
        ColumnQueue columns = new ColumnQueue();
        IncumbentListener listener = feeding(columns, new IncumbentListener(journal::colored, journal::bounded));
        Incumbent incumbent = Incumbent.of(graph, FirstFit.color(graph), FIRST_FIT, listener);
        journal.colored(incumbent.coloring(), FIRST_FIT);
        return new ColoringTask(incumbent, journal, columns);
    }

    /**
     * Returns the task of an induced subgraph, which starts with its share of the coloring, the clique and the user's
     * columns. The listener is not told of these.
     *
     * @param vertices in ascending order, the vertex of this graph that each vertex of the subgraph is
     */
    public ColoringTask restrict(Graph subgraph, int[] vertices, IncumbentListener lifter) {
        ColumnQueue share = new ColumnQueue();
        share.give(() -> columns.given().stream()
                .map(set -> Incumbent.within(vertices, set))
                .filter(set -> set.length > 0)
                .toList());
        ColoringTask part =
                new ColoringTask(incumbent.restrict(subgraph, vertices, feeding(share, lifter)), journal, share);
        part.shareTreesWith(sharing);
        return part;
    }

    private static IncumbentListener feeding(ColumnQueue columns, IncumbentListener listener) {
        return new IncumbentListener(
                listener.colorings().andThen((coloring, source) -> columns.add(coloring)), listener.bounds());
    }

    public Graph graph() {
        return incumbent.graph();
    }

    public Incumbent incumbent() {
        return incumbent;
    }

    /** Returns where to count nodes and columns, and to warn. */
    public Journal journal() {
        return journal;
    }

    /** Returns the independent sets that wait for the master; those of each better coloring are among them. */
    public ColumnQueue columns() {
        return columns;
    }

    /** Returns where the trees and columns of branch-and-price on this graph are kept. */
    public TreeStore trees() {
        return trees;
    }

    public void keepTreesIn(TreeStore store) {
        trees = store;
    }

    /** Returns who else works on the trees of this graph, and of the subgraphs that are made of it later. */
    public TreeSharing sharing() {
        return sharing;
    }

    public void shareTreesWith(TreeSharing others) {
        sharing = others;
    }
}

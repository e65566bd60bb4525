package dev.tinct.solver.internal;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.Arrays;

/**
 * The best coloring and the best lower bound of one graph: the only place where strategies meet. Thread-safe, and
 * cheap enough to read at every node.
 *
 * <p>The search is for a coloring with fewer than {@link #cutoff} colors, and has no use for one with fewer than
 * {@link #goal}. These are the two bounds, unless the question is narrower: whether k colors suffice, or whether this
 * part of a graph needs more colors than another part does.
 */
public final class Incumbent {
    private final Graph graph;
    private final Journal journal;
    private final ColumnQueue columns = new ColumnQueue();
    private volatile Coloring coloring;
    private volatile LowerBound bound = LowerBound.trusted(0, "clique");
    private volatile int enough;
    private volatile int tooMany = Integer.MAX_VALUE;

    private Incumbent(Graph graph, Journal journal, Coloring coloring) {
        this.graph = graph;
        this.journal = journal;
        this.coloring = coloring;
    }

    /** Returns the incumbent of an input graph, which starts with a first-fit coloring. */
    public static Incumbent of(Graph graph, Journal journal) {
        int[] colors = new int[graph.vertexCount()];
        int[] takenFor = new int[colors.length + 1];
        Arrays.fill(takenFor, -1);
        for (int v = 0; v < colors.length; v++) {
            for (int i = 0; i < graph.degree(v) && graph.neighbor(v, i) < v; i++) {
                takenFor[colors[graph.neighbor(v, i)]] = v;
            }
            while (takenFor[colors[v]] == v) {
                colors[v]++;
            }
        }
        Incumbent incumbent = new Incumbent(graph, journal, Coloring.of(colors));
        journal.colored(incumbent.coloring, "first-fit");
        return incumbent;
    }

    public Graph graph() {
        return graph;
    }

    /** Returns where to count nodes and columns. */
    public Journal journal() {
        return journal;
    }

    /** Returns the independent sets that wait for the column pool; those of each better coloring are among them. */
    public ColumnQueue columns() {
        return columns;
    }

    /** Returns the best coloring, which is proper. */
    public Coloring coloring() {
        return coloring;
    }

    public LowerBound bound() {
        return bound;
    }

    public int lowerBound() {
        return bound.value();
    }

    public int upperBound() {
        return coloring.colorCount();
    }

    /** Returns a number of colors that is good enough. It only rises, and may exceed the chromatic number. */
    public int goal() {
        return Math.max(lowerBound(), enough);
    }

    /** Returns the least number of colors that is of no use, so the bound that prunes a node. It only falls. */
    public int cutoff() {
        return Math.min(upperBound(), tooMany);
    }

    /** Tells whether nothing is left to search for. */
    public boolean isSettled() {
        return goal() >= cutoff();
    }

    /** Narrows the question: a coloring with {@code goal} colors settles it, and so does a bound of {@code cutoff}. */
    public synchronized void narrow(int goal, int cutoff) {
        enough = Math.max(enough, goal);
        tooMany = Math.min(tooMany, cutoff);
    }

    /**
     * Takes a coloring if it has fewer colors than the best, and tells whether it did.
     *
     * @throws IllegalStateException if it is not proper or contradicts the lower bound, which is a fault in Tinct
     */
    public synchronized boolean offer(Coloring candidate, String source) {
        if (candidate.colorCount() >= upperBound()) {
            return false;
        }
        if (!candidate.isProper(graph) || candidate.colorCount() < lowerBound()) {
            throw new IllegalStateException(source + " gave a coloring that is not proper, or beats " + bound);
        }
        coloring = candidate;
        columns.add(candidate);
        journal.colored(candidate, source);
        return true;
    }

    /**
     * Takes a lower bound on the chromatic number of this graph if it is better than the best.
     *
     * @throws IllegalStateException if it contradicts the best coloring, which is a fault in Tinct
     */
    public synchronized void raise(LowerBound candidate) {
        if (candidate.value() > upperBound()) {
            throw new IllegalStateException(candidate + " contradicts a coloring with " + upperBound() + " colors");
        }
        if (candidate.value() > lowerBound()) {
            bound = candidate;
            journal.bounded(candidate);
        }
    }
}

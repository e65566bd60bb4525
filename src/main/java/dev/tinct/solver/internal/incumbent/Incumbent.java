package dev.tinct.solver.internal.incumbent;

import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.proof.internal.Proof;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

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
    private final IncumbentListener listener;
    private final Map<Budget, BooleanSupplier> watches = new HashMap<>();
    private final Map<String, Integer> improvements = new HashMap<>();
    private volatile Coloring coloring;
    private volatile LowerBound bound = LowerBound.clique();
    private volatile LowerBound certified = bound;
    private volatile int enough;
    private volatile int tooMany = Integer.MAX_VALUE;
    private int[] clique = {};

    private Incumbent(Graph graph, Coloring coloring, IncumbentListener listener) {
        this.graph = graph;
        this.coloring = coloring;
        this.listener = listener;
    }

    /** Returns an incumbent that starts with this coloring, of which the listener is not told. */
    public static Incumbent of(Graph graph, Coloring first, String source, IncumbentListener listener) {
        requireProper(first, graph, source);
        return new Incumbent(graph, first, listener);
    }

    /**
     * Returns the incumbent of an induced subgraph, which starts with its share of the coloring and the clique. The
     * listener is not told of these.
     *
     * @param vertices in ascending order, the vertex of this graph that each vertex of the subgraph is
     */
    public Incumbent restrict(Graph subgraph, int[] vertices, IncumbentListener lifter) {
        requireAscending(vertices);
        int[] colors = new int[vertices.length];
        Arrays.setAll(colors, i -> coloring.color(vertices[i]));
        Incumbent part = new Incumbent(subgraph, Coloring.of(colors), lifter);
        part.clique = within(vertices, clique());
        part.bound = LowerBound.clique(part.clique);
        part.certified = part.bound;
        return part;
    }

    public Graph graph() {
        return graph;
    }

    /** Returns the best coloring, which is proper. */
    public Coloring coloring() {
        return coloring;
    }

    /** Returns the largest clique known. */
    public synchronized int[] clique() {
        return clique.clone();
    }

    public LowerBound bound() {
        return bound;
    }

    /** Returns the best of the lower bounds that have a proof. */
    public LowerBound certified() {
        return certified;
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

    /**
     * Tells whether {@link #narrow} has put the goal above the lower bound, so that the bounds between are of no use.
     */
    public boolean isGoalAboveBound() {
        return goal() > lowerBound();
    }

    /** Tells whether {@link #narrow} has put the cutoff below the best coloring, so that a small gain is of no use. */
    public boolean isCutoffBelowBest() {
        return cutoff() < upperBound();
    }

    /** Tells whether {@link #narrow} has left only the question whether one number of colors suffices. */
    public boolean isDecision() {
        return goal() + 1 == cutoff() && (isGoalAboveBound() || isCutoffBelowBest());
    }

    /** Narrows the question: a coloring with {@code goal} colors settles it, and so does a bound of {@code cutoff}. */
    public synchronized void narrow(int goal, int cutoff) {
        enough = Math.max(enough, goal);
        tooMany = Math.min(tooMany, cutoff);
        endStaleSearches();
    }

    /**
     * Takes a coloring if it has fewer colors than the best, and tells whether it did.
     *
     * @throws IllegalStateException if it is not proper or contradicts the lower bound, which is a fault in Tinct
     */
    public synchronized boolean offer(Coloring candidate, String source) {
        return candidate.colorCount() < upperBound() && adopt(candidate, source);
    }

    /** Takes a coloring as {@link #offer} does, but also on a tie. */
    public synchronized boolean adopt(Coloring candidate, String source) {
        if (candidate.colorCount() > upperBound()) {
            return false;
        }
        requireProper(candidate, graph, source);
        requireConsistent(bound, candidate);
        // The listener goes first: should it run out of memory, a part is not left settled while the whole is not.
        listener.colorings().accept(candidate, source);
        coloring = candidate;
        improvements.merge(source, 1, Integer::sum);
        endStaleSearches();
        return true;
    }

    /**
     * Takes a lower bound on the chromatic number of this graph, as far as it is a better bound, proof or clique.
     *
     * @throws IllegalStateException if it contradicts the best coloring, which is a fault in Tinct
     */
    public synchronized void raise(LowerBound candidate) {
        requireConsistent(candidate, coloring);
        if (candidate.proof() instanceof Proof.Clique found && found.bound() > clique.length) {
            clique = found.vertices();
        }
        boolean betterProof = candidate.proof() != null && candidate.isBetterThan(certified);
        if (betterProof || candidate.isBetterThan(bound)) {
            listener.bounds().accept(candidate);
            certified = betterProof ? candidate : certified;
            bound = candidate.isBetterThan(bound) ? candidate : bound;
            improvements.merge(candidate.source(), 1, Integer::sum);
            endStaleSearches();
        }
    }

    /** Takes a lower bound as {@link #raise} does, but also on a tie, which makes its source the one reported. */
    public synchronized void adopt(LowerBound candidate) {
        raise(candidate);
        if (candidate.value() == lowerBound()) {
            bound = candidate;
        }
    }

    /**
     * Runs a search on a budget that also ends once this is settled, or an improvement makes the search stale. If that
     * is so already, the search does not start.
     */
    public void searchUntil(BooleanSupplier stale, Budget budget, Consumer<Budget> search) {
        Budget watched = budget.child();
        synchronized (this) {
            watches.put(watched, stale);
            endStaleSearches();
        }
        try {
            if (!watched.isExhausted()) {
                search.accept(watched);
            }
        } finally {
            synchronized (this) {
                watches.remove(watched);
            }
        }
    }

    public synchronized int improvementsBy(String source) {
        return improvements.getOrDefault(source, 0);
    }

    private void endStaleSearches() {
        watches.forEach((budget, stale) -> {
            if (isSettled() || stale.getAsBoolean()) {
                budget.cancel();
            }
        });
    }

    private static void requireAscending(int[] vertices) {
        for (int i = 1; i < vertices.length; i++) {
            if (vertices[i - 1] >= vertices[i]) {
                throw new IllegalArgumentException("the vertices of a subgraph must ascend");
            }
        }
    }

    private static void requireProper(Coloring coloring, Graph graph, String source) {
        if (!coloring.isProper(graph)) {
            throw new IllegalStateException(source + " gave a coloring that is not proper");
        }
    }

    private static void requireConsistent(LowerBound bound, Coloring coloring) {
        if (bound.value() > coloring.colorCount()) {
            throw new IllegalStateException(bound.source() + " gave a lower bound of " + bound.value()
                    + ", but there is a coloring with " + coloring.colorCount() + " colors");
        }
    }

    /** Returns the positions among the vertices of those members of a set that are there. */
    public static int[] within(int[] vertices, int[] set) {
        return Arrays.stream(set)
                .map(v -> Arrays.binarySearch(vertices, v))
                .filter(position -> position >= 0)
                .toArray();
    }
}

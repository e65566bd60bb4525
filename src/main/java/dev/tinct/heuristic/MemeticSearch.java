package dev.tinct.heuristic;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A memetic search with two parents at a time, after HEAD by Moalic and Gondran (2018): see {@link Lineage}. Short tabu
 * searches make the parents meet early, and long ones make a generation slow. So it starts with short ones, and each
 * time that the parents meet, it starts over with longer ones.
 *
 * <p>An instance serves one graph. Calls for the same k that overlap in time work in pairs on one lineage, and a later
 * call starts with searches as long as those that last succeeded.
 */
public final class MemeticSearch extends LocalSearch {
    /** The tabu moves for a child in the first run, for each vertex. More skips runs that hard graphs lose anyway. */
    private static final int FIRST_MOVES_PER_VERTEX = 4;

    private final Crossover crossover;
    private final int firstMovesPerVertex;
    private volatile int lastMoves;
    private @Nullable Lineage awaitingPartner;

    /** Searches with the greedy partition crossover. */
    public MemeticSearch() {
        this(new GreedyPartitionCrossover());
    }

    /** Searches with this crossover. */
    public MemeticSearch(Crossover crossover) {
        this(crossover, FIRST_MOVES_PER_VERTEX);
    }

    /**
     * Searches with this crossover, and starts with tabu searches this long, as a costly crossover needs longer ones.
     */
    public MemeticSearch(Crossover crossover, int firstMovesPerVertex) {
        if (firstMovesPerVertex < 1) {
            throw new IllegalArgumentException(
                    "a tabu search needs at least one move for each vertex, not " + firstMovesPerVertex);
        }
        this.crossover = crossover;
        this.firstMovesPerVertex = firstMovesPerVertex;
    }

    @Override
    double tableBytes(Graph graph, int k) {
        return NeighborCounts.bytes(graph, k);
    }

    @Override
    Optional<Coloring> search(Graph graph, int k, int[] start, FastRandom random, WorkMeter meter) {
        Lineage lineage = join(k, start);
        try {
            TabuCol tabu = new TabuCol(graph, k, random, meter);
            while (!meter.isStopped()) {
                Lineage.Order order = lineage.next();
                int[] child = PartialColoring.completed(graph, k, conceive(graph, k, order, random, meter), random);
                int conflicts = tabu.improve(child, order.moves());
                if (conflicts == 0) {
                    lastMoves = lineage.moves();
                    return Optional.of(Coloring.of(child));
                }
                lineage.finish(order, child, conflicts);
            }
            return Optional.empty();
        } finally {
            leave(lineage);
        }
    }

    private int[] conceive(Graph graph, int k, Lineage.Order order, FastRandom random, WorkMeter meter) {
        int[] second = order.second();
        if (second == null) {
            meter.spend(GraphWork.ofPass(graph));
            return order.first();
        }
        int[] child = crossover.cross(graph, k, order.first(), second, random.nextSeed(), meter.budget());
        Require.partialColoringOf(graph, k, child);
        return child;
    }

    private synchronized Lineage join(int k, int[] start) {
        Lineage lineage = awaitingPartner;
        if (lineage != null && lineage.k() == k) {
            awaitingPartner = null;
            return lineage;
        }
        long moves = Math.max(lastMoves, (long) firstMovesPerVertex * start.length);
        awaitingPartner = new Lineage(k, start, (int) Math.min(moves, TabuCol.MAX_MOVES));
        return awaitingPartner;
    }

    private synchronized void leave(Lineage lineage) {
        if (lineage.equals(awaitingPartner)) {
            awaitingPartner = null;
        }
    }
}

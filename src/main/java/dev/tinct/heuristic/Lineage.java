package dev.tinct.heuristic;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A line of colorings, each the child of the second and the third before it. As no child needs the one just before, two
 * threads can raise them without waiting for each other. After each cycle of children, the best child of the cycle
 * before takes a place in the line, which keeps the parents apart. When they meet all the same, the line starts over
 * with longer tabu searches. Thread-safe.
 */
final class Lineage {
    /** The children in a cycle. More lets the parents draw closer before an older coloring parts them. */
    private static final int CYCLE = 14;

    /** The parents have met when they agree on this share of the vertices. Less gives up on a line sooner. */
    private static final double MEETING_SHARE = 0.99;

    /** The colorings that begin a line, and the latest that are kept. */
    private static final int FOUNDERS = 3;

    private final int k;
    private final NavigableMap<Integer, int[]> latest = new TreeMap<>();
    private final int[] founder;
    private int moves;
    private int firstNumber;
    private int nextNumber;
    private int finished;
    private int @Nullable [] formerElite;
    private int @Nullable [] elite;
    private int eliteConflicts;

    /** An order for a child: cross two parents, or with no second complete the first; then make so many moves. */
    @SuppressWarnings("ArrayRecordComponent")
    record Order(int number, int[] first, int @Nullable [] second, int moves) {}

    /** Begins with a partial coloring and random mates. */
    Lineage(int k, int[] founder, int moves) {
        this.k = k;
        this.founder = founder;
        this.moves = moves;
    }

    int k() {
        return k;
    }

    synchronized int moves() {
        return moves;
    }

    synchronized Order next() {
        Map.Entry<Integer, int[]> first = latest.floorEntry(nextNumber - 2);
        Map.Entry<Integer, int[]> second = first == null ? null : latest.lowerEntry(first.getKey());
        if (first != null && second != null) {
            if (!haveMet(first.getValue(), second.getValue())) {
                return new Order(nextNumber++, first.getValue(), second.getValue(), moves);
            }
            startOver();
        }
        int[] partial = nextNumber == 0 ? founder : PartialColoring.empty(founder.length);
        return new Order(nextNumber++, partial, null, moves);
    }

    /**
     * A first line meets early as its founder outdoes the mates, which says nothing about the length of its searches.
     */
    private void startOver() {
        moves = firstNumber == 0 ? moves : (int) Math.min(TabuCol.MAX_MOVES, moves * 3L / 2);
        firstNumber = nextNumber;
        finished = 0;
        latest.clear();
        formerElite = null;
        elite = null;
    }

    synchronized void finish(Order order, int[] child, int conflicts) {
        if (order.number() < firstNumber) {
            return;
        }
        if (elite == null || conflicts <= eliteConflicts) {
            elite = child;
            eliteConflicts = conflicts;
        }
        latest.put(order.number(), child);
        if (++finished % CYCLE == 0) {
            if (formerElite != null) {
                latest.put(order.number(), formerElite);
            }
            formerElite = elite;
            elite = null;
        }
        if (latest.size() > FOUNDERS) {
            latest.pollFirstEntry();
        }
    }

    /** Matches each class of the first parent with the class of the second that shares most with it. */
    private boolean haveMet(int[] first, int[] second) {
        int[] shared = new int[k * k];
        int[] mostShared = new int[k];
        for (int v = 0; v < first.length; v++) {
            mostShared[first[v]] = Math.max(mostShared[first[v]], ++shared[first[v] * k + second[v]]);
        }
        return Arrays.stream(mostShared).sum() >= MEETING_SHARE * first.length;
    }
}

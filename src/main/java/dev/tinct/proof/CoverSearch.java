package dev.tinct.proof;

import dev.tinct.graph.Bits;
import java.io.IOException;
import java.util.Arrays;

/**
 * Searches exhaustively for k sets of a pool that cover all vertices: take the uncovered vertex in the fewest live
 * sets, and try each of those.
 *
 * <p>The sets still to be chosen must gain the weight of all uncovered vertices, and none gains more than the pool's
 * maximum. A set is live while its gain is enough for that. Going down, gains only fall and the gain needed only rises,
 * so each level filters the live sets of the level above.
 */
final class CoverSearch {
    /** The gain of a set that has had its turn: no cover holds it together with the sets chosen above. */
    private static final long REFUTED = -1;

    private final long[][] sets;
    private final Weights weights;
    private final long maximum;
    private final Level[] levels;
    private final int[] liveSetsByVertex;
    private final long[] newlyCovered;

    private static final class Level {
        final long[] uncovered;
        long uncoveredWeight;
        int[] live = {};
        long[] gain = {};
        int size;
        int vertex;
        int cursor;

        Level(int vertexCount) {
            uncovered = Bits.full(vertexCount);
        }

        void clear(int capacity) {
            if (live.length < capacity) {
                live = new int[capacity];
                gain = new long[capacity];
            }
            size = 0;
            cursor = 0;
        }

        void add(int set, long setGain) {
            live[size] = set;
            gain[size++] = setGain;
        }
    }

    CoverSearch(Pool pool, Weights weights, int vertexCount, int colors) {
        this.sets = pool.sets().toArray(long[][]::new);
        this.weights = weights;
        maximum = pool.maximum(weights);
        levels = new Level[colors + 1];
        Arrays.setAll(levels, depth -> new Level(vertexCount));
        liveSetsByVertex = new int[vertexCount];
        newlyCovered = Bits.of(vertexCount);
    }

    boolean findsCover() throws IOException {
        openRoot();
        int depth = 0;
        while (depth >= 0) {
            Interrupts.check();
            Level level = levels[depth];
            if (level.vertex < 0) {
                return true;
            }
            while (level.cursor < level.size && !Bits.get(sets[level.live[level.cursor]], level.vertex)) {
                level.cursor++;
            }
            if (level.cursor == level.size) {
                depth--;
            } else {
                choose(level, level.cursor++, ++depth);
            }
        }
        return false;
    }

    private void openRoot() {
        Level root = levels[0];
        root.uncoveredWeight = weights.total();
        root.clear(sets.length);
        long needed = gainNeeded(0);
        for (int set = 0; set < sets.length; set++) {
            long gain = weights.of(sets[set]);
            if (gain >= needed) {
                root.add(set, gain);
            }
        }
        root.vertex = scarcestVertex(root);
    }

    private void choose(Level parent, int index, int depth) {
        Level child = levels[depth];
        SetAlgebra.intersection(parent.uncovered, sets[parent.live[index]], newlyCovered);
        SetAlgebra.minus(parent.uncovered, newlyCovered, child.uncovered);
        child.uncoveredWeight = parent.uncoveredWeight - parent.gain[index];
        parent.gain[index] = REFUTED;
        child.clear(parent.size);
        long needed = gainNeeded(depth);
        for (int i = 0; i < parent.size; i++) {
            if (parent.gain[i] >= needed) {
                long gain = parent.gain[i] - weights.ofCommonVertices(sets[parent.live[i]], newlyCovered);
                if (gain >= needed) {
                    child.add(parent.live[i], gain);
                }
            }
        }
        child.vertex = scarcestVertex(child);
    }

    /** With no set left to choose, no gain is enough. */
    private long gainNeeded(int depth) {
        int setsLeft = levels.length - 1 - depth;
        return setsLeft == 0 ? Long.MAX_VALUE : Weights.lightest(levels[depth].uncoveredWeight, setsLeft, maximum);
    }

    /** Returns the uncovered vertex in the fewest live sets, or -1 if all are covered. */
    private int scarcestVertex(Level level) {
        Arrays.fill(liveSetsByVertex, 0);
        for (int s = 0; s < level.size; s++) {
            long[] set = sets[level.live[s]];
            for (int i = 0; i < set.length; i++) {
                for (long word = set[i] & level.uncovered[i]; word != 0; word &= word - 1) {
                    liveSetsByVertex[(i << 6) + Long.numberOfTrailingZeros(word)]++;
                }
            }
        }
        int best = Bits.next(level.uncovered, 0);
        for (int v = best; v >= 0 && liveSetsByVertex[best] > 0; v = Bits.next(level.uncovered, v + 1)) {
            best = liveSetsByVertex[v] < liveSetsByVertex[best] ? v : best;
        }
        return best;
    }
}

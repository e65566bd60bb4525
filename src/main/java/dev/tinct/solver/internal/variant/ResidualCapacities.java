package dev.tinct.solver.internal.variant;

import java.util.Arrays;

/** The capacity that is left in each color class. A tree of maxima finds a class with room in logarithmic time. */
final class ResidualCapacities {
    private final long[] weights;
    private final int leaves;
    private final long[] room;

    /** Starts with at least so many empty classes. */
    ResidualCapacities(Loads capacity, int classes) {
        weights = capacity.weights();
        leaves = Integer.highestOneBit(Math.max(1, 2 * classes - 1));
        room = new long[2 * leaves];
        Arrays.fill(room, capacity.max());
    }

    /** Returns the first class from some one on that has room for a vertex, or the largest int. */
    int firstWithRoom(int v, int from) {
        if (from >= leaves) {
            return Integer.MAX_VALUE;
        }
        int at = leaves + from;
        while (room[at] < weights[v]) {
            at = (at + 1) >> Integer.numberOfTrailingZeros(at + 1); // The largest subtree that starts after this one.
            if (at == 1) {
                return Integer.MAX_VALUE;
            }
        }
        while (at < leaves) {
            at = room[2 * at] >= weights[v] ? 2 * at : 2 * at + 1;
        }
        return at - leaves;
    }

    /** Puts a vertex into a class, or with the sign -1 takes it out. */
    void add(int v, int color, int sign) {
        room[leaves + color] -= sign * weights[v];
        for (int at = (leaves + color) / 2; at > 0; at /= 2) {
            room[at] = Math.max(room[2 * at], room[2 * at + 1]);
        }
    }
}

package dev.tinct.engine.internal.independent;

import java.util.Arrays;

/**
 * One way to hold a group of rows, or a part of the group: an independent set with a vertex for each of those rows.
 *
 * @param size the sum of the sizes of its vertices
 * @param cost the sum of the costs that they add
 * @param level the highest of their levels
 */
@SuppressWarnings("ArrayRecordComponent")
record Item(int[] vertices, long size, long cost, long level) {
    static final Item EMPTY = new Item(new int[0], 0, 0, 0);

    Item with(int v, SetSizes sizes, SetCosts costs) {
        int[] more = Arrays.copyOf(vertices, vertices.length + 1);
        more[vertices.length] = v;
        return new Item(more, size + sizes.byVertex()[v], cost + costs.added()[v], Math.max(level, costs.levels()[v]));
    }
}

package dev.tinct.mwis.internal.cover;

import static dev.tinct.mwis.internal.cover.CliqueTable.WORDS;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;

/**
 * The clique cover for equal weights and up to 256 vertices: a partition into as many cliques as there is room for,
 * which then covers each further vertex from which propagation leads to a conflict. A set with that vertex misses one
 * of the cliques involved, and those serve in no later argument. Vertices that are adjacent to each other may share
 * cliques, since a set has at most one of them.
 */
final class UnitCover implements CliqueCover {
    /** The vertices that may resist before the node gives up: trades nodes against time a node. */
    private static final int FAILURES = 5;

    private final Partition partition = new Partition();

    private final CliqueTable table = partition.table;
    private final long[] group = new long[WORDS];

    @Override
    public long cover(Subgraph graph, long[] candidates, long room, long[] branches, WorkMeter meter) {
        long unit = graph.weights[0];
        int count = partition.build(graph, candidates, (int) Math.min(graph.size, unit == 1 ? room : room / unit));
        for (int i = 0; i < graph.words; i++) {
            branches[i] = partition.open[i];
        }
        if (count > 1) {
            propagateAll(graph, branches);
        }
        meter.spend(40 + count * (18 + 8L * graph.words) + table.work());
        return count * unit;
    }

    /** Takes the open vertices clique by clique, and removes from the branches those that lead to a conflict. */
    private void propagateAll(Subgraph graph, long[] branches) {
        long[] open = partition.open;
        long usable = -1;
        int failures = 0;
        while ((open[0] | open[1] | open[2] | open[3]) != 0) {
            for (int i = 0; i < WORDS; i++) {
                group[i] = open[i];
            }
            long used = 0;
            for (int v = Bits.next(group, 0); v >= 0; v = Bits.next(group, v + 1)) {
                Bits.clear(open, v);
                long involved = table.conflict(graph, v, open, usable);
                if (involved != 0) {
                    used |= involved;
                    Bits.clear(branches, v);
                    for (int i = 0; i < WORDS; i++) {
                        group[i] &= graph.rows[v * graph.words + i];
                    }
                } else if (++failures == FAILURES) {
                    return;
                }
            }
            usable &= ~used;
        }
    }
}

package dev.tinct.mwis.internal.shares;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.cover.Subgraph;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Random;

/** The maximal cliques of two and three vertices and all those of four, with their shares. */
final class SmallCliques {
    /** More cliques for each vertex than this make a sweep too slow. */
    private static final int MOST_PER_VERTEX = 60;

    /** Shares are merged only below this, so that no sum overflows. */
    private static final int MERGED_SHARE = 1 << 22;

    final CliqueList[] bySize = {new CliqueList(2), new CliqueList(3), new CliqueList(4)};

    /**
     * By pair of vertices: where their edge may stand in the list that is being rebuilt. All nodes on a path share the
     * array, so an entry is checked before it is used.
     */
    private int[] slots = IntArrays.EMPTY_ARRAY;

    /** Fills the empty lists from a graph, and tells whether they are few enough. */
    boolean load(Subgraph graph, WorkMeter meter) {
        collect(graph, 0, 0, Bits.full(graph.size), 0);
        meter.spend(150L * count());
        if (!hasRoom(graph)) {
            return false;
        }
        slots = new int[graph.size * graph.size];
        // The processor overlaps successive steps only if their cliques share no vertex, so the order is random.
        Random random = new Random(1);
        Arrays.stream(bySize).forEach(list -> LongArrays.shuffle(list.cliques, 0, list.count, random));
        return true;
    }

    private int count() {
        return bySize[0].count + bySize[1].count + bySize[2].count;
    }

    private boolean hasRoom(Subgraph graph) {
        return count() <= MOST_PER_VERTEX * graph.size;
    }

    private void collect(Subgraph graph, long members, int size, long[] common, int from) {
        if (size == CliqueList.LARGEST || (size >= 2 && Bits.next(common, 0) < 0)) {
            bySize[size - 2].add(members, 0);
            return;
        }
        long[] next = new long[graph.words];
        for (int v = Bits.next(common, from); v >= 0 && hasRoom(graph); v = Bits.next(common, v + 1)) {
            for (int i = 0; i < graph.words; i++) {
                next[i] = common[i] & graph.rows[v * graph.words + i];
            }
            collect(graph, members | (long) v << (size * CliqueList.VERTEX_BITS), size + 1, next, v + 1);
        }
    }

    void copy(SmallCliques other) {
        slots = other.slots;
        for (int i = 0; i < bySize.length; i++) {
            bySize[i].copy(other.bySize[i]);
        }
    }

    /**
     * Cuts each clique down to the candidates. One that has a single member left gives its share back to that one's
     * level.
     */
    void restrict(Subgraph graph, long[] candidates, int[] levels, WorkMeter meter) {
        meter.spend(10L * count());
        for (CliqueList list : bySize) {
            int end = list.count;
            list.count = 0;
            for (int i = 0; i < end; i++) {
                long clique = list.cliques[i];
                long members = 0;
                int size = 0;
                for (int j = list.size - 1; j >= 0; j--) {
                    int v = CliqueList.member(clique, j);
                    int stays = (int) (candidates[v >>> 6] >>> v) & 1;
                    members = members << (-stays & CliqueList.VERTEX_BITS) | (v & -stays);
                    size += stays;
                }
                int share = list.share(i);
                if (size > 2) {
                    bySize[size - 2].add(members, share);
                } else if (size == 2) {
                    addEdge(graph, members, share, candidates);
                } else if (size == 1) {
                    levels[(int) members] += share;
                }
            }
        }
    }

    /** Several triangles may leave the same edge. One without a share is needless while a triangle holds it. */
    private void addEdge(Subgraph graph, long members, int share, long[] candidates) {
        CliqueList edges = bySize[0];
        int a = CliqueList.member(members, 0);
        int b = CliqueList.member(members, 1);
        int slot = slots[a * graph.size + b];
        if (slot < edges.count && edges.cliques[slot] == members && edges.wanted[slot] + share < MERGED_SHARE) {
            edges.wanted[slot] += share;
            return;
        }
        long common = 0;
        for (int i = 0; i < graph.words; i++) {
            common |= graph.rows[a * graph.words + i] & graph.rows[b * graph.words + i] & candidates[i];
        }
        if (share > 0 || common == 0) {
            slots[a * graph.size + b] = edges.count;
            edges.add(members, share);
        }
    }
}

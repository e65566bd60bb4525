package dev.tinct.proof;

import dev.tinct.graph.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The joins and separations on the way from the root of a tree to a node, as a list that nodes share. */
final class Decisions {
    static final Decisions NONE = new Decisions(null, 0, 0, false);

    private final @Nullable Decisions earlier;
    private final int u;
    private final int v;
    private final boolean joined;

    private Decisions(@Nullable Decisions earlier, int u, int v, boolean joined) {
        this.earlier = earlier;
        this.u = u;
        this.v = v;
        this.joined = joined;
    }

    Decisions joining(int a, int b) {
        return new Decisions(this, a, b, true);
    }

    Decisions separating(int a, int b) {
        return new Decisions(this, a, b, false);
    }

    /** Returns for each of n vertices one member of its group, the same for the whole group. */
    int[] leaders(int n) {
        int[] leader = new int[n];
        Arrays.setAll(leader, x -> x);
        for (Decisions decision = this; decision.earlier != null; decision = decision.earlier) {
            if (decision.joined) {
                int root = root(leader, decision.u);
                leader[root] = root(leader, decision.v);
            }
        }
        Arrays.setAll(leader, x -> root(leader, x));
        return leader;
    }

    private static int root(int[] leader, int vertex) {
        int x = vertex;
        while (leader[x] != x) {
            leader[x] = leader[leader[x]];
            x = leader[x];
        }
        return x;
    }

    /** Returns the vertices in the group of one vertex. */
    long[] groupOf(int vertex, int n) {
        int[] leader = leaders(n);
        long[] group = Bits.of(n);
        for (int x = 0; x < n; x++) {
            if (leader[x] == leader[vertex]) {
                Bits.set(group, x);
            }
        }
        return group;
    }

    /** Returns the separated pairs. */
    List<int[]> separations() {
        List<int[]> pairs = new ArrayList<>();
        for (Decisions decision = this; decision.earlier != null; decision = decision.earlier) {
            if (!decision.joined) {
                pairs.add(new int[] {decision.u, decision.v});
            }
        }
        return pairs;
    }
}

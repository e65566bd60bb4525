package dev.tinct.solver.internal.variant;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.heuristic.VertexSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Looks for a coloring with k colors in which the first vertices, a clique, are the first colors. Where that leaves
 * most vertices few choices, as in a partly filled Latin square, the searches of plain coloring waste their moves.
 *
 * <p>This one is a random walk on the proper partial colorings. A choice is a vertex and a color that propagation left
 * it. Each step takes a choice that displaces at most one other, or now and then any choice of a vertex without a
 * color. A call goes on where the last one ended.
 */
final class ListWalk {
    /** The most pairs of choices that exclude each other. More serves larger graphs, and fills the heap sooner. */
    private static final long MOST_CONFLICTS = 20_000_000;

    /**
     * The weight of the step that may lose ground, for each vertex without a color, against 1 for each other step. More
     * leaves a basin sooner, and stays further from a solution. The walk goes through these in turn.
     */
    private static final double[] NOISE = {0.03, 0.02, 0.015, 0.01};

    private static final int STEPS_PER_NOISE = 1 << 18;

    /** The work of a step, and that for each choice that it looks at. */
    private static final int STEP_WORK = 50;

    private static final int CHOICE_WORK = 4;

    private final SplittableRandom random;

    /** The choices of v are those from first[v] to first[v + 1], by ascending color. */
    private final int[] first;

    private final int[] vertexOf;
    private final int[] colorOf;
    private final int[][] conflicts;
    private final boolean[] taken;

    /** For each choice, the number of those taken that exclude it. */
    private final int[] blockers;

    /** The choices that are not taken and have at most one blocker. */
    private final VertexSet cheap;

    private final VertexSet uncolored;
    private long steps;

    private ListWalk(Graph graph, BitSet[] domains, long seed) {
        int n = domains.length;
        random = new SplittableRandom(seed);
        first = new int[n + 1];
        Arrays.setAll(first, v -> v == 0 ? 0 : first[v - 1] + domains[v - 1].cardinality());
        vertexOf = IntStream.range(0, n)
                .flatMap(v -> domains[v].stream().map(color -> v))
                .toArray();
        colorOf = Arrays.stream(domains).flatMapToInt(BitSet::stream).toArray();
        conflicts = new int[first[n]][];
        IntArrayList list = new IntArrayList();
        for (int choice = 0; choice < first[n]; choice++) {
            int v = vertexOf[choice];
            list.clear();
            for (int other = first[v]; other < first[v + 1]; other++) {
                if (other != choice) {
                    list.add(other);
                }
            }
            for (int u : graph.neighbors(v)) {
                if (domains[u].get(colorOf[choice])) {
                    list.add(Arrays.binarySearch(colorOf, first[u], first[u + 1], colorOf[choice]));
                }
            }
            conflicts[choice] = list.toIntArray();
        }
        taken = new boolean[first[n]];
        blockers = new int[first[n]];
        cheap = VertexSet.full(first[n]);
        uncolored = VertexSet.full(n);
    }

    /** Returns a walk, unless propagation fails, leaves over half of all choices, or leaves too many to hold. */
    static Optional<ListWalk> of(Graph graph, int clique, int k, long seed) {
        int n = graph.vertexCount();
        if ((long) n * k > MOST_CONFLICTS) {
            return Optional.empty();
        }
        BitSet[] domains = new BitSet[n];
        IntArrayList fixed = new IntArrayList();
        for (int v = 0; v < n; v++) {
            domains[v] = new BitSet();
            domains[v].set(v < clique ? v : 0, v < clique ? v + 1 : k);
            if (domains[v].cardinality() == 1) {
                fixed.add(v);
            }
        }
        for (int i = 0; i < fixed.size(); i++) {
            int color = domains[fixed.getInt(i)].nextSetBit(0);
            for (int u : graph.neighbors(fixed.getInt(i))) {
                if (domains[u].get(color)) {
                    domains[u].clear(color);
                    if (domains[u].isEmpty()) {
                        return Optional.empty();
                    } else if (domains[u].cardinality() == 1) {
                        fixed.add(u);
                    }
                }
            }
        }
        long choices = Arrays.stream(domains).mapToLong(BitSet::cardinality).sum();
        long size = IntStream.range(0, n)
                .mapToLong(v -> (long) domains[v].cardinality() * (domains[v].cardinality() + graph.degree(v)))
                .sum();
        return 2 * choices > (long) n * k || size > MOST_CONFLICTS
                ? Optional.empty()
                : Optional.of(new ListWalk(graph, domains, seed));
    }

    /** Walks until every vertex has a color or the budget ends. */
    Optional<Coloring> advance(Budget budget) {
        WorkMeter meter = WorkMeter.of(budget);
        while (uncolored.size() > 0 && !meter.isStopped()) {
            double noise = NOISE[(int) (steps++ / STEPS_PER_NOISE % NOISE.length)] * uncolored.size();
            int choice;
            if (random.nextDouble() * (cheap.size() + noise) < cheap.size()) {
                choice = any(cheap);
            } else {
                int v = any(uncolored);
                choice = random.nextInt(first[v], first[v + 1]);
            }
            take(choice);
            meter.spend(STEP_WORK + 3L * CHOICE_WORK * conflicts[choice].length);
        }
        meter.flush();
        return uncolored.size() > 0
                ? Optional.empty()
                : Optional.of(Coloring.of(IntStream.range(0, taken.length)
                        .filter(choice -> taken[choice])
                        .map(choice -> colorOf[choice])
                        .toArray()));
    }

    private void take(int choice) {
        for (int i = 0; blockers[choice] > 0; i++) {
            if (taken[conflicts[choice][i]]) {
                drop(conflicts[choice][i]);
            }
        }
        taken[choice] = true;
        cheap.remove(choice);
        uncolored.remove(vertexOf[choice]);
        for (int other : conflicts[choice]) {
            if (++blockers[other] == 2) {
                cheap.remove(other);
            }
        }
    }

    private void drop(int choice) {
        taken[choice] = false;
        cheap.add(choice);
        uncolored.add(vertexOf[choice]);
        for (int other : conflicts[choice]) {
            if (--blockers[other] == 1) {
                cheap.add(other);
            }
        }
    }

    private int any(VertexSet set) {
        return set.get(random.nextInt(set.size()));
    }
}

package dev.tinct.symmetry;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tabu search among the colorings that a group maps to themselves. The first vertex of each orbit, its <em>leader</em>,
 * takes a color, and the group's action on the colors settles the rest of the orbit. So the search space shrinks by the
 * order of the group. Each attempt draws a new action, or starts over under the best one so far.
 */
final class OrbitTabuSearch implements InvariantSearch {
    /**
     * What fixes a vertex must fix its color, and what takes it to a neighbor must not. Other colors cost this much.
     */
    private static final int FORBIDDEN = 1 << 28;

    /** The actions that an attempt draws, to search under the one whose greedy coloring is best. */
    private static final int ACTIONS_DRAWN = 4;

    private static final long SETUP_WORK_PER_EDGE = 20;
    private static final int WORK_PER_MOVE = 100;
    private static final int TENURE_JITTER = 10;

    private final Graph graph;
    private final SmallGroup group;
    private final int k;
    private final SplittableRandom random;
    private final int[] leaders;

    /** By vertex: its orbit, and an element that takes the orbit's leader to it. */
    private final int[] orbitOf;

    private final int[] carrier;

    /**
     * By orbit: for each edge from one of its vertices to another orbit's leader, that orbit and the vertex's carrier.
     */
    private final int[][] arcs;

    private int fewest = Integer.MAX_VALUE;
    private @Nullable ColorAction bestAction;

    OrbitTabuSearch(Graph graph, SmallGroup group, int k, long seed, Budget budget) {
        this.graph = graph;
        this.group = group;
        this.k = k;
        random = new SplittableRandom(seed);
        int n = graph.vertexCount();
        leaders = group.leaders();
        orbitOf = new int[n];
        carrier = new int[n];
        for (int orbit = 0; orbit < leaders.length; orbit++) {
            for (int g = 0; g < group.order(); g++) {
                orbitOf[group.image(g, leaders[orbit])] = orbit;
                carrier[group.image(g, leaders[orbit])] = g;
            }
        }
        arcs = new int[leaders.length][];
        Arrays.setAll(
                arcs,
                orbit -> Arrays.stream(group.orbit(leaders[orbit], group.whole()))
                        .flatMap(v -> Arrays.stream(graph.neighbors(v))
                                .filter(u -> orbitOf[u] != orbit && leaders[orbitOf[u]] == u)
                                .map(u -> orbitOf[u] * SmallGroup.MAX_ORDER + carrier[v]))
                        .toArray());
        budget.spend(SETUP_WORK_PER_EDGE * graph.edgeCount());
    }

    @Override
    public Optional<Coloring> attempt(long work, Budget budget) {
        WorkMeter meter = WorkMeter.of(budget.withWorkLimit(work));
        Stream<ColorAction> actions = bestAction != null && random.nextBoolean()
                ? Stream.of(bestAction)
                : Stream.generate(() -> ColorAction.random(graph, group, k, random))
                        .limit(ACTIONS_DRAWN);
        Walk walk = actions.map(action -> new Walk(action, meter))
                .min(Comparator.comparingLong(Walk::conflictCount))
                .orElseThrow();
        int least = walk.conflictCount() < FORBIDDEN ? walk.run(meter) : Integer.MAX_VALUE;
        meter.flush();
        if (least < fewest) {
            fewest = least;
            bestAction = walk.action;
        }
        return least == 0 ? Optional.of(walk.coloring()) : Optional.empty();
    }

    @Override
    public boolean isExhausted() {
        return false;
    }

    /** Returns the fewest orbits that were in conflict at once. */
    @Override
    public int distance() {
        return fewest;
    }

    @Override
    public SmallGroup group() {
        return group;
    }

    /** One search under one action. */
    private final class Walk {
        private final ColorAction action;
        private final int[] colors = new int[leaders.length];

        /** At {@code orbit * k + c}: the leader's neighbors of color c in other orbits, and when c is free again. */
        private final int[] conflicts = new int[leaders.length * k];

        private final int[] tabuUntil = new int[leaders.length * k];
        private int troubled;

        /** Starts with a greedy coloring. */
        Walk(ColorAction action, WorkMeter meter) {
            this.action = action;
            for (int orbit = 0; orbit < leaders.length; orbit++) {
                long neighbors = group.toNeighbors(graph, leaders[orbit]);
                long stabilizer = group.stabilizer(leaders[orbit]);
                int row = orbit * k;
                for (int c = 0; c < k; c++) {
                    long fixing = action.stabilizer(c);
                    conflicts[row + c] += (stabilizer & ~fixing) == 0 && (neighbors & fixing) == 0 ? 0 : FORBIDDEN;
                    colors[orbit] = conflicts[row + c] < conflicts[row + colors[orbit]] ? c : colors[orbit];
                }
                count(orbit, 1);
                meter.spend(WORK_PER_MOVE * (group.order() + 10L) + 3L * (k + arcs[orbit].length));
            }
        }

        long conflictCount() {
            return IntStream.range(0, colors.length)
                    .mapToLong(orbit -> conflicts[orbit * k + colors[orbit]])
                    .sum();
        }

        /** Returns the fewest orbits that were in conflict at once. */
        int run(WorkMeter meter) {
            int least = Integer.MAX_VALUE;
            for (int now = 1; ; now++) {
                int move = bestMove(now);
                least = Math.min(least, troubled);
                if (least == 0 || !meter.spend(WORK_PER_MOVE + 2L * leaders.length + (long) troubled * k)) {
                    return least;
                }
                if (move >= 0) {
                    int orbit = move / k;
                    tabuUntil[orbit * k + colors[orbit]] = now + troubled * 3 / 5 + 2 + random.nextInt(TENURE_JITTER);
                    count(orbit, -1);
                    colors[orbit] = move % k;
                    count(orbit, 1);
                    meter.spend(3L * arcs[orbit].length);
                }
            }
        }

        private int bestMove(int now) {
            int best = -1;
            int least = FORBIDDEN / 2;
            int ties = 0;
            troubled = 0;
            for (int orbit = 0; orbit < leaders.length; orbit++) {
                int stay = orbit * k + colors[orbit];
                int present = conflicts[stay];
                if (present > 0) {
                    troubled++;
                    for (int move = orbit * k; move < (orbit + 1) * k; move++) {
                        int change = conflicts[move] - present;
                        if (change <= least && move != stay && tabuUntil[move] <= now) {
                            ties = change < least ? 1 : ties + 1;
                            least = change;
                            best = random.nextInt(ties) == 0 ? move : best;
                        }
                    }
                }
            }
            return best;
        }

        private void count(int orbit, int sign) {
            int[] images = action.images(colors[orbit]);
            for (int arc : arcs[orbit]) {
                conflicts[arc / SmallGroup.MAX_ORDER * k + images[arc % SmallGroup.MAX_ORDER]] += sign;
            }
        }

        Coloring coloring() {
            return Coloring.of(IntStream.range(0, orbitOf.length)
                    .map(v -> action.images(colors[orbitOf[v]])[carrier[v]])
                    .toArray());
        }
    }
}

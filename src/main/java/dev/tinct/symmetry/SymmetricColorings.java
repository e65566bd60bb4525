package dev.tinct.symmetry;

import dev.tinct.control.Budget;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.MwisSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * Looks for colorings that a small group of automorphisms maps to themselves, colors included. Nothing tells in advance
 * which group has one, so each gets a brief attempt, and the most promising get longer and longer ones. Thread-safe.
 */
public final class SymmetricColorings {
    /** On a larger graph, the groups' tables would take too much memory. */
    private static final int MAX_VERTICES = 4_096;

    private static final int MAX_EDGES = 1_000_000;

    /** A group must leave at most this share of the vertices as orbits. More admits groups that hardly help. */
    private static final double MAX_ORBIT_SHARE = 0.6;

    /** The work of finding the automorphisms, and of finding the cliques. More finds them in harder graphs. */
    private static final long SETUP_WORK = 300 * Budget.WORK_PER_MILLISECOND;

    /** The work of a group's first attempt. More judges it better, and reaches the other groups later. */
    private static final long FIRST_WORK = 20 * Budget.WORK_PER_MILLISECOND;

    /** How much longer each round is than the one before. Less makes more fresh starts. */
    private static final double ROUND_GROWTH = 1.2;

    /** The groups that go on after their first attempt. */
    private static final int FINALISTS = 8;

    private final Graph graph;

    /** The groups, the last one to succeed first. */
    private volatile List<SmallGroup> groups;

    private SymmetricColorings(Graph graph, List<SmallGroup> groups) {
        this.graph = graph;
        this.groups = groups;
    }

    /** Finds the graph's small groups, and returns nothing if none is of use. */
    public static Optional<SymmetricColorings> of(Graph graph, long seed, Budget budget) {
        if (graph.vertexCount() > MAX_VERTICES || graph.edgeCount() > MAX_EDGES) {
            return Optional.empty();
        }
        Automorphisms all = Automorphisms.of(graph, budget.withWorkLimit(SETUP_WORK));
        double maxOrbits = MAX_ORBIT_SHARE * graph.vertexCount();
        if (all.orbitCount() > maxOrbits) {
            return Optional.empty();
        }
        List<SmallGroup> groups = SmallGroup.sample(graph, all, new SplittableRandom(seed), budget).stream()
                .filter(group -> group.leaders().length <= maxOrbits)
                .toList();
        return groups.isEmpty() ? Optional.empty() : Optional.of(new SymmetricColorings(graph, groups));
    }

    /**
     * Searches by {@linkplain ClassOrbitSearch exact cover}, until the budget ends or every group is refuted. It gives
     * up at once unless cliques of k vertices cover the graph.
     */
    public Optional<Coloring> byExactCover(int k, long seed, Budget budget) {
        BitGraph matrix = BitGraph.of(graph);
        List<long[]> cliques = cliques(matrix, k, budget.withWorkLimit(SETUP_WORK));
        long[] covered = Bits.of(graph.vertexCount());
        cliques.forEach(clique -> Arrays.setAll(covered, i -> covered[i] | clique[i]));
        if (Bits.count(covered) < graph.vertexCount()) {
            return Optional.empty();
        }
        SplittableRandom seeds = new SplittableRandom(seed);
        return race(group -> new ClassOrbitSearch(matrix, cliques, group, seeds.nextLong(), budget), budget);
    }

    /**
     * Searches for a coloring with at most k colors by {@linkplain OrbitTabuSearch tabu search}, until the budget ends.
     */
    public Optional<Coloring> byTabuSearch(int k, long seed, Budget budget) {
        SplittableRandom seeds = new SplittableRandom(seed);
        return race(group -> new OrbitTabuSearch(graph, group, k, seeds.nextLong(), budget), budget);
    }

    private static List<long[]> cliques(BitGraph graph, int size, Budget budget) {
        int n = graph.vertexCount();
        long[] ones = new long[n];
        Arrays.fill(ones, 1);
        return MwisSolver.of(graph.complement()).enumerate(ones, size - 1, n, budget).sets().stream()
                .filter(clique -> clique.weight() == size)
                .map(clique -> Bits.of(n, clique.vertices()))
                .toList();
    }

    private Optional<Coloring> race(Function<SmallGroup, InvariantSearch> searches, Budget budget) {
        List<InvariantSearch> field = new ArrayList<>();
        for (SmallGroup group : groups) {
            InvariantSearch search = searches.apply(group);
            Optional<Coloring> found = attempt(search, FIRST_WORK, budget);
            if (found.isPresent() || budget.isExhausted()) {
                return found;
            }
            field.add(search);
            rank(field);
        }
        for (double work = FIRST_WORK; !field.isEmpty() && !budget.isExhausted(); work *= ROUND_GROWTH) {
            for (int place = 0; place < field.size(); place++) {
                Optional<Coloring> found = attempt(field.get(place), (long) (work * FINALISTS / (place + 1)), budget);
                if (found.isPresent()) {
                    return found;
                }
            }
            rank(field);
        }
        return Optional.empty();
    }

    private Optional<Coloring> attempt(InvariantSearch search, long work, Budget budget) {
        Optional<Coloring> found = search.attempt(work, budget);
        if (found.isPresent()) {
            groups = groups.stream()
                    .sorted(Comparator.comparing(group -> !group.equals(search.group())))
                    .toList();
        }
        return found;
    }

    private static void rank(List<InvariantSearch> field) {
        field.removeIf(InvariantSearch::isExhausted);
        field.sort(Comparator.comparingInt(InvariantSearch::distance));
        field.subList(Math.min(FINALISTS, field.size()), field.size()).clear();
    }
}

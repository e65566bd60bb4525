package dev.tinct.symmetry;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Coloring;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Builds a symmetric coloring from whole classes, as Vasquez (2004) did for queens, when the cliques with a vertex for
 * every color cover the graph. A class and its images fill some orbits of vertices, its <em>footprint</em>, and a
 * coloring is an exact cover of the orbits by footprints. How the group permutes the colors follows from the cover.
 *
 * <p>While the classes are too many to list, the search takes one at random and goes on with the vertices that are
 * left.
 */
final class ClassOrbitSearch implements InvariantSearch {
    /** The longest list of footprints, in words. A longer one is searched more thoroughly, and takes longer to make. */
    private static final int MAX_LIST_WORDS = 1 << 21;

    /** The most classes through one orbit. With more, the whole list would take too long. */
    private static final int MAX_CLASSES_PER_ORBIT = 100_000;

    /** The work of one list. It is not cut short with its attempt, as that would lose it. */
    private static final long LIST_WORK = 2_500 * Budget.WORK_PER_MILLISECOND;

    private static final int SETUP_WORK_PER_VERTEX = 3_000;

    private final SmallGroup group;
    private final SplittableRandom random;
    private final List<Transversals> byStabilizer = new ArrayList<>();

    /** The orbits of vertices, the smallest first, as those are in the fewest classes. */
    private final int[][] orbits;

    private final int[] orbitOf;

    /** The classes that have to be chosen before the rest can be listed, as far as is known. */
    private int blindDepth;

    private long @Nullable [] wholeList;
    private boolean exhausted;

    ClassOrbitSearch(BitGraph graph, List<long[]> tightCliques, SmallGroup group, long seed, Budget budget) {
        this.group = group;
        random = new SplittableRandom(seed);
        for (long stabilizer : group.subgroups()) {
            byStabilizer.add(new Transversals(graph, tightCliques, group, stabilizer));
            budget.spend((long) SETUP_WORK_PER_VERTEX * graph.vertexCount());
        }
        orbits = Arrays.stream(group.leaders())
                .mapToObj(v -> group.orbit(v, group.whole()))
                .sorted(Comparator.<int[]>comparingInt(orbit -> orbit.length)
                        .thenComparingLong(orbit -> -tightCliques.stream()
                                .filter(clique -> Bits.get(clique, orbit[0]))
                                .count()))
                .toArray(int[][]::new);
        orbitOf = new int[graph.vertexCount()];
        for (int orbit = 0; orbit < orbits.length; orbit++) {
            for (int v : orbits[orbit]) {
                orbitOf[v] = orbit;
            }
        }
    }

    @Override
    public Optional<Coloring> attempt(long work, Budget budget) {
        Attempt attempt = new Attempt(work, budget);
        boolean found = attempt.cover(Bits.full(orbits.length), 0);
        exhausted |= attempt.meter.flush() && !found;
        return found ? Optional.of(colorBy(attempt.chosen)) : Optional.empty();
    }

    @Override
    public SmallGroup group() {
        return group;
    }

    @Override
    public boolean isExhausted() {
        return exhausted;
    }

    /** Finds a class for each footprint again, and gives each of its images a color. */
    private Coloring colorBy(List<long[]> footprints) {
        WorkMeter unlimited = WorkMeter.of(Budget.unlimited());
        int[] colors = new int[orbitOf.length];
        for (long[] footprint : footprints) {
            forEachClass(footprint, unlimited, members -> {
                boolean fits = Arrays.equals(footprintOf(members), footprint);
                for (int g = 0; g < group.order() && fits; g++) {
                    int element = g;
                    int[] image = Arrays.stream(Bits.toArray(members))
                            .map(v -> group.image(element, v))
                            .toArray();
                    Arrays.stream(image).forEach(v -> colors[v] = image[0]);
                }
                return !fits;
            });
        }
        return Coloring.of(colors);
    }

    private long[] footprintOf(long[] members) {
        long[] footprint = Bits.of(orbits.length);
        for (int v = Bits.next(members, 0); v >= 0; v = Bits.next(members, v + 1)) {
            Bits.set(footprint, orbitOf[v]);
        }
        return footprint;
    }

    /** Visits the classes within the open orbits that meet the first of them. Tells whether it saw all. */
    private boolean forEachClass(long[] open, WorkMeter meter, Predicate<long[]> visitor) {
        long[] vertices = Bits.of(orbitOf.length);
        for (int orbit = Bits.next(open, 0); orbit >= 0; orbit = Bits.next(open, orbit + 1)) {
            for (int v : orbits[orbit]) {
                Bits.set(vertices, v);
            }
        }
        int[] first = orbits[Bits.next(open, 0)];
        return byStabilizer.stream().allMatch(classes -> classes.forEach(vertices, first, random, meter, visitor));
    }

    /** Returns the footprints within the open orbits, or null if they are too many or the budget ends. */
    private long @Nullable [] list(long[] open, Budget budget) {
        WorkMeter meter = WorkMeter.of(budget.withWorkLimit(LIST_WORK));
        LongArrayList list = new LongArrayList();
        long[] left = open.clone();
        boolean complete = true;
        for (int orbit = Bits.next(left, 0); orbit >= 0 && complete; orbit = Bits.next(left, orbit)) {
            int limit = Math.min(MAX_LIST_WORDS, list.size() + MAX_CLASSES_PER_ORBIT * open.length);
            complete = forEachClass(left, meter, members -> {
                list.addElements(list.size(), footprintOf(members));
                return list.size() <= limit;
            });
            if (list.isEmpty()) {
                break;
            }
            Bits.clear(left, orbit);
        }
        meter.flush();
        return complete ? LikelyFirst.rank(list.toLongArray(), open, WorkMeter.of(budget)) : null;
    }

    private final class Attempt {
        private final Budget budget;
        private final WorkMeter meter;
        private final List<long[]> chosen = new ArrayList<>();

        Attempt(long work, Budget budget) {
            this.budget = budget;
            meter = WorkMeter.of(budget.withWorkLimit(work));
        }

        /** Tells whether footprints partition the open orbits, and if so adds them to those chosen. */
        boolean cover(long[] open, int depth) {
            if (Bits.next(open, 0) < 0) {
                return true;
            }
            if (depth >= blindDepth) {
                long[] list = wholeList != null ? wholeList : list(open, depth == 0 ? budget : meter.budget());
                if (list != null) {
                    wholeList = depth == 0 ? list : null;
                    FootprintCover search = new FootprintCover(orbits.length, random, meter);
                    return search.search(list, open) && chosen.addAll(search.chosen());
                }
                blindDepth = meter.flush() ? depth + 1 : blindDepth;
            }
            forEachClass(open, meter, members -> {
                long[] footprint = footprintOf(members);
                long[] rest = new long[open.length];
                Arrays.setAll(rest, i -> open[i] & ~footprint[i]);
                return !(cover(rest, depth + 1) && chosen.add(footprint));
            });
            return !chosen.isEmpty();
        }
    }
}

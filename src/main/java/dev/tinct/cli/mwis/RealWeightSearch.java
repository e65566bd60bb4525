package dev.tinct.cli.mwis;

import dev.tinct.cli.mwis.FoundSets.Entry;
import dev.tinct.cli.mwis.SetQuery.Kind;
import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.MwisResult;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.mwis.WeightedSet;
import dev.tinct.mwis.internal.Symmetry;
import dev.tinct.mwis.internal.sparse.Effort;
import dev.tinct.mwis.internal.sparse.HeavySet;
import dev.tinct.symmetry.Automorphisms;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Answers a query about real weights with the searches for integer ones.
 *
 * <p>The weights are scaled, and rounded up if they must be, so every bound of the integer search is true. Each set is
 * then weighed exactly, and dropped unless it is really above the threshold. After rounding, a set that the search
 * passed over may be really heavier than one that it chose. All such sets are above the chosen one's real weight in the
 * rounded weights too, so a second search lists them, and the heaviest of both searches are returned.
 */
public final class RealWeightSearch {
    /** The most sets that the second search lists. With more near ties than that, the answer is not called exact. */
    private static final int MOST_NEAR_TIES = 10_000;

    /** A graph with more vertices would take gigabytes as the matrices that a listing needs. */
    private static final int LARGEST_MATRIX = 30_000;

    /** With floating-point weights, a relative error up to the inverse of this needs no second search. */
    private static final long INVERSE_TOLERANCE = 1_000_000_000_000L;

    private final SetQuery query;
    private final IntegerScale scale;
    private final long[] weights;
    private final boolean floatingPoint;
    private final Budget budget;

    /**
     * Prepares a search. If the weights are {@code floatingPoint}, a tiny rounding error is accepted: it is like the
     * error of their own sums, and a second search would double the time of every round of column generation.
     */
    public RealWeightSearch(SetQuery query, List<Rational> weights, boolean floatingPoint, Budget budget) {
        this.query = query;
        this.scale = new IntegerScale(weights, MwisSolver.MAX_TOTAL_WEIGHT);
        this.weights = scale.roundedUp();
        this.floatingPoint = floatingPoint;
        this.budget = budget;
    }

    /** Asks a prepared solver. */
    public FoundSets run(MwisSolver solver) {
        long threshold = scale.unitsIn(query.threshold());
        MwisResult result = query.ask(solver, weights, threshold, budget);
        FoundSets found = weighed(result);
        if (found.sets().isEmpty() && !result.sets().isEmpty() && query.kind() == Kind.ABOVE && !result.isExact()) {
            // It stopped at sets that only rounding had lifted above the threshold.
            found = weighed(solver.maximum(weights, threshold, budget));
        }
        return withNearTies(found, () -> solver, true);
    }

    /** Searches a graph once. A single heaviest set is found without a matrix of the whole graph. */
    public FoundSets run(Graph graph, SetKind kind, long seed, int threads, Controls controls) {
        Symmetry symmetry = (part, share) -> Automorphisms.of(part, share).orbits();
        Effort effort = new Effort(seed, threads, symmetry, controls, budget);
        Supplier<MwisSolver> solver = () -> kind.solver(graph, effort);
        boolean small = graph.vertexCount() <= LARGEST_MATRIX;
        if (query.kind() != Kind.MAXIMUM && !small) {
            throw new IllegalArgumentException("sets can be listed in a graph of up to " + LARGEST_MATRIX
                    + " vertices, but this has " + graph.vertexCount() + "; ask for the heaviest alone");
        }
        if (query.kind() != Kind.MAXIMUM || (small && query.threshold().signum() >= 0)) {
            return run(solver.get());
        }
        HeavySet best = kind.heaviest(graph, weights, effort);
        boolean exact = best.isOptimal() || best.upperBound() <= scale.unitsIn(query.threshold());
        List<Entry> sets = aboveThreshold(Stream.of(best.vertices()));
        return withNearTies(new FoundSets(sets, scale.real(best.upperBound()), exact, best.nodes()), solver, small);
    }

    private FoundSets weighed(MwisResult result) {
        List<Entry> sets = aboveThreshold(result.sets().stream().map(WeightedSet::vertices));
        return new FoundSets(sets, scale.real(result.upperBound()), result.isExact(), result.nodes());
    }

    private List<Entry> aboveThreshold(Stream<int[]> sets) {
        return sets.map(vertices -> new Entry(vertices, scale.sum(vertices)))
                .filter(set -> set.weight().compareTo(query.threshold()) > 0)
                .sorted(Comparator.comparing(Entry::weight).reversed())
                .toList();
    }

    private boolean isRoundingSlight(Entry set) {
        return set.vertices().length <= scale.unitsIn(set.weight()) / INVERSE_TOLERANCE;
    }

    /** Runs the second search, if rounding may have hidden a heavier set. */
    private FoundSets withNearTies(FoundSets found, Supplier<MwisSolver> solver, boolean mayList) {
        boolean full = found.sets().size() >= query.ranked();
        Rational least = full ? found.sets().get(query.ranked() - 1).weight() : query.threshold();
        if (scale.isExact()
                || !found.exact()
                || query.kind() == Kind.ENUMERATE
                || (floatingPoint && full && isRoundingSlight(found.sets().get(query.ranked() - 1)))
                || found.upperBound().compareTo(least) <= 0) {
            return found;
        }
        if (!mayList) {
            return new FoundSets(found.sets(), found.upperBound(), false, found.nodes());
        }
        MwisResult nearTies = solver.get().enumerate(weights, scale.unitsIn(least), MOST_NEAR_TIES, budget);
        Set<String> seen = new HashSet<>();
        List<Entry> sets = aboveThreshold(Stream.concat(
                                found.sets().stream().map(Entry::vertices),
                                nearTies.sets().stream().map(WeightedSet::vertices))
                        .filter(vertices -> seen.add(Arrays.toString(vertices))))
                .stream()
                .limit(query.count())
                .toList();
        Rational heaviest = sets.isEmpty() ? query.threshold() : sets.get(0).weight();
        return new FoundSets(
                sets,
                nearTies.isExact() ? heaviest : found.upperBound(),
                nearTies.isExact(),
                found.nodes() + nearTies.nodes());
    }
}

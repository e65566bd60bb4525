package dev.tinct.solver;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.solver.internal.variant.PlainReduction;
import dev.tinct.solver.internal.variant.VariantRules;
import dev.tinct.solver.internal.variant.VariantTerms;
import dev.tinct.solver.internal.variant.VariantTerms.Kind;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A graph with further rules for its colors, for {@link ColoringSolver#solve(Variant)}. Instances are immutable.
 *
 * <pre>{@code
 * VariantResult result = ColoringSolver.builder().build().solve(Variant.equitable(graph));
 * }</pre>
 *
 * <p>Lists and a capacity go with every variant: see {@link #withLists} and {@link #withCapacity}.
 *
 * <p>In all of them, adjacent vertices share no color. The methods that take numbers by vertex throw an {@link
 * IllegalArgumentException} unless there is one for each vertex, none is negative, and they sum to less than 2^50.
 */
public final class Variant {
    private static final long MOST_WEIGHT = 1L << 50;

    final VariantTerms terms;
    final OptionalInt limit;
    private final VariantRules rules;

    private Variant(VariantTerms terms, OptionalInt limit) {
        this.terms = terms;
        this.limit = limit;
        rules = terms.rules();
    }

    private Variant(VariantTerms terms) {
        this(terms, OptionalInt.empty());
    }

    /**
     * Returns list coloring: each vertex takes one of its colors, or any if its list is empty. The cost is the highest
     * color plus 1, since colors count from 0.
     */
    public static Variant lists(Graph graph, ColorSets lists) {
        return new Variant(withLists(VariantTerms.of(graph, Kind.COLORING), lists));
    }

    /**
     * Returns multicoloring: each vertex takes as many colors as it demands. The cost is the number of colors. The
     * demands must sum to less than 2^31.
     */
    public static Variant multicoloring(Graph graph, long[] demands) {
        return new Variant(VariantTerms.of(graph, Kind.MULTICOLORING, checked(graph, demands, Integer.MAX_VALUE)));
    }

    /** Returns max-coloring: a class costs its heaviest vertex, which weighs at most 10^12. The cost is their sum. */
    public static Variant maxColoring(Graph graph, long[] weights) {
        return new Variant(VariantTerms.of(graph, Kind.MAX_COLORING, checked(graph, weights, MOST_WEIGHT - 1)));
    }

    /** Returns equitable coloring: the sizes of the classes differ by at most 1. The cost is the number of colors. */
    public static Variant equitable(Graph graph) {
        return new Variant(VariantTerms.of(graph, Kind.EQUITABLE));
    }

    /**
     * Returns the coloring whose classes each weigh at most a capacity. The cost is the number of colors.
     *
     * @throws IllegalArgumentException if the capacity is negative
     */
    public static Variant capacity(Graph graph, long[] weights, long capacity) {
        return new Variant(withCapacity(VariantTerms.of(graph, Kind.COLORING), weights, capacity));
    }

    /**
     * Returns this variant with color lists as a further rule, which replace any earlier lists. Colors are then no
     * longer interchangeable, so where the cost was the number of colors, it is now the highest color plus 1. In
     * equitable coloring, each color up to the highest counts as a class, even if it is unused.
     *
     * @throws IllegalArgumentException unless there is a list for each vertex
     */
    public Variant withLists(ColorSets lists) {
        return new Variant(withLists(terms, lists), limit);
    }

    private static VariantTerms withLists(VariantTerms terms, ColorSets lists) {
        requireOneEach(terms.graph(), lists.vertexCount(), "list");
        return terms.withLists(lists);
    }

    /**
     * Returns this variant with a limit on the weight of each class, which replaces any earlier capacity. A vertex with
     * several colors adds its weight to each of its classes.
     *
     * @throws IllegalArgumentException if the capacity is negative
     */
    public Variant withCapacity(long[] weights, long capacity) {
        return new Variant(withCapacity(terms, weights, capacity), limit);
    }

    private static VariantTerms withCapacity(VariantTerms terms, long[] weights, long capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("the capacity must not be negative, but it is " + capacity);
        }
        return terms.withCapacity(checked(terms.graph(), weights, MOST_WEIGHT - 1), Math.min(capacity, MOST_WEIGHT));
    }

    /**
     * Returns the question whether so many colors suffice. A solve then ends with the first such coloring, or as
     * infeasible. An equitable coloring must have exactly so many classes, or one for each vertex if that is fewer.
     *
     * @throws IllegalArgumentException if the number is negative, or this is max-coloring
     */
    public Variant withColors(int colors) {
        if (terms.kind() == Kind.MAX_COLORING) {
            throw new IllegalArgumentException("max-coloring takes no limit on the number of colors");
        }
        if (colors < 0) {
            throw new IllegalArgumentException("the number of colors must not be negative, but it is " + colors);
        }
        return new Variant(terms, OptionalInt.of(colors));
    }

    /** Returns the graph. */
    public Graph graph() {
        return rules.graph();
    }

    /**
     * Returns in words the first rule that these colors break, if there is one. The words count colors from 1.
     *
     * @throws IllegalArgumentException unless they are for as many vertices as the graph has
     */
    public Optional<String> fault(ColorSets colors) {
        requireOneEach(graph(), colors.vertexCount(), "set of colors");
        return rules.fault(colors)
                .or(() -> limit.isPresent() ? rules.limitFault(colors, limit.getAsInt()) : Optional.empty());
    }

    /**
     * Returns the cost of colors that have no {@link #fault}.
     *
     * @throws IllegalArgumentException unless they are for as many vertices as the graph has
     */
    public long cost(ColorSets colors) {
        requireOneEach(graph(), colors.vertexCount(), "set of colors");
        return rules.cost(colors);
    }

    /**
     * Returns a graph whose chromatic number is the least cost, if the variant reduces to one: lists that only fix
     * colors up to 1,000 do, and so does multicoloring up to 20,000,000 edges between copies. Certificates are
     * of this graph, and need it. Each call builds it anew.
     */
    public Optional<Graph> plainGraph() {
        return rules.reduction().map(PlainReduction::graph);
    }

    /**
     * Returns the colors that a proper coloring of the {@link #plainGraph} stands for. They have a {@link
     * #fault} if lists fix two adjacent vertices alike, which no plain graph can say.
     *
     * @throws IllegalArgumentException if there is no such graph, or the coloring is not a proper one of it
     */
    public ColorSets fromPlain(Coloring coloring) {
        return rules.reduction()
                .filter(reduction -> coloring.isProper(reduction.graph()))
                .orElseThrow(
                        () -> new IllegalArgumentException(coloring + " is not a proper coloring of a plain graph"))
                .lift()
                .apply(coloring);
    }

    private static long[] checked(Graph graph, long[] weights, long mostInAll) {
        requireOneEach(graph, weights.length, "weight");
        long total = 0;
        for (int v = 0; v < weights.length; v++) {
            if (weights[v] < 0) {
                throw new IllegalArgumentException(
                        "vertex " + graph.name(v) + " has the negative weight " + weights[v]);
            }
            if (weights[v] > mostInAll - total) {
                throw new IllegalArgumentException("the weights sum to more than " + mostInAll);
            }
            total += weights[v];
        }
        return weights.clone();
    }

    private static void requireOneEach(Graph graph, int count, String what) {
        if (count != graph.vertexCount()) {
            throw new IllegalArgumentException(
                    "each of the " + graph.vertexCount() + " vertices needs a " + what + ", but there are " + count);
        }
    }
}

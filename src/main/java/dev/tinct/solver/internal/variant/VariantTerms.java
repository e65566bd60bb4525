package dev.tinct.solver.internal.variant;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that states a variant: a kind of problem, which may have lists and a capacity as further rules.
 *
 * @param numbers by vertex, the demands of multicoloring or the weights of max-coloring; otherwise empty
 */
@SuppressWarnings("ArrayRecordComponent")
public record VariantTerms(
        Graph graph,
        Kind kind,
        long[] numbers,
        @Nullable ColorSets lists,
        @Nullable Loads capacity) {
    /** The kinds of problem, which exclude each other. Their names are part of a checkpoint's fingerprint. */
    public enum Kind {
        COLORING,
        MULTICOLORING,
        MAX_COLORING,
        EQUITABLE
    }

    public static VariantTerms of(Graph graph, Kind kind, long... numbers) {
        return new VariantTerms(graph, kind, numbers, null, null);
    }

    public VariantTerms withLists(ColorSets given) {
        return new VariantTerms(graph, kind, numbers, given, capacity);
    }

    public VariantTerms withCapacity(long[] weights, long most) {
        return new VariantTerms(graph, kind, numbers, lists, new Loads(weights, 0, most));
    }

    /** Returns the rules of these terms, of which at least one goes beyond plain coloring. */
    public VariantRules rules() {
        List<VariantRules> parts = parts();
        return parts.size() == 1 ? parts.get(0) : new CombinedColoring(this, parts);
    }

    /** Returns each rule as a variant of its own, and first the one that gives the cost. */
    List<VariantRules> parts() {
        List<VariantRules> parts = new ArrayList<>();
        switch (kind) {
            case MULTICOLORING -> parts.add(new Multicoloring(graph, numbers));
            case MAX_COLORING -> parts.add(new MaxColoring(graph, numbers));
            case EQUITABLE -> parts.add(new EquitableColoring(graph));
            case COLORING -> {}
        }
        if (lists != null) {
            parts.add(new ListColoring(graph, lists));
        }
        if (capacity != null) {
            parts.add(new CapacityColoring(graph, capacity));
        }
        return parts;
    }

    /** Returns the terms with the lists and the capacity alone. */
    VariantTerms asColoring() {
        return new VariantTerms(graph, Kind.COLORING, new long[0], lists, capacity);
    }

    /** Returns the terms of the subgraph on some vertices, which are in ascending order. */
    VariantTerms restricted(int[] vertices) {
        if (vertices.length == graph.vertexCount()) {
            return this;
        }
        ColorSets all = lists;
        return new VariantTerms(
                graph.induced(vertices),
                kind,
                numbers.length == 0 ? numbers : pick(numbers, vertices),
                all == null ? null : ColorSets.ofRuns(vertices.length, i -> all.runs(vertices[i])),
                capacity == null ? null : new Loads(pick(capacity.weights(), vertices), 0, capacity.max()));
    }

    private static long[] pick(long[] numbers, int[] vertices) {
        return Arrays.stream(vertices).mapToLong(v -> numbers[v]).toArray();
    }

    int demand(int v) {
        return kind == Kind.MULTICOLORING ? (int) numbers[v] : 1;
    }

    long totalDemand() {
        return kind == Kind.MULTICOLORING ? Arrays.stream(numbers).sum() : graph.vertexCount();
    }

    boolean isListed(int v) {
        return lists != null && lists.first(v) >= 0;
    }

    /** Returns the colors that a vertex may take, as {@link ColorSets#runs}. */
    int[] choices(int v) {
        return lists != null && isListed(v) ? lists.runs(v) : new int[] {0, Integer.MAX_VALUE};
    }

    /** Returns the highest color on any list, counted from 1. */
    int listSpan() {
        return lists == null ? 0 : lists.span();
    }

    /** Returns a number of colors beyond which more are of no use: the highest listed color plus the total demand. */
    int usefulColors() {
        return (int) Math.min(Integer.MAX_VALUE, listSpan() + totalDemand());
    }

    /** Returns the fewest colors that a vertex needs by itself, or {@code Long.MAX_VALUE} if no number suffices. */
    long leastSpan(int v) {
        long missing = demand(v);
        if (missing == 0) {
            return 0;
        }
        int[] runs = capacity == null || capacity.weights()[v] <= capacity.max() ? choices(v) : new int[0];
        for (int i = 0; i < runs.length; i += 2) {
            if (missing <= runs[i + 1] - runs[i]) {
                return runs[i] + missing;
            }
            missing -= runs[i + 1] - runs[i];
        }
        return Long.MAX_VALUE;
    }
}

package dev.tinct.cli.options;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.solver.Variant;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The values of {@code --problem}. */
public enum ProblemKind {
    COLORING,
    MULTICOLORING,
    MAX_COLORING,
    EQUITABLE;

    /** Tells whether the problem is plain coloring unless the vertices have weights. */
    public boolean needsWeights() {
        return this == MULTICOLORING || this == MAX_COLORING;
    }

    /** States this problem with its lists and capacity. Plain coloring needs at least one of the two. */
    public Variant variant(Graph graph, long[] weights, @Nullable ColorSets lists, @Nullable Long capacity) {
        Variant variant =
                switch (this) {
                    case MULTICOLORING -> Variant.multicoloring(graph, weights);
                    case MAX_COLORING -> Variant.maxColoring(graph, weights);
                    case EQUITABLE -> Variant.equitable(graph);
                    case COLORING ->
                        lists != null
                                ? Variant.lists(graph, lists)
                                : Variant.capacity(graph, weights, Objects.requireNonNull(capacity));
                };
        variant = lists == null ? variant : variant.withLists(lists);
        return capacity == null ? variant : variant.withCapacity(weights, capacity);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

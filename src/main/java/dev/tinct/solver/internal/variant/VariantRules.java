package dev.tinct.solver.internal.variant;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.io.internal.output.Escapes;
import dev.tinct.io.internal.text.Lines;
import java.util.Optional;

/** One variant on one graph: what a solution is, what it costs, and how to search. */
public interface VariantRules {
    Graph graph();

    /** Improves the run's incumbent until it is settled or the budget ends. */
    void search(VariantRun run);

    /** Returns the first of the variant's own rules that is broken by colors of which each vertex has enough. */
    Optional<String> ownFault(ColorSets colors);

    /** Returns the number of colors that a vertex takes. */
    default long demand(int v) {
        return 1;
    }

    default long cost(ColorSets colors) {
        return colors.span();
    }

    /** Returns the plain coloring problem that is the same as this one, if there is one. */
    default Optional<PlainReduction> reduction() {
        return Optional.empty();
    }

    /** Returns why a solution does not show that so many colors suffice, if it does not. */
    default Optional<String> limitFault(ColorSets colors, int limit) {
        return colors.span() > limit
                ? Optional.of("it needs " + colors.span() + " colors, but at most " + limit + " are allowed")
                : Optional.empty();
    }

    /** Returns the first rule that these colors break. */
    default Optional<String> fault(ColorSets colors) {
        Graph graph = graph();
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (colors.size(v) != demand(v)) {
                return Optional.of(
                        "the number of colors of vertex " + name(v) + " is " + colors.size(v) + ", not " + demand(v));
            }
            for (int i = 0; i < graph.degree(v) && graph.neighbor(v, i) < v; i++) {
                int u = graph.neighbor(v, i);
                if (colors.overlap(u, v)) {
                    return Optional.of("the adjacent vertices " + name(u) + " and " + name(v) + " have the same color");
                }
            }
        }
        return ownFault(colors);
    }

    /** Returns one color for each vertex, which keeps its number. */
    static ColorSets numbered(int[] colors) {
        return ColorSets.ofRuns(colors.length, v -> new int[] {colors[v], colors[v] + 1});
    }

    /** Returns the name of a vertex, for a message. */
    default String name(int v) {
        return Lines.printable(Escapes.cell(graph().name(v)));
    }
}

package dev.tinct.solver.internal.variant;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import java.util.List;
import java.util.Optional;

/** Several variants at once: a solution obeys the rules of them all, and costs what it does in the first. */
final class CombinedColoring implements VariantRules {
    private final VariantTerms terms;
    private final List<VariantRules> parts;

    CombinedColoring(VariantTerms terms, List<VariantRules> parts) {
        this.terms = terms;
        this.parts = parts;
    }

    @Override
    public Graph graph() {
        return terms.graph();
    }

    @Override
    public long demand(int v) {
        return terms.demand(v);
    }

    @Override
    public long cost(ColorSets colors) {
        return parts.get(0).cost(colors);
    }

    @Override
    public Optional<String> ownFault(ColorSets colors) {
        return parts.stream().flatMap(part -> part.ownFault(colors).stream()).findFirst();
    }

    @Override
    public Optional<String> limitFault(ColorSets colors, int limit) {
        return parts.get(0).limitFault(colors, limit);
    }

    @Override
    public void search(VariantRun run) {
        new CombinedSearch(terms, this, run).search();
    }
}

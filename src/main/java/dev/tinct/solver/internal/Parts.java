package dev.tinct.solver.internal;

import dev.tinct.graph.Coloring;
import dev.tinct.presolve.Split;
import dev.tinct.proof.internal.Proof;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.incumbent.IncumbentListener;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.task.ColoringTask;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The incumbents of the parts of a {@link Split}, tied to that of the whole: their improvements are combined and passed
 * up, and what the whole still needs to know is passed down. One part is searched at a time.
 */
final class Parts {
    private final ColoringTask whole;
    private final Split split;
    private final List<ColoringTask> parts = new ArrayList<>();
    private final List<Coloring> colorings = new ArrayList<>();

    /** How many components have as many colors as the whole, which improves when the last of them does. */
    private int worstCount;

    Parts(ColoringTask whole, Split split) {
        this.whole = whole;
        this.split = split;
        for (int i = 0; i < split.partCount(); i++) {
            int index = i;
            IncumbentListener observer = new IncumbentListener(
                    (coloring, source) -> colored(index, coloring, source), bound -> bounded(index, bound));
            parts.add(whole.restrict(split.part(i), split.vertices(i), observer));
            colorings.add(parts.get(i).incumbent().coloring());
        }
        merge(GraphSearch.PRESOLVE);
    }

    List<ColoringTask> all() {
        return List.copyOf(parts);
    }

    /** Narrows a part's question to what matters for the whole, and tells whether any of it is left. */
    boolean isOpen(ColoringTask part) {
        int othersUpper = 0;
        int othersLower = 0;
        if (split.isJoin()) {
            othersUpper = parts.stream()
                            .map(ColoringTask::incumbent)
                            .mapToInt(Incumbent::upperBound)
                            .sum()
                    - part.incumbent().upperBound();
            othersLower = parts.stream()
                            .map(ColoringTask::incumbent)
                            .mapToInt(Incumbent::lowerBound)
                            .sum()
                    - part.incumbent().lowerBound();
        }
        part.incumbent()
                .narrow(
                        whole.incumbent().goal() - othersUpper,
                        whole.incumbent().cutoff() - othersLower);
        return !whole.incumbent().isSettled() && !part.incumbent().isSettled();
    }

    private void colored(int index, Coloring coloring, String source) {
        boolean wasWorst =
                colorings.set(index, coloring).colorCount() == whole.incumbent().upperBound();
        if (split.isJoin() || (wasWorst && --worstCount == 0)) {
            merge(source);
        }
    }

    private void merge(String source) {
        whole.incumbent().offer(split.merge(colorings), source);
        worstCount = (int) colorings.stream()
                .filter(coloring -> coloring.colorCount() == whole.incumbent().upperBound())
                .count();
    }

    /** The part's incumbent does not hold the new bound yet. */
    private void bounded(int index, LowerBound bound) {
        if (!split.isJoin()) {
            whole.incumbent().raise(bound.lift(split.vertices(index)));
            return;
        }
        List<LowerBound> certified = new ArrayList<>();
        List<LowerBound> best = new ArrayList<>();
        for (ColoringTask part : parts) {
            boolean news = best.size() == index;
            certified.add(
                    news && bound.proof() != null ? bound : part.incumbent().certified());
            best.add(
                    news && bound.isBetterThan(part.incumbent().bound())
                            ? bound
                            : part.incumbent().bound());
        }
        whole.incumbent().raise(sum(certified));
        whole.incumbent().raise(sum(best));
    }

    /**
     * Adds up the bounds of the parts of a join. The sum is credited to the source of its least firm term, and to a
     * clique only if all terms are cliques.
     */
    private LowerBound sum(List<LowerBound> terms) {
        List<Proof.Subgraph> proofs = new ArrayList<>();
        LowerBound named = terms.get(0);
        int value = 0;
        for (int i = 0; i < terms.size(); i++) {
            LowerBound term = terms.get(i);
            value += term.value();
            if (term.proof() != null) {
                proofs.add(new Proof.Subgraph(split.vertices(i), Objects.requireNonNull(term.proof())));
            }
            if (term.firmness() < named.firmness() || named.source().equals(LowerBound.CLIQUE)) {
                named = term;
            }
        }
        Proof proof = proofs.size() == terms.size() ? new Proof.Join(proofs) : null;
        return new LowerBound(value, named.source(), named.floatingPoint(), proof);
    }
}

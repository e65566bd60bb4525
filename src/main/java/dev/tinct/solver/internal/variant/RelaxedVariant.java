package dev.tinct.solver.internal.variant;

import dev.tinct.control.Budget;
import dev.tinct.graph.ColorSets;
import dev.tinct.model.ConflictProblem;
import dev.tinct.solver.Backend;
import dev.tinct.solver.Method;
import dev.tinct.solver.VariantResult.Relaxation;
import dev.tinct.solver.internal.formulation.ConflictSearch;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.variant.weighted.VertexOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The relaxed method for lists or a capacity with a given number of colors. If those colors are too few, it looks for
 * the assignment with the lightest conflicts that still obeys the lists and the capacity.
 */
final class RelaxedVariant {
    /**
     * The work of the variant's own search. More proves more often that the colors are too few, and delays the rest.
     */
    private static final long OWN_WORK = 400 * Budget.WORK_PER_MILLISECOND;

    /**
     * The most by which the colors may outnumber the vertices, since the searches keep an array entry for each color.
     */
    private static final int MOST_SPARE_COLORS = 1_000_000;

    private final VariantTerms terms;
    private final VariantRun run;
    private final VariantIncumbent incumbent;
    private final int limit;
    private final ConflictProblem problem;
    private final ConflictSearch search;
    private volatile boolean modelProved;

    RelaxedVariant(VariantTerms terms, VariantRun run) {
        this.terms = terms;
        this.run = run;
        incumbent = run.incumbent();
        limit = run.limit().orElseThrow();
        Loads capacity = terms.capacity();
        boolean binds = capacity != null && capacity.max() < capacity.total();
        Settings settings = run.settings().withMethod(Method.RELAXED);
        problem = new ConflictProblem(
                terms.graph(),
                Math.min(limit, terms.usefulColors()),
                settings.conflictWeights(),
                terms.lists(),
                capacity != null && binds ? capacity.weights() : null,
                capacity != null && binds ? capacity.max() : 0);
        search = new ConflictSearch(problem, run.journal(), settings, this::take, this::refute);
    }

    static boolean serves(VariantTerms terms, OptionalInt limit, Method method) {
        return method == Method.RELAXED && limit.isPresent() && terms.kind() == VariantTerms.Kind.COLORING;
    }

    void search() {
        Budget budget = run.wholeBudget();
        boolean possible = mayHaveAssignment();
        if (possible) {
            search.anneal(budget);
        }
        if (run.needsReduction() || !possible) {
            terms.rules().search(run);
        } else if (!incumbent.isSettled() && !budget.isExhausted()) {
            decideBriefly(budget.withWorkLimit(OWN_WORK));
        }
        if (possible) {
            incumbent.answer().ifPresent(colors -> search.offer(firstColors(colors), "search"));
            int[] busiest = VertexOrder.falling(VertexOrder.all(terms.graph().vertexCount()), terms.graph()::degree);
            boolean symmetric = terms.lists() == null && run.settings().presolve();
            search.run(Arrays.copyOf(busiest, symmetric ? problem.colors() : 0), budget);
        }
    }

    /** Tells whether the colors may hold the vertices at all, and are few enough for the searches. */
    private boolean mayHaveAssignment() {
        int n = terms.graph().vertexCount();
        if (problem.colors() - n > MOST_SPARE_COLORS) {
            run.warn("the colors' numbers are too large for a search of the fewest conflicts");
            return false;
        }
        Loads capacity = terms.capacity();
        return IntStream.range(0, n).allMatch(v -> terms.leastSpan(v) <= limit)
                && (capacity == null || capacity.leastClasses(v -> 1) <= limit);
    }

    private void decideBriefly(Budget share) {
        VariantIncumbent found = run.nested(terms.rules(), run.limit(), share, true);
        found.answer().ifPresent(colors -> incumbent.offer(colors, "search"));
        incumbent.raise(found.lowerBound(), found.provedBy());
        if (found.isRefuted()) {
            // A contradiction that was cut short may not be minimal.
            incumbent.refute(found.provedBy(), share.isExhausted() ? new int[0] : found.contradiction());
        }
    }

    private void take(int[] assignment, String source) {
        if (problem.conflicts(assignment).isEmpty()) {
            incumbent.offer(VariantRules.numbered(assignment), source);
        }
    }

    private void refute() {
        modelProved = true;
        if (!incumbent.isRefuted()) {
            incumbent.raise(limit + 1L, ConflictSearch.MODEL);
        }
    }

    private static int[] firstColors(ColorSets colors) {
        return IntStream.range(0, colors.vertexCount()).map(colors::first).toArray();
    }

    boolean restsOnFloatingPoint() {
        return modelProved && run.settings().backend() == Backend.SCIP;
    }

    Optional<Relaxation> result() {
        return search.best()
                .map(best -> new Relaxation(VariantRules.numbered(best), problem.conflicts(best), search.isSettled()));
    }
}

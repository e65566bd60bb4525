package dev.tinct.solver.internal.variant;

import dev.tinct.control.Budget;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.solver.internal.explain.Shrinker;
import dev.tinct.solver.internal.variant.VariantTerms.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Searches a variant that combines several rules. Each rule alone is a relaxation, whose own search gives a lower bound
 * and a starting point. First fit and tabu search look for solutions. Beside them, the engine solves the exact model of
 * {@link ColorTypes}.
 */
final class CombinedSearch {
    /** The work of shrinking a contradiction, beyond that of the search. More makes hard ones minimal, and later. */
    private static final long SHRINK_WORK = 3_000 * Budget.WORK_PER_MILLISECOND;

    private final VariantTerms terms;
    private final VariantRules rules;
    private final VariantRun run;
    private final VariantIncumbent incumbent;
    private final Graph graph;
    private final Kind kind;

    /** The relaxations that are still open. */
    private final List<VariantRules> relaxations = new ArrayList<>();

    /** The colors from which tabu search starts while there is no solution; -1 stands for none. */
    private IntUnaryOperator start = v -> -1;

    CombinedSearch(VariantTerms terms, VariantRules rules, VariantRun run) {
        this.terms = terms;
        this.rules = rules;
        this.run = run;
        incumbent = run.incumbent();
        graph = terms.graph();
        kind = terms.kind();
    }

    void search() {
        if (refutesByOneVertex()) {
            return;
        }
        fit(this::priority);
        if (kind == Kind.EQUITABLE) {
            new EvenFit(terms).first(incumbent.lowerBound(), run).ifPresent(colors -> offer(colors, EvenFit.NAME));
        }
        if (run.isOpen()) {
            if (kind != Kind.COLORING) {
                relaxations.add(terms.parts().get(0));
            }
            relaxations.addAll(
                    terms.restricted(vertices().filter(v -> terms.demand(v) > 0).toArray())
                            .asColoring()
                            .parts());
            run.sideBySide(this::improve, graph, this::prove);
        }
        if (incumbent.isRefuted() && run.explains()) {
            incumbent.refute(incumbent.provedBy(), contradiction());
        }
    }

    /** Takes the bounds that single vertices and the total weight give, and tells whether a vertex has no solution. */
    private boolean refutesByOneVertex() {
        Loads capacity = terms.capacity();
        long span = 0;
        for (int v = 0; v < graph.vertexCount(); v++) {
            span = Math.max(span, terms.leastSpan(v));
            if (span > run.limit().orElse(Integer.MAX_VALUE)) {
                boolean heavy = capacity != null && capacity.weights()[v] > capacity.max();
                incumbent.refute(heavy ? CapacityColoring.NAME : terms.isListed(v) ? ListColoring.NAME : "trivial", v);
                return true;
            }
        }
        if (kind == Kind.MAX_COLORING) {
            incumbent.raise(Arrays.stream(terms.numbers()).max().orElse(0), "trivial");
        } else {
            incumbent.raise(span, terms.lists() == null ? "trivial" : ListColoring.NAME);
            incumbent.raise(capacity == null ? 0 : capacity.leastClasses(terms::demand), CapacityColoring.NAME);
        }
        return false;
    }

    private long priority(int v) {
        Loads capacity = terms.capacity();
        return terms.numbers().length > 0 ? terms.numbers()[v] : capacity == null ? 0 : capacity.weights()[v];
    }

    private void fit(IntToLongFunction priority) {
        GreedyFit.color(terms, priority).ifPresent(colors -> offer(colors, GreedyFit.NAME));
    }

    /** Offers colors to the incumbent if they obey all rules and improve on it. */
    private void offer(ColorSets colors, String source) {
        boolean asked = run.limit().isEmpty()
                || kind != Kind.EQUITABLE
                || rules.limitFault(colors, run.limit().getAsInt()).isEmpty();
        if (asked
                && rules.cost(colors) < incumbent.upperBound()
                && rules.fault(colors).isEmpty()) {
            incumbent.offer(colors, source);
        }
    }

    private void improve(long work) {
        relaxations.removeIf(relaxation -> run.isOpen() && settles(relaxation, work));
        if (kind == Kind.EQUITABLE) {
            balance(work);
        } else if (kind == Kind.COLORING
                || (kind == Kind.MAX_COLORING && incumbent.best().isEmpty())) {
            descend(work);
        }
    }

    /** Searches a relaxation for a while, takes what it found, and tells whether it has no more to give. */
    private boolean settles(VariantRules relaxation, long work) {
        OptionalInt limit = relaxation instanceof EquitableColoring ? OptionalInt.empty() : run.limit();
        VariantIncumbent found = run.nested(relaxation, limit, run.budget().withWorkLimit(work));
        boolean sameCost = kind != Kind.MAX_COLORING || relaxation instanceof MaxColoring;
        incumbent.raise(sameCost ? found.lowerBound() : 0, found.provedBy());
        if (found.isRefuted()) {
            incumbent.refute(found.provedBy());
        }
        found.best()
                .filter(colors -> colors.vertexCount() == graph.vertexCount() && run.isOpen())
                .ifPresent(colors -> {
                    offer(colors, "relaxation");
                    fit(v -> -colors.first(v));
                    start = relaxation instanceof ListColoring || terms.lists() == null ? colors::first : start;
                });
        return found.isSettled() || (!sameCost && found.best().isPresent());
    }

    /**
     * Asks tabu search for one color less for as long as that succeeds. Without a solution, it starts from ample
     * colors.
     */
    private void descend(long work) {
        long ample = terms.listSpan() + 2 * incumbent.lowerBound() + 1;
        ample = kind == Kind.COLORING ? ample : terms.usefulColors();
        boolean improved = true;
        while (improved) {
            long k = incumbent.best().isPresent() || run.limit().isPresent() ? incumbent.target() : ample;
            improved = reaches(Math.min(k, terms.usefulColors()), work) && kind == Kind.COLORING;
        }
    }

    /** Tries numbers of classes ever further above the bound, and then the one below the best. */
    private void balance(long work) {
        long highest = Math.min(incumbent.target(), terms.usefulColors());
        long lowest = run.limit().isPresent() ? highest : incumbent.lowerBound();
        for (long stride = 1; lowest + stride - 1 < highest; stride *= 2) {
            if (reaches(lowest + stride - 1, work / stride)) {
                return;
            }
        }
        reaches(highest, work);
    }

    private boolean reaches(long colors, long work) {
        IntUnaryOperator from =
                incumbent.best().<IntUnaryOperator>map(best -> best::first).orElse(start);
        return LoadTabuSearch.improves(run, terms, (int) colors, from, work);
    }

    /** Has the engine decide one number of colors after another, or minimize the cost of max-coloring. */
    private void prove(int threads, Budget budget) {
        for (int last = -1, k = nextQuestion(); k != last && !budget.isExhausted(); last = k, k = nextQuestion()) {
            ColorTypes types = new ColorTypes(terms, k);
            if (!types.fits()) {
                run.warn("this problem is too large for branch-and-price, so it may stay open");
                return;
            }
            EngineSearch engine = new EngineSearch(run, types.problem(), threads, types::colorsOf).identifiedBy(k);
            if (kind == Kind.MAX_COLORING) {
                engine.minimize(types::columnsOf, new double[0], budget);
            } else if (engine.refutes(k, budget)) {
                if (k == terms.usefulColors() || (run.limit().isPresent() && kind == Kind.EQUITABLE)) {
                    incumbent.refute(EngineSearch.NAME);
                } else {
                    incumbent.raise(k + 1L, EngineSearch.NAME);
                }
            }
        }
    }

    /**
     * Returns the number of colors to decide next. That is found by bisection, except in equitable coloring: there k
     * colors may suffice where k + 1 do not, so it goes up from the lower bound.
     */
    private int nextQuestion() {
        long lower = incumbent.lowerBound();
        long k;
        if (run.limit().isPresent()) {
            k = run.limit().getAsInt();
        } else if (kind == Kind.EQUITABLE && lower < graph.vertexCount()) {
            k = lower;
        } else {
            k = kind == Kind.MAX_COLORING || incumbent.best().isEmpty()
                    ? terms.usefulColors()
                    : (lower + incumbent.target()) / 2;
        }
        return (int) Math.max(1, Math.min(k, terms.usefulColors()));
    }

    /**
     * Returns a small set of vertices that has no solution. The rule of equal class sizes is left out, because a
     * subgraph may break it where the whole graph does not. If the other rules can be met, the set is empty.
     */
    private int[] contradiction() {
        VariantTerms hereditary = kind == Kind.MULTICOLORING ? terms : terms.asColoring();
        Budget budget =
                run.wholeBudget().withWorkLimit(SHRINK_WORK + run.budget().spent());
        if (kind == Kind.EQUITABLE
                && !run.nested(hereditary.rules(), run.limit(), budget).isRefuted()) {
            return new int[0];
        }
        Shrinker shrinker = new Shrinker(graph, vertices().toArray(), (rest, block, share) -> {
            VariantIncumbent found = run.nested(
                    hereditary.restricted(rest).rules(),
                    OptionalInt.of(run.limit().orElse(Integer.MAX_VALUE)),
                    share);
            return Shrinker.Finding.of(found.isRefuted(), found.answer().isPresent(), rest, block);
        });
        int[] vertices = shrinker.shrink(budget);
        if (!shrinker.isMinimal()) {
            run.warn("the contradiction may have vertices that it does not need");
        }
        return vertices;
    }

    private IntStream vertices() {
        return IntStream.range(0, graph.vertexCount());
    }
}

package dev.tinct.solver.internal.variant;

import dev.tinct.engine.Costs;
import dev.tinct.engine.IndependentSetPricer;
import dev.tinct.engine.SetProblem;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.solver.internal.variant.VariantTerms.Kind;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Coloring with a limit on the weight of each class, which is bin packing with conflicts. */
final class CapacityColoring implements VariantRules {
    static final String NAME = "capacity";

    private final Graph graph;
    private final Loads loads;
    private final VariantTerms terms;

    CapacityColoring(Graph graph, Loads loads) {
        this.graph = graph;
        this.loads = loads;
        terms = VariantTerms.of(graph, Kind.COLORING).withCapacity(loads.weights(), loads.max());
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public Optional<String> ownFault(ColorSets colors) {
        return colors.blocks().stream()
                .filter(block -> loads.of(block.vertices()) > loads.max())
                .map(block -> "the class of vertex " + name(block.vertices()[0]) + " weighs "
                        + loads.of(block.vertices()) + ", but the capacity is " + loads.max())
                .findFirst();
    }

    @Override
    public void search(VariantRun run) {
        VariantIncumbent incumbent = run.incumbent();
        int n = graph.vertexCount();
        OptionalInt tooHeavy = IntStream.range(0, n)
                .filter(v -> loads.weights()[v] > loads.max())
                .findFirst();
        if (tooHeavy.isPresent()) {
            incumbent.refute(NAME, tooHeavy.getAsInt());
            return;
        }
        incumbent.raise(loads.leastClasses(v -> 1), NAME);
        firstFit(v -> loads.weights()[v], run);
        SetProblem problem = SetProblem.covering(n, Costs.UNIT, () -> loads.restrict(IndependentSetPricer.of(graph)));
        run.sideBySide(
                work -> improve(run, work),
                graph,
                (threads, budget) -> new EngineSearch(run, problem, threads).minimize(shares(run), budget));
    }

    /**
     * Guesses the duals. If the best bound comes from the total weight, a vertex's dual is about its share of the
     * capacity.
     */
    private double[] shares(VariantRun run) {
        return run.incumbent().provedBy().equals(NAME)
                ? Arrays.stream(loads.weights())
                        .mapToDouble(weight -> (double) weight / (double) loads.max())
                        .toArray()
                : new double[0];
    }

    private void improve(VariantRun run, long work) {
        Coloring plain = run.relax(graph, work).coloring();
        if (run.isOpen()) {
            firstFit(v -> -plain.color(v), run);
        }
        boolean improved = true;
        while (improved) {
            ColorSets start = run.incumbent().best().orElseThrow();
            improved = LoadTabuSearch.improves(run, terms, (int) run.incumbent().target(), start::first, work);
        }
    }

    private void firstFit(IntToLongFunction priority, VariantRun run) {
        run.incumbent().offer(GreedyFit.color(terms, priority).orElseThrow(), GreedyFit.NAME);
    }
}

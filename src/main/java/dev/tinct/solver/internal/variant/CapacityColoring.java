package dev.tinct.solver.internal.variant;

import dev.tinct.engine.Costs;
import dev.tinct.engine.SetProblem;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Coloring with a limit on the weight of each class, which is bin packing with conflicts. */
public final class CapacityColoring implements VariantRules {
    private static final String NAME = "capacity";

    private final Graph graph;
    private final Loads loads;

    public CapacityColoring(Graph graph, long[] weights, long capacity) {
        this.graph = graph;
        loads = new Loads(weights, 0, capacity);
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
        long total = Arrays.stream(loads.weights()).sum();
        incumbent.raise(total == 0 ? 0 : (total - 1) / loads.max() + 1, NAME);
        firstFit(
                Comparator.<Integer>comparingLong(v -> -loads.weights()[v]).thenComparingInt(v -> -graph.degree(v)),
                run);
        SetProblem problem = SetProblem.covering(n, Costs.UNIT, () -> loads.pricer(graph));
        run.sideBySide(
                work -> improve(run, work),
                graph,
                (threads, budget) -> new EngineSearch(run, problem, threads).minimize(budget));
    }

    private void improve(VariantRun run, long work) {
        Coloring plain = run.relax(graph, work).coloring();
        firstFit(Comparator.comparingInt(plain::color), run);
        boolean improved = true;
        while (improved) {
            ColorSets start = run.incumbent().best().orElseThrow();
            improved = LoadTabuSearch.improves(
                    run, graph, loads, (int) run.incumbent().target(), start::first, work);
        }
    }

    /** Puts each vertex in turn into the first class with room and no neighbor. A tree finds the classes with room. */
    private void firstFit(Comparator<Integer> order, VariantRun run) {
        int n = graph.vertexCount();
        int leaves = 2 * Integer.highestOneBit(Math.max(1, n));
        long[] room = new long[2 * leaves];
        Arrays.fill(room, loads.max());
        int[] color = new int[n];
        int[] blockedFor = new int[leaves + 1];
        Arrays.fill(color, leaves);
        Arrays.fill(blockedFor, -1);
        for (int v : IntStream.range(0, n).boxed().sorted(order).toList()) {
            Arrays.stream(graph.neighbors(v)).forEach(u -> blockedFor[color[u]] = v);
            int at = 1;
            while (at < leaves || room[at] < loads.weights()[v] || blockedFor[at - leaves] == v) {
                boolean descends = at < leaves && room[at] >= loads.weights()[v];
                at = descends ? 2 * at : (at + 1) >> Integer.numberOfTrailingZeros(at + 1);
            }
            color[v] = at - leaves;
            room[at] -= loads.weights()[v];
            for (at /= 2; at > 0; at /= 2) {
                room[at] = Math.max(room[2 * at], room[2 * at + 1]);
            }
        }
        run.incumbent().offer(ColorSets.of(Coloring.of(color)), "first-fit");
    }
}

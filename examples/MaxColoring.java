package examples;

import dev.tinct.control.Budget;
import dev.tinct.engine.*;
import dev.tinct.graph.*;
import dev.tinct.io.*;
import dev.tinct.mwis.*;
import dev.tinct.solver.ColoringSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.*;
import java.util.function.Consumer;
import java.util.stream.*;

/**
 * Max-coloring: a class costs its heaviest vertex. For each level of cost, pricing is a heaviest independent set among
 * the vertices that cost no more. How many classes reach each level decides the cost, so that is what to branch on.
 */
public final class MaxColoring implements Pricer {
    private static final ColoringSolver PLAIN =
            ColoringSolver.builder().threads(1).build();

    /** Counts the classes that cost at least this. */
    record AtLeast(long level) implements Quantity {
        @Override
        public int of(Column column) {
            return column.cost() >= level ? 1 : 0;
        }
    }

    private final BitGraph graph;
    private final long[] costs;
    private final long[] levels;

    private MaxColoring(BitGraph graph, long[] costs, long[] levels) {
        this.graph = graph;
        this.costs = costs;
        this.levels = levels;
    }

    /** Splits the vertices into independent sets of least total cost. No vertex cost may be negative. */
    public static Result solve(Graph graph, long[] costs, Budget budget) {
        long[] levels = Arrays.stream(costs).sorted().distinct().toArray();
        MaxColoring pricer = new MaxColoring(BitGraph.of(graph), costs, levels);
        List<AtLeast> counts = Arrays.stream(levels).mapToObj(AtLeast::new).toList();
        List<Constraint> cuts = new ArrayList<>();
        double[] duals = new double[costs.length];
        MwisSolver cliques = MwisSolver.of(pricer.graph.complement());
        for (int i = 0; i < levels.length; i++) { // The vertices from a level up need so many classes by themselves.
            long level = levels[i];
            long[] dear =
                    Arrays.stream(costs).map(cost -> cost >= level ? 1 : -1).toArray();
            Budget share = budget.withWorkLimit(500 * Budget.WORK_PER_MILLISECOND / levels.length);
            for (int v : cliques.maximum(dear, share).best().vertices()) {
                duals[v] += (double) (level - (i == 0 ? 0 : levels[i - 1]));
            }
            Graph part = graph.induced(
                    IntStream.range(0, dear.length).filter(v -> dear[v] > 0).toArray());
            cuts.add(Constraint.atLeast(counts.get(i), PLAIN.solve(part, share).lowerBound()));
        }
        Hints hints = new Hints().offerDuals(duals);
        Set<List<Long>> tried = new HashSet<>();
        Consumer<List<Long>> fit = classes -> {
            if (tried.add(classes)) hints.offerSolution(pricer.fit(graph, classes, budget));
        };
        fit.accept(cuts.stream().map(Constraint::min).toList());
        SetProblem problem = SetProblem.covering(costs.length, Costs.INTEGER, () -> pricer)
                .withBranching(lp -> counts)
                .withCuts(lp -> {
                    if (counts.stream()
                            .map(count -> count.total(lp))
                            .allMatch(sum -> Math.abs(sum - Math.rint(sum)) < 1e-6)) {
                        fit.accept(counts.stream()
                                .map(count -> Math.round(count.total(lp)))
                                .toList());
                    }
                    return cuts;
                });
        return BranchAndPrice.builder().build().solve(problem, budget, hints);
    }

    /** Tries for just so many classes from each level up. A new vertex for each class keeps the dear ones out. */
    private List<Column> fit(Graph edges, List<Long> classes, Budget budget) {
        int n = costs.length;
        int k = classes.stream().mapToInt(Long::intValue).max().orElse(0);
        GraphBuilder barred = Graph.builder(n + k);
        for (int v = 0; v < n + k; v++) {
            for (int u : v < n ? edges.neighbors(v) : new int[0]) barred.addEdge(v, u);
            int first =
                    v < n ? classes.get(Arrays.binarySearch(levels, costs[v])).intValue() : v - n + 1;
            for (int c = first; c < k; c++) barred.addEdge(v, n + c);
        }
        Budget brief = budget.withWorkLimit(100 * Budget.WORK_PER_MILLISECOND);
        return Stream.of(PLAIN.decide(barred.build(), k, brief)
                        .result()
                        .coloring()
                        .classes())
                .map(set -> Arrays.stream(set).filter(v -> v < n).toArray())
                .filter(set -> set.length > 0)
                .map(set -> Column.of((double) cost(set), set))
                .toList();
    }

    @Override
    public List<Column> guess(PricingProblem problem) {
        int count = 2 + 20 / levels.length;
        long moves = 100L + 3_000 / levels.length;
        List<Column> support = problem.support();
        Search nearSupport = (solver, weights, floor, level) -> {
            List<long[]> starts = support.stream()
                    .filter(set -> set.cost() == level)
                    .limit(2)
                    .map(set -> Bits.of(costs.length, set.rows()))
                    .toList();
            return solver.localSearch(weights, floor, count, starts, moves, problem.budget());
        };
        return search(problem, nearSupport).columns().stream()
                .map(set -> Column.of((double) cost(set.rows()), set.rows()))
                .toList();
    }

    @Override
    public Pricing price(PricingProblem problem) {
        return search(problem, (solver, weights, floor, level) -> solver.above(weights, floor, 3, problem.budget()));
    }

    @Override
    public Optional<List<Column>> list(PricingProblem problem, int limit) {
        long[] room = {limit};
        Pricing all = search(problem, (solver, weights, floor, level) -> {
            MwisResult sets = solver.enumerate(weights, floor, (int) Math.max(1, room[0]), problem.budget());
            room[0] -= sets.isExact() ? sets.sets().size() : limit + 1;
            return sets;
        });
        return room[0] < 0
                ? Optional.empty()
                : Optional.of(all.columns().stream()
                        .filter(set -> set.cost() == cost(set.rows()))
                        .toList());
    }

    private interface Search {
        MwisResult run(MwisSolver solver, long[] weights, long floor, long level);
    }

    /** Searches each level, in the graph as branching has changed it. A group's weight stands on its first vertex. */
    private Pricing search(PricingProblem problem, Search search) {
        Groups groups = problem.groups();
        MwisSolver.Builder builder = MwisSolver.builder(graph);
        for (int g = 0; g < groups.count(); g++) {
            int[] members = groups.rows(g);
            Arrays.stream(members).skip(1).forEach(v -> builder.join(members[0], v));
            Arrays.stream(groups.separatedFrom(g)).forEach(h -> builder.separate(members[0], groups.rows(h)[0]));
        }
        MwisSolver solver = builder.build();
        List<Column> columns = new ArrayList<>();
        long[] byGroup = problem.weights();
        long[] weights = new long[costs.length];
        long bonus = 0;
        long gainBound = problem.threshold();
        for (long level : levels) {
            for (int g = 0; g < byGroup.length; g++) {
                weights[groups.rows(g)[0]] = cost(groups.rows(g)) <= level ? byGroup[g] : -1;
            }
            bonus += problem.quantityWeights().getOrDefault(new AtLeast(level), 0L);
            long charge = problem.scaled((double) level) - bonus;
            MwisResult result = search.run(solver, weights, Math.max(-1, problem.threshold() + charge), level);
            result.sets().stream()
                    .filter(set -> set.vertices().length > 0)
                    .forEach(set -> columns.add(Column.of((double) level, set.vertices())));
            gainBound = Math.max(gainBound, result.upperBound() - charge);
        }
        return new Pricing(columns, gainBound);
    }

    private long cost(int[] set) {
        long cost = 0;
        for (int v : set) cost = Math.max(cost, costs[v]);
        return cost;
    }

    /** Solves a graph file whose vertex weights are the costs, within so many seconds if they are given. */
    public static void main(String[] args) throws IOException {
        long start = System.nanoTime();
        Budget budget = args.length > 1 ? Budget.of(Duration.parse("PT" + args[1] + "S")) : Budget.unlimited();
        InputGraph input =
                GraphReader.read(Path.of(args[0]), ReadOptions.defaults().withVertexWeights());
        long[] costs = input.weights();
        if (Arrays.stream(costs).allMatch(cost -> cost == 1)) {
            System.err.println("Every vertex weighs 1, so this is plain coloring. Give lines n VERTEX WEIGHT.");
        }
        Result result = solve(input.graph(), costs, budget);
        List<Integer> colored = new ArrayList<>();
        for (Column set : result.solution()) {
            Graph part = input.graph().induced(set.rows());
            check(part.edgeCount() == 0 && Arrays.stream(set.rows()).allMatch(v -> costs[v] <= set.cost()));
            Arrays.stream(set.rows()).forEach(colored::add);
            System.out.printf(
                    "cost %.0f: %s%n",
                    set.cost(),
                    Arrays.stream(set.rows()).mapToObj(input.graph()::name).toList());
        }
        check(colored.isEmpty() || Set.copyOf(colored).size() == costs.length);
        System.out.println(result.statistics());
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(Locale.ROOT, "status=%s cost=%.0f ", result.status(), result.cost());
        System.out.printf(Locale.ROOT, "bound=%.0f seconds=%.2f%n", result.lowerBound(), seconds);
    }

    private static void check(boolean holds) {
        if (!holds) throw new AssertionError("the solution does not fit the file");
    }
}

package dev.tinct.engine.internal.bitset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.control.internal.Controls;
import dev.tinct.engine.IndependentSetPricer;
import dev.tinct.engine.internal.CertifiedCover;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.state.BestSolution;
import dev.tinct.engine.internal.state.EffortCounters;
import dev.tinct.engine.internal.state.EngineParts;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import dev.tinct.engine.internal.tree.Pair;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.Step;
import dev.tinct.engine.internal.tree.Tree;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.io.GraphReader;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.testing.Draws;
import dev.tinct.testing.TestGraphs;
import java.io.IOException;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A known optimal coloring watches the certified tree that asks for as many colors. Until the tree finds one, some open
 * node must stand for it, and below an enumeration the list must keep each of its classes.
 */
class ColoringWatchTest {
    private int checks;
    private int listChecks;

    @Test
    void noStepLosesAColoringOfARandomGraph() {
        Draws.forSeeds("coloring, watched", 25, random -> {
            Graph graph = TestGraphs.random(random.nextInt(35, 60), random.nextDouble(0.4, 0.8), random.nextLong());
            watch(graph, Draws.parameters(random).with("list.exact-cover", false));
        });
        assertThat(listChecks).isPositive().isLessThan(checks);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DSJC125.5", "DSJC125.9", "queen8_8"})
    void noStepLosesAColoringOfAPublicGraph(String name) throws IOException {
        watch(
                GraphReader.read(TestGraphs.folder("TINCT_DIMACS").resolve(name + ".col")),
                Parameters.defaults().with("list.exact-cover", false));
        assertThat(listChecks).isPositive();
    }

    private void watch(Graph graph, Parameters parameters) {
        ColoringResult optimum = ColoringSolver.builder().threads(1).build().solve(graph);
        int k = optimum.upperBound();
        EngineModel model = EngineModel.certifiedCover(graph.vertexCount(), () -> IndependentSetPricer.of(graph));
        Budget budget = Budget.unlimited();
        BestSolution host =
                new BestSolution(model, new EffortCounters(1, Controls.of(parameters, budget, 100)), changed -> {});
        Node root = Node.root(0);
        IdentityHashMap<Node, List<long[]>> holders = new IdentityHashMap<>();
        holders.put(
                root,
                Arrays.stream(optimum.coloring().classes())
                        .map(set -> Bits.of(graph.vertexCount(), set))
                        .toList());
        Tree tree = new Tree(k + 1, List.of(root), (node, outcome) -> {
            List<long[]> cover = holders.remove(node);
            if (cover != null && host.upperBound() > k) {
                follow(graph, node, cover, outcome, holders);
            }
        });
        new CertifiedCover(graph.vertexCount(), () -> IndependentSetPricer.of(graph), host, EngineParts.DEFAULT, 1)
                .helper(budget)
                .finish(tree);
        assertThat(host.lowerBound()).isLessThanOrEqualTo(k);
    }

    private void follow(
            Graph graph, Node node, List<long[]> held, NodeOutcome outcome, Map<Node, List<long[]>> holders) {
        checks++;
        assertThat(outcome.children())
                .as("the children of a node that stands for a coloring")
                .hasSize(2);
        Grouping groups = new Grouping(graph.vertexCount(), node.pairs());
        List<long[]> cover = outcome.steps().get(0) instanceof Step.Enumerate
                ? held.stream()
                        .map(set -> maximal(set, graph, groups, node.pairs()))
                        .toList()
                : held;
        if (outcome.children().get(0).warmStart() instanceof ListLp lp) {
            listChecks++;
            assertThat(cover)
                    .allMatch(set -> IntStream.range(0, lp.list().size())
                            .anyMatch(i -> Arrays.equals(lp.list().bits(i), set)));
        }
        Pair pair = ((Step.Branch) outcome.steps().get(outcome.steps().size() - 1)).pair();
        boolean together = cover.stream().anyMatch(set -> Bits.get(set, pair.first()) && Bits.get(set, pair.second()));
        holders.put(
                outcome.children().get(together ? 0 : 1),
                together ? cover.stream().map(set -> cutDown(set, pair, groups)).toList() : cover);
    }

    private static long[] maximal(long[] set, Graph graph, Grouping groups, List<PairDecision> decisions) {
        long[] grown = set;
        for (int group = 0; group < groups.count(); group++) {
            long[] larger = grown.clone();
            Arrays.stream(groups.rows(group)).forEach(v -> Bits.set(larger, v));
            boolean fits = graph.induced(Bits.toArray(larger)).edgeCount() == 0
                    && decisions.stream()
                            .noneMatch(pair -> !pair.together()
                                    && Bits.get(larger, pair.first())
                                    && Bits.get(larger, pair.second()));
            grown = fits ? larger : grown;
        }
        return grown;
    }

    /** Once one set holds both groups, the others need neither. */
    private static long[] cutDown(long[] set, Pair pair, Grouping groups) {
        long[] rest = set.clone();
        if (Bits.get(set, pair.first()) != Bits.get(set, pair.second())) {
            IntStream.of(pair.first(), pair.second())
                    .flatMap(row -> Arrays.stream(groups.rows(groups.groupOf(row))))
                    .forEach(v -> Bits.clear(rest, v));
        }
        return rest;
    }
}

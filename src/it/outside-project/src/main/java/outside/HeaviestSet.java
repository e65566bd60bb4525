package outside;

import dev.tinct.engine.Groups;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.PricingProblem;
import dev.tinct.graph.Graph;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Answers one pricing question by a plain search for the heaviest set of groups without a conflict. */
final class HeaviestSet {
    private final Graph graph;
    private final PricingProblem problem;
    private final Groups groups;
    private final long[] weights;
    private final BitSet chosen = new BitSet();
    private int[] best = {};
    private long bestWeight;

    HeaviestSet(Graph graph, PricingProblem problem) {
        this.graph = graph;
        this.problem = problem;
        groups = problem.groups();
        weights = problem.weights();
    }

    Pricing find() {
        extend(IntStream.range(0, groups.count()).filter(g -> weights[g] > 0).toArray(), 0);
        return new Pricing(
                best.length == 0 ? List.of() : List.of(groups.column(1, best)), bestWeight - problem.scaled(1));
    }

    private void extend(int[] candidates, long weight) {
        if (weight > bestWeight) {
            bestWeight = weight;
            best = chosen.stream().toArray();
        }
        long rest = Arrays.stream(candidates).mapToLong(g -> weights[g]).sum();
        for (int i = 0; i < candidates.length && weight + rest > bestWeight; i++) {
            int group = candidates[i];
            int[] compatible = Arrays.stream(candidates, i + 1, candidates.length)
                    .filter(other -> !conflict(group, other))
                    .toArray();
            chosen.set(group);
            extend(compatible, weight + weights[group]);
            chosen.clear(group);
            rest -= weights[group];
        }
    }

    private boolean conflict(int first, int second) {
        return Arrays.stream(groups.separatedFrom(first)).anyMatch(other -> other == second)
                || Arrays.stream(groups.rows(first))
                        .anyMatch(u -> Arrays.stream(groups.rows(second)).anyMatch(v -> graph.hasEdge(u, v)));
    }
}

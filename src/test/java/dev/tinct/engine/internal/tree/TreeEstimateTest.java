package dev.tinct.engine.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TreeEstimateTest {
    /**
     * A node closes once its decisions have gained 20. Separating gains 1, so the larger gains make the tree lopsided.
     */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void theEstimateFollowsTheShareOfNodesSolved(int gainOfJoining) {
        Tree tree = new Tree(1, List.of(Node.root(0)), Tree.Recorder.NONE);
        assertThat(tree.doneShare()).isZero();
        List<Double> estimates = new ArrayList<>();
        for (Node node = tree.take(); node != null; ) {
            int gain = node.pairs().stream()
                    .mapToInt(decision -> decision.together() ? gainOfJoining : 1)
                    .sum();
            List<Node> children = gain >= 20 ? List.of() : node.children(new Pair(0, node.depth() + 1));
            Node child = tree.finish(node, NodeOutcome.branched(List.of(), children));
            estimates.add(tree.doneShare());
            node = child != null ? child : tree.take();
        }
        for (int solved = estimates.size() / 4; solved < estimates.size(); solved++) {
            assertThat(estimates.get(solved)).isCloseTo((double) solved / estimates.size(), within(0.1));
        }
        assertThat(tree.doneShare()).isOne();
    }
}

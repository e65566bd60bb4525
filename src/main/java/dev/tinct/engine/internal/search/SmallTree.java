package dev.tinct.engine.internal.search;

import dev.tinct.control.Budget;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeChoice;
import dev.tinct.engine.internal.tree.Tree;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * Searches the solutions below a listed node for a heuristic. It goes depth first, with no cuts and no dives, and no
 * bound leaves it.
 */
final class SmallTree implements BiConsumer<Node, Budget> {
    private final SolveState state;
    private final NodeSolver solver;

    SmallTree(Workspace workspace) {
        state = workspace.state();
        solver = NodeRecipes.plain(workspace);
    }

    @Override
    public void accept(Node root, Budget budget) {
        Tree tree = new Tree(Double.POSITIVE_INFINITY, List.of(root), Tree.Recorder.NONE);
        tree.chooseBy(NodeChoice.DEPTH_FIRST);
        Node node = tree.take();
        while (node != null && !budget.isExhausted() && !state.isNeedless(tree)) {
            Node child = tree.finish(node, solver.solve(tree, node, budget));
            node = child != null ? child : tree.take();
        }
    }
}

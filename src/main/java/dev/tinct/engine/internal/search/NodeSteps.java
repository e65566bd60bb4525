package dev.tinct.engine.internal.search;

import dev.tinct.control.Budget;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.DualBound;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import dev.tinct.engine.internal.tree.Step;
import dev.tinct.engine.internal.tree.Tree;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** Takes a node through a list of steps, until a bound prunes it or a step says what becomes of it. */
record NodeSteps(Workspace workspace, List<NodeStep> steps) implements NodeSolver {
    /** One thing that is done at a node that is still open. */
    interface NodeStep {
        /** Returns what becomes of the node, or nothing if the next step should follow. */
        Optional<NodeOutcome> take(ColumnGeneration lp, Budget budget);

        /** Returns a step that only works on the node. */
        static NodeStep of(BiConsumer<ColumnGeneration, Budget> work) {
            return (lp, budget) -> {
                work.accept(lp, budget);
                return Optional.empty();
            };
        }

        default NodeStep onlyIf(Predicate<ColumnGeneration> condition) {
            return (lp, budget) -> condition.test(lp) ? take(lp, budget) : Optional.empty();
        }
    }

    @Override
    public NodeOutcome solve(Tree tree, Node node, Budget budget) {
        SolveState state = workspace.state();
        NodeProblem problem = new NodeProblem(workspace, node, () -> state.cutoff(tree));
        try (ColumnGeneration lp = ColumnGeneration.open(problem, budget)) {
            for (Iterator<NodeStep> next = steps.iterator(); !problem.isPruned(); ) {
                if (budget.isExhausted() || state.isNeedless(tree)) {
                    return NodeOutcome.stopped(node.from(problem.bound()));
                }
                if (!next.hasNext()) {
                    return NodeOutcome.unproved(node.from(problem.bound()));
                }
                Optional<NodeOutcome> outcome = next.next().take(lp, budget);
                if (outcome.isPresent()) {
                    return outcome.get();
                }
            }
        }
        DualBound bound = problem.source().bound().proved();
        assert !state.model().isCertified() || bound.value() >= tree.cutoff();
        return NodeOutcome.closed(state.model().isCertified() ? List.of(new Step.Leaf(bound.weights())) : List.of());
    }
}

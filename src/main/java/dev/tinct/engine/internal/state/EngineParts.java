package dev.tinct.engine.internal.state;

import dev.tinct.engine.BranchingRule;
import dev.tinct.engine.OpenNode;
import dev.tinct.engine.Stabilization;
import dev.tinct.engine.internal.lp.LpSolver;
import dev.tinct.engine.internal.tree.Tree;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The parts of the engine that can be replaced. Where one is null, the parameters decide.
 *
 * @param lpSolvers wraps each LP solver, so that tests can make it fail
 * @param recorder hears of each node of a user's problem, so that tests can watch an optimum
 */
public record EngineParts(
        Supplier<? extends BranchingRule> branchingRules,
        @Nullable Comparator<OpenNode> nodeOrder,
        @Nullable Supplier<? extends Stabilization> stabilizations,
        UnaryOperator<LpSolver> lpSolvers,
        Tree.Recorder recorder) {

    public static final EngineParts DEFAULT =
            new EngineParts(BranchingRule::strong, null, null, solver -> solver, Tree.Recorder.NONE);

    public EngineParts withBranchingRules(Supplier<? extends BranchingRule> rules) {
        return new EngineParts(Objects.requireNonNull(rules), nodeOrder, stabilizations, lpSolvers, recorder);
    }

    public EngineParts withNodeOrder(Comparator<OpenNode> order) {
        return new EngineParts(branchingRules, Objects.requireNonNull(order), stabilizations, lpSolvers, recorder);
    }

    public EngineParts withStabilizations(Supplier<? extends Stabilization> supplier) {
        return new EngineParts(branchingRules, nodeOrder, Objects.requireNonNull(supplier), lpSolvers, recorder);
    }
}

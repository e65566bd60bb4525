package dev.tinct.engine.internal.branching;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Branch;
import dev.tinct.engine.BranchingProblem;
import dev.tinct.engine.BranchingRule;
import dev.tinct.engine.internal.state.SolveState;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Wraps one thread's branching rule, to time it and to check that it keeps its contract. */
public final class GuardedRule {
    private final BranchingRule rule;
    private final Controls controls;

    public GuardedRule(SolveState state) {
        this(
                Objects.requireNonNull(
                        state.parts().branchingRules().get(), "the supplier of branching rules gave null"),
                state.controls());
    }

    public GuardedRule(BranchingRule rule, Controls controls) {
        this.rule = rule;
        this.controls = controls;
    }

    /** Returns the index of the candidate that the rule takes. */
    public int choose(BranchingProblem node) {
        return controls.clock().time(Phase.BRANCHING, () -> indexOf(rule.choose(node), node));
    }

    /** Returns this number of trials, or 0 if strong branching is off. */
    public int trials(int affordable) {
        return controls.use(Param.STRONG_BRANCHING) ? affordable : 0;
    }

    @SuppressWarnings("ReferenceEquality") // A branch of another node may be equal to one of these.
    private static int indexOf(@Nullable Branch branch, BranchingProblem node) {
        List<Branch> candidates = node.candidates();
        for (int i = 0; i < candidates.size(); i++) {
            if (candidates.get(i) == branch) {
                return i;
            }
        }
        throw new IllegalArgumentException(
                "the branching rule must return one of the node's candidates, not " + branch);
    }

    /** Checks the length of a trial. */
    public static void requirePivots(int wanted) {
        if (wanted < 1 || wanted > BranchingProblem.MAX_PIVOTS) {
            throw new IllegalArgumentException(
                    "a trial has from 1 to " + BranchingProblem.MAX_PIVOTS + " pivots, not " + wanted);
        }
    }
}

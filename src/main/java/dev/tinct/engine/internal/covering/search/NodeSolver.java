package dev.tinct.engine.internal.covering.search;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.branching.BranchingRule;
import dev.tinct.engine.internal.branching.Grouping;
import dev.tinct.engine.internal.branching.PairCoverage;
import dev.tinct.engine.internal.branching.PairCoverage.Candidate;
import dev.tinct.engine.internal.covering.pool.PoolSolver;
import dev.tinct.engine.internal.covering.search.ColumnGeneration.Goal;
import dev.tinct.engine.internal.tree.LpSolution;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import dev.tinct.engine.internal.tree.Pair;
import dev.tinct.engine.internal.tree.Step;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Closes one node or branches on it. One thread uses an instance, for many nodes. */
final class NodeSolver {
    /** Pairs that strong branching tries at a node that needs pricing; each costs two solves of the master. */
    private static final int TRIALS = 4;

    private final Workspace workspace;
    private final GapEnumeration enumeration;
    private final BranchingRule branching = BranchingRule.create();
    private final PoolSolver poolSolver;

    /** The columns that a parent's LP used. */
    private record Inheritance(List<Column> columns) implements Node.WarmStart {}

    NodeSolver(Workspace workspace) {
        this.workspace = workspace;
        enumeration = new GapEnumeration(workspace);
        poolSolver = new PoolSolver(workspace::offer, workspace.controls());
    }

    /** Solves a node; the budget should be the same for every node, since it also meters the thread's work. */
    NodeOutcome solve(Node node, double cutoff, Budget budget) {
        Grouping groups = new Grouping(workspace.problem().rowCount(), node.decisions());
        if (PoolSolver.continues(node)) {
            return poolSolver.solveChild(node, groups, budget);
        }
        workspace.master().enter(groups, node.warmStart() instanceof Inheritance parent ? parent.columns() : List.of());
        workspace.master().lp().resetPenalty();
        ColumnGeneration generation = new ColumnGeneration(workspace, groups, Goal.PRUNE, () -> cutoff, budget);
        generation.run(workspace::offerRounded);
        if (generation.isPruned()) {
            return NodeOutcome.closed(List.of(new Step.Leaf(generation.bound().weights())));
        }
        if (budget.isExhausted() || workspace.host().cutoff() < cutoff) {
            return NodeOutcome.STOPPED;
        }
        LpSolution lp = generation.solution();
        if (lp != null && !lp.usesSlack() && enumeration.isWorthTrying(groups, budget)) {
            int k = (int) cutoff - 1;
            Optional<GapEnumeration.Listed> listed = enumeration.list(groups, lp, k, budget);
            if (listed.isPresent()) {
                return poolSolver.solveFirst(
                        node, groups, listed.get().step(), listed.get().pool(), k, budget);
            }
        }
        return branch(
                node, groups, lp, Math.max(node.bound(), generation.bound().value()), cutoff, budget);
    }

    private NodeOutcome branch(
            Node node, Grouping groups, @Nullable LpSolution lp, double bound, double cutoff, Budget budget) {
        Pair pair = lp == null
                ? groups.undecidedPair()
                : workspace
                        .controls()
                        .clock()
                        .time(Phase.BRANCHING, () -> Optional.ofNullable(choosePair(groups, lp, cutoff, budget)))
                        .orElse(null);
        if (pair == null) {
            return groups.count() > workspace.problem().maxSets()
                    ? NodeOutcome.closed(List.of())
                    : NodeOutcome.UNPROVED;
        }
        Inheritance inheritance = lp == null ? null : new Inheritance(lp.support());
        return NodeOutcome.branched(List.of(new Step.Branch(pair)), node.children(pair, bound, inheritance));
    }

    private @Nullable Pair choosePair(Grouping groups, LpSolution lp, double cutoff, Budget budget) {
        List<int[]> columns = lp.support().stream().map(Column::rows).toList();
        List<Candidate> candidates = new PairCoverage(groups, columns, lp.values()).fractional();
        if (candidates.isEmpty()) {
            return groups.undecidedPair();
        }
        double[] duals = new double[groups.rowCount()];
        for (int row = 0; row < duals.length; row++) {
            duals[groups.leader(groups.groupOf(row))] += lp.duals()[row];
        }
        double gap = Math.max(LpSolution.EPSILON, Math.min(cutoff - 1 - lp.objective(), 1 + Math.abs(lp.objective())));
        return branching.choose(
                candidates, duals, workspace.controls().use(Param.STRONG_BRANCHING) ? TRIALS : 1, decision -> {
                    // Without pricing a child's value is too high, so it says which pair is better and never that one
                    // closes.
                    workspace.master().enter(groups.with(List.of(decision)), lp.support());
                    LpSolution child = workspace.master().solve(budget);
                    double gain = child == null ? 0 : Math.max(0, child.objective() - lp.objective());
                    return gain / (gain + gap);
                });
    }
}

package dev.tinct.engine.internal.branching;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Branch;
import dev.tinct.engine.BranchingProblem;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.master.MasterTrials;
import dev.tinct.engine.internal.model.CostGrid;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeOutcome;
import dev.tinct.engine.internal.tree.Step;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The steps by which a node branches once its master is solved. One thread uses an instance. */
public final class NodeBranching {
    /** The candidates that are worth a trial. More make the tree smaller and its nodes dearer. */
    private static final int TRIALS = 24;

    /** The top of the tree decides most, so its nodes get more trials: this many, over their depth plus 3. */
    private static final int EARLY_TRIALS = 200;

    private final GuardedRule rule;

    public NodeBranching(GuardedRule rule) {
        this.rule = rule;
    }

    /** Branches so that the LP's solution is cut off, if it can be. */
    public Optional<NodeOutcome> onAFraction(ColumnGeneration lp, Budget budget) {
        MasterPoint point = lp.point();
        if (point == null || point.boxed()) {
            return Optional.empty();
        }
        Node node = lp.solved();
        List<Disjunction> candidates = lp.problem()
                .controls()
                .clock()
                .time(Phase.BRANCHING, () -> candidates(lp, node).fractional());
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        int chosen = rule.choose(new MasterQuestion(lp, point, List.copyOf(candidates), budget));
        return Optional.of(split(node, candidates.get(chosen), lp.problem().model()));
    }

    /** Branches in any way that makes progress. Below a list, a node with no branch left has one solution at most. */
    public Optional<NodeOutcome> onAnything(ColumnGeneration lp) {
        Node node = lp.solved();
        BranchCandidates candidates = candidates(lp, node);
        Disjunction branch = candidates.any();
        if (branch != null) {
            return Optional.of(split(node, branch, lp.problem().model()));
        }
        if (node.list() == null) {
            return Optional.empty();
        }
        lp.problem().state().offer(candidates.decided());
        return Optional.of(NodeOutcome.closed(List.of()));
    }

    private static BranchCandidates candidates(ColumnGeneration lp, Node node) {
        MasterPoint point = lp.point();
        MasterPoint none =
                new MasterPoint(node.bound(), new double[lp.master().rows().size()], Map.of(), true);
        NodeProblem problem = lp.problem();
        return new BranchCandidates(
                problem.model(), problem.restrictions(), problem.groups(), point == null ? none : point, node.list());
    }

    private static NodeOutcome split(Node node, Disjunction branch, EngineModel model) {
        List<Step> steps =
                model.isCertified() ? List.of(new Step.Branch(Objects.requireNonNull(branch.pair()))) : List.of();
        return NodeOutcome.branched(
                steps, List.of(node.child(branch.decision(true, model)), node.child(branch.decision(false, model))));
    }

    /** A node as the rule sees it. Its tableau is made for the first trial. */
    private final class MasterQuestion implements BranchingProblem {
        private final ColumnGeneration lp;
        private final MasterPoint point;
        private final List<Branch> candidates;
        private final Budget budget;
        private final double gap;
        private boolean prepared;
        private @Nullable MasterTrials tableau;

        MasterQuestion(ColumnGeneration lp, MasterPoint point, List<Branch> candidates, Budget budget) {
            this.lp = lp;
            this.point = point;
            this.candidates = candidates;
            this.budget = budget;
            CostGrid grid = lp.problem().grid();
            double room = Math.min(
                    grid.room(point.objective(), lp.problem().cutoff()), 1 + 0.1 * Math.abs(point.objective()));
            gap = Math.max(0, room) + 10 * grid.precision(point.objective());
        }

        @Override
        public List<Branch> candidates() {
            return candidates;
        }

        @Override
        public int depth() {
            return lp.problem().node().depth();
        }

        @Override
        public Map<Column, Double> solution() {
            return Collections.unmodifiableMap(point.support());
        }

        @Override
        public double gap() {
            return gap;
        }

        @Override
        public int suggestedTrials() {
            return rule.trials(TRIALS + EARLY_TRIALS / (depth() + 3));
        }

        @Override
        public double rise(Branch candidate, boolean upperSide, int pivots) {
            GuardedRule.requirePivots(pivots);
            if (!prepared) {
                tableau = lp.master().trials(gap, budget).orElse(null);
                prepared = true;
            }
            Disjunction branch = (Disjunction) candidate;
            return tableau == null ? 0 : tableau.gain(upperSide ? branch.up() : branch.down(), pivots);
        }
    }
}

package dev.tinct.engine.internal.bitset;

import dev.tinct.control.Budget;
import dev.tinct.engine.Branch;
import dev.tinct.engine.BranchingProblem;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.bitset.PairCoverage.Candidate;
import dev.tinct.engine.internal.branching.GuardedRule;
import dev.tinct.engine.internal.lp.TrialTableau;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.Pair;
import dev.tinct.engine.internal.tree.PairDecision;
import it.unimi.dsi.fastutil.objects.Object2DoubleMap;
import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Asks the branching rule for a pair at a node below a list. Most nodes are near the leaves, where a careful choice
 * saves little; the few near the root decide the size of the tree. So the number of trials follows the node's
 * <em>height</em>, an estimate of the levels below it: its gap divided by the LP's rise at a typical branch.
 */
final class ListBranching {
    /** The pairs tried at a leaf, and at most. More make the tree smaller and its nodes dearer. */
    private static final int MIN_TRIALS = 10;

    private static final int MAX_TRIALS = 400;

    /** Between those, the trials grow as this times the cube of the height. */
    private static final double TRIALS_PER_CUBE = 0.3;

    /** A trial uses this many sets for each group. With fewer it is faster, and overrates every rise. */
    private static final double SETS_PER_GROUP = 1.5;

    /** The share of the typical rise that the latest branch replaces. */
    private static final double LEARNING_RATE = 0.02;

    /** The height of a node before any branch has been seen. */
    private static final double FIRST_HEIGHT = 6;

    private final GuardedRule rule;
    private double typicalRise;

    ListBranching(GuardedRule rule) {
        this.rule = rule;
    }

    double height(ListLp lp) {
        return typicalRise > 0 ? lp.gap() / typicalRise : FIRST_HEIGHT;
    }

    /** Returns the pair that the rule takes, unless the LP holds none together fractionally. */
    Optional<Pair> choose(Node node, ListLp lp, ListLp.Support support, Budget budget) {
        List<Candidate> candidates =
                new PairCoverage(lp.groups(), support.sets(), support.values()).fractional(relativeDuals(lp));
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        ListQuestion question = new ListQuestion(node, lp, support, Collections.unmodifiableList(candidates), budget);
        Pair pair = candidates.get(rule.choose(question)).key();
        if (question.rises.containsKey(pair.decide(true)) && question.rises.containsKey(pair.decide(false))) {
            learn(
                    Math.sqrt(
                            question.rises.getDouble(pair.decide(true)) * question.rises.getDouble(pair.decide(false))),
                    lp.gap());
        }
        return Optional.of(pair);
    }

    /** A node as the rule sees it. Its tableau is made for the first trial. */
    private final class ListQuestion implements BranchingProblem {
        private final Node node;
        private final ListLp lp;
        private final ListLp.Support support;
        private final List<Branch> candidates;
        private final Budget budget;
        private final Object2DoubleMap<PairDecision> rises = new Object2DoubleOpenHashMap<>();
        private @Nullable TrialTableau tableau;

        ListQuestion(Node node, ListLp lp, ListLp.Support support, List<Branch> candidates, Budget budget) {
            this.node = node;
            this.lp = lp;
            this.support = support;
            this.candidates = candidates;
            this.budget = budget;
        }

        @Override
        public List<Branch> candidates() {
            return candidates;
        }

        @Override
        public int depth() {
            return node.depth();
        }

        @Override
        public Map<Column, Double> solution() {
            Map<Column, Double> values = new LinkedHashMap<>();
            for (int set = 0; set < support.values().length; set++) {
                if (support.sets().get(set).length > 0) {
                    values.merge(Column.of(1, support.sets().get(set)), support.values()[set], Double::sum);
                }
            }
            return values;
        }

        @Override
        public double gap() {
            return lp.gap();
        }

        @Override
        public int suggestedTrials() {
            return rule.trials((int) Math.min(MAX_TRIALS, MIN_TRIALS + TRIALS_PER_CUBE * Math.pow(height(lp), 3)));
        }

        @Override
        public double rise(Branch candidate, boolean upperSide, int pivots) {
            GuardedRule.requirePivots(pivots);
            if (tableau == null) {
                tableau = new TrialTableau(
                        lp.simplex(), (int) (SETS_PER_GROUP * lp.groups().count()), MAX_PIVOTS, budget);
            }
            Pair pair = ((Candidate) candidate).key();
            SetList list = lp.list();
            IntUnaryOperator holdsBoth = set -> list.holds(set, pair.first()) && list.holds(set, pair.second()) ? 1 : 0;
            double rise = tableau.gain(holdsBoth, upperSide, upperSide ? 1 : 0, lp.gap(), pivots, budget);
            rises.put(pair.decide(upperSide), rise);
            return rise / lp.gap();
        }
    }

    /** Updates the typical rise. A trial stops at the gap, so a node with a small gap is ignored. */
    private void learn(double rise, double gap) {
        if (gap > 2 * typicalRise) {
            typicalRise += (typicalRise > 0 ? LEARNING_RATE : 1) * (rise - typicalRise);
        }
    }

    private static double[] relativeDuals(ListLp lp) {
        long[] weights = lp.weighting().rowWeights();
        double heaviest = Math.max(1, Arrays.stream(weights).max().orElse(0));
        return Arrays.stream(weights).mapToDouble(weight -> weight / heaviest).toArray();
    }
}

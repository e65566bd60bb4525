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
 * Puts the question of how to branch below an enumeration. Most nodes are near the leaves, where care saves little; the
 * few near the root decide the size of the tree. So the effort follows a node's <em>height</em>: its gap, in gains of a
 * typical branch.
 */
final class PoolBranching {
    /** The pairs tried at a leaf, and at most. More make the tree smaller and its nodes dearer. */
    private static final int MIN_TRIALS = 10;

    private static final int MAX_TRIALS = 400;

    /** Between those, the trials grow as this times the cube of the height. */
    private static final double TRIALS_PER_CUBE = 0.3;

    /** The sets for each group that a trial may use. Fewer overrate every gain. */
    private static final double SETS_PER_GROUP = 1.5;

    /** The share of the typical gain that the latest branch replaces. */
    private static final double LEARNING_RATE = 0.02;

    /** The height of a node before any branch has been seen. */
    private static final double FIRST_HEIGHT = 6;

    private final GuardedRule rule;
    private double typicalGain;

    PoolBranching(GuardedRule rule) {
        this.rule = rule;
    }

    double height(PoolLp lp) {
        return typicalGain > 0 ? lp.gap() / typicalGain : FIRST_HEIGHT;
    }

    /** Returns the pair that the rule takes, unless the LP holds none together fractionally. */
    Optional<Pair> choose(Node node, PoolLp lp, PoolLp.Support support, Budget budget) {
        List<Candidate> candidates =
                new PairCoverage(lp.groups(), support.sets(), support.values()).fractional(relativeDuals(lp));
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        PoolQuestion question = new PoolQuestion(node, lp, support, Collections.unmodifiableList(candidates), budget);
        Pair pair = candidates.get(rule.choose(question)).key();
        if (question.gains.containsKey(pair.decide(true)) && question.gains.containsKey(pair.decide(false))) {
            learn(
                    Math.sqrt(
                            question.gains.getDouble(pair.decide(true)) * question.gains.getDouble(pair.decide(false))),
                    lp.gap());
        }
        return Optional.of(pair);
    }

    /** A node as the rule sees it. Its tableau is made for the first trial. */
    private final class PoolQuestion implements BranchingProblem {
        private final Node node;
        private final PoolLp lp;
        private final PoolLp.Support support;
        private final List<Branch> candidates;
        private final Budget budget;
        private final Object2DoubleMap<PairDecision> gains = new Object2DoubleOpenHashMap<>();
        private @Nullable TrialTableau tableau;

        PoolQuestion(Node node, PoolLp lp, PoolLp.Support support, List<Branch> candidates, Budget budget) {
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
        public int trials() {
            return rule.trials((int) Math.min(MAX_TRIALS, MIN_TRIALS + TRIALS_PER_CUBE * Math.pow(height(lp), 3)));
        }

        @Override
        public double gain(Branch candidate, boolean upperSide, int pivots) {
            if (tableau == null) {
                tableau = new TrialTableau(
                        lp.simplex(), (int) (SETS_PER_GROUP * lp.groups().count()), MAX_PIVOTS, budget);
            }
            Pair pair = ((Candidate) candidate).key();
            SetPool pool = lp.pool();
            IntUnaryOperator holdsBoth = set -> pool.holds(set, pair.first()) && pool.holds(set, pair.second()) ? 1 : 0;
            double gain =
                    tableau.gain(holdsBoth, upperSide, upperSide ? 1 : 0, lp.gap(), GuardedRule.pivots(pivots), budget);
            gains.put(pair.decide(upperSide), gain);
            return gain / lp.gap();
        }
    }

    /** A gain is cut off at the gap, so a small gap says too little. */
    private void learn(double gain, double gap) {
        if (gap > 2 * typicalGain) {
            typicalGain += (typicalGain > 0 ? LEARNING_RATE : 1) * (gain - typicalGain);
        }
    }

    private static double[] relativeDuals(PoolLp lp) {
        long[] weights = lp.weighting().rowWeights();
        double heaviest = Math.max(1, Arrays.stream(weights).max().orElse(0));
        return Arrays.stream(weights).mapToDouble(weight -> weight / heaviest).toArray();
    }
}

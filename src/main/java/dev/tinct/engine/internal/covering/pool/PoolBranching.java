package dev.tinct.engine.internal.covering.pool;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.internal.branching.BranchingRule;
import dev.tinct.engine.internal.branching.PairCoverage.Candidate;
import dev.tinct.engine.internal.branching.TrialTableau;
import dev.tinct.engine.internal.tree.Pair;
import dev.tinct.engine.internal.tree.PairDecision;
import it.unimi.dsi.fastutil.objects.Object2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2DoubleMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Strong branching below an enumeration. Most nodes are near the leaves, where care saves little; the few near the root
 * decide the size of the tree. So the effort follows a node's <em>height</em>: its gap, in gains of a typical branch.
 */
final class PoolBranching {
    /** The pairs tried at a leaf, and at most. More make the tree smaller and its nodes dearer. */
    private static final int MIN_TRIALS = 20;

    private static final int MAX_TRIALS = 80;
    private static final int TRIALS_PER_FINALIST = 10;

    /** The pivots of a first trial, and of a finalist's. Fewer favor the branches that gain early. */
    private static final int BRIEF_PIVOTS = 16;

    private static final int FINAL_PIVOTS = 64;

    /** The sets for each group that a trial may use. Fewer overrate every gain. */
    private static final int SETS_PER_GROUP = 2;

    /** The share of the typical gain that the latest branch replaces. */
    private static final double LEARNING_RATE = 0.02;

    /** The height of a node before any branch has been seen. */
    private static final double FIRST_HEIGHT = 6;

    private final BranchingRule rule = BranchingRule.create();
    private final Controls controls;
    private double typicalGain;

    PoolBranching(Controls controls) {
        this.controls = controls;
    }

    double height(PoolLp lp) {
        return typicalGain > 0 ? lp.gap() / typicalGain : FIRST_HEIGHT;
    }

    /** Tries many pairs briefly, and the best of them at length. */
    Pair choose(PoolLp lp, List<Candidate> candidates, Budget budget) {
        if (!controls.use(Param.STRONG_BRANCHING)) {
            return rule.choose(candidates, relativeDuals(lp), 1, decision -> 0);
        }
        double height = height(lp);
        int trials = (int) Math.min(MAX_TRIALS, MIN_TRIALS + height * height);
        TrialTableau tableau =
                new TrialTableau(lp.simplex(), SETS_PER_GROUP * lp.groups().count(), FINAL_PIVOTS, budget);
        Object2DoubleMap<Pair> scores = new Object2DoubleLinkedOpenHashMap<>();
        Pair best = rule.choose(candidates, relativeDuals(lp), trials, decision -> {
            double share = gain(lp, tableau, decision, BRIEF_PIVOTS, budget) / lp.gap();
            scores.mergeDouble(new Pair(decision.first(), decision.second()), share, (first, second) -> first * second);
            return share;
        });
        List<Pair> finalists = scores.keySet().stream()
                .sorted(Comparator.comparingDouble(pair -> -scores.getDouble(pair)))
                .limit(trials / TRIALS_PER_FINALIST)
                .toList();
        double bestScore = 0;
        for (Pair pair : finalists) {
            double apart = gain(lp, tableau, pair.decide(false), FINAL_PIVOTS, budget);
            if (apart * lp.gap() > bestScore) {
                double score = apart * gain(lp, tableau, pair.decide(true), FINAL_PIVOTS, budget);
                best = score > bestScore ? pair : best;
                bestScore = Math.max(bestScore, score);
            }
        }
        learn(Math.sqrt(bestScore), lp.gap());
        return best;
    }

    private static double gain(PoolLp lp, TrialTableau tableau, PairDecision decision, int pivots, Budget budget) {
        SetPool pool = lp.pool();
        IntUnaryOperator holdsBoth =
                set -> pool.holds(set, decision.first()) && pool.holds(set, decision.second()) ? 1 : 0;
        return tableau.gain(holdsBoth, decision.together(), decision.together() ? 1 : 0, lp.gap(), pivots, budget);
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

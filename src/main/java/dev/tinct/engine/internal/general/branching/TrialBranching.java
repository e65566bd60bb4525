package dev.tinct.engine.internal.general.branching;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.internal.general.master.MasterTrials;
import dev.tinct.engine.internal.general.master.RestrictedMaster;
import dev.tinct.engine.internal.general.model.Ranking;
import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Strong branching: try a few candidates on the restricted master, and take the one whose two sides raise it most, by the
 * product of the rises. Half the trials go to candidates that did well at earlier nodes. While trials tell nothing, as
 * where every bound is the same, they become rare. One thread uses an instance.
 */
public final class TrialBranching {
    /** The candidates that are tried briefly. More make the tree smaller and its nodes dearer. */
    private static final int TRIALS = 24;

    /** The top of the tree decides most, so its nodes get more trials: this many, over their depth plus 3. */
    private static final int EARLY_TRIALS = 200;

    private static final int BRIEF_PIVOTS = 16;

    /** One in so many is tried again, at length. Brief trials favor the branches that gain early. */
    private static final int TRIALS_PER_FINALIST = 8;

    /** The share of a remembered score that a new trial replaces. */
    private static final double LEARNING_RATE = 0.5;

    /** A rise counts as at least this share of the gap, so that one flat side does not hide the other's rise. */
    private static final double MIN_RISE = 1e-3;

    private static final int MAX_PAUSE = 16;

    private final Object2DoubleOpenHashMap<Object> history = new Object2DoubleOpenHashMap<>();
    private int pause;
    private int skipped;
    private final Controls controls;

    public TrialBranching(Controls controls) {
        this.controls = controls;
    }

    /** Returns one of the candidates. The gap is how far the LP must rise to close the node. */
    public Dichotomy choose(List<Dichotomy> candidates, RestrictedMaster master, double gap, int depth, Budget budget) {
        Optional<MasterTrials> trials =
                candidates.size() == 1 || skipped++ < pause || !controls.use(Param.STRONG_BRANCHING)
                        ? Optional.empty()
                        : master.trials(gap, budget);
        if (trials.isEmpty()) {
            return Collections.max(
                    candidates,
                    Comparator.comparingDouble(branch -> branch.share() * Math.min(branch.importance(), 1e300)));
        }
        List<Dichotomy> shortlist = shortlist(candidates, TRIALS + EARLY_TRIALS / (depth + 3));
        List<Dichotomy> finalists = new ArrayList<>();
        addBest(
                shortlist,
                branch -> remember(branch, score(branch, trials.get(), BRIEF_PIVOTS), gap),
                Math.max(2, shortlist.size() / TRIALS_PER_FINALIST),
                finalists);
        Dichotomy best = candidates.get(0);
        double bestScore = 0;
        for (int i = 0; i < finalists.size() && bestScore < 1; i++) {
            double score = score(finalists.get(i), trials.get(), MasterTrials.MAX_PIVOTS);
            best = score > bestScore ? finalists.get(i) : best;
            bestScore = Math.max(bestScore, score);
        }
        skipped = 0;
        pause = bestScore > 2 * MIN_RISE * MIN_RISE ? 0 : Math.min(MAX_PAUSE, 2 * pause + 1);
        return best;
    }

    private double remember(Dichotomy branch, double score, double gap) {
        history.mergeDouble(branch.key(), score * gap * gap, (old, now) -> old + LEARNING_RATE * (now - old));
        return score;
    }

    private static double score(Dichotomy branch, MasterTrials trials, int pivots) {
        return rise(trials.gain(branch.down(), pivots)) * rise(trials.gain(branch.up(), pivots));
    }

    private static double rise(double gain) {
        return gain > MIN_RISE ? gain : MIN_RISE;
    }

    private List<Dichotomy> shortlist(List<Dichotomy> candidates, int size) {
        List<Dichotomy> shortlist = new ArrayList<>();
        addBest(candidates, branch -> history.getDouble(branch.key()) * balance(branch), size / 2, shortlist);
        addBest(candidates, branch -> balance(branch) * branch.importance() + Double.MIN_NORMAL, size, shortlist);
        return shortlist;
    }

    private static double balance(Dichotomy branch) {
        return branch.share() * (1 - branch.share());
    }

    private static void addBest(
            List<Dichotomy> candidates, ToDoubleFunction<Dichotomy> merit, int size, List<Dichotomy> shortlist) {
        for (Dichotomy branch : Ranking.below(candidates, each -> -merit.applyAsDouble(each), 0)) {
            if (shortlist.size() < size && !shortlist.contains(branch)) {
                shortlist.add(branch);
            }
        }
    }
}

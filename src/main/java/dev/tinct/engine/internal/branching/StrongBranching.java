package dev.tinct.engine.internal.branching;

import dev.tinct.engine.Branch;
import dev.tinct.engine.BranchingProblem;
import dev.tinct.engine.BranchingRule;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.objects.Object2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Strong branching: try a few candidates on the LP, and take the one whose two sides raise it most, by the product of
 * the rises. Half the trials go to candidates that did well at earlier nodes, and half to those that look best untried:
 * evenly split, and with much at stake. While trials tell nothing, as where every bound is the same, they become rare.
 *
 * <p>It uses nothing but what any {@link BranchingRule} is offered.
 */
public final class StrongBranching implements BranchingRule {
    private static final int BRIEF_PIVOTS = 16;

    /** One in so many candidates gets a second, longer trial, since brief ones favor the branches that rise early. */
    private static final int TRIALS_PER_FINALIST = 10;

    /** The share of a remembered score that a new trial replaces. */
    private static final double LEARNING_RATE = 0.5;

    /** A rise counts as at least this share of the gap, so that one flat side does not hide the other's rise. */
    private static final double MIN_RISE = 0.01;

    /** The most nodes that go without trials after a node at which no trial raised the LP. */
    private static final int MAX_PAUSE = 16;

    private final Object2DoubleOpenHashMap<Object> history = new Object2DoubleOpenHashMap<>();
    private double bestBriefScore;
    private int pause;
    private int skipped;

    @Override
    public Branch choose(BranchingProblem node) {
        List<Branch> candidates = node.candidates();
        if (candidates.size() == 1 || skipped++ < pause || node.suggestedTrials() == 0) {
            return Collections.max(
                    candidates,
                    Comparator.comparingDouble(branch -> branch.fraction() * Math.min(branch.importance(), 1e300)));
        }
        List<Branch> shortlist = shortlist(candidates, node.suggestedTrials());
        List<Branch> finalists = new ArrayList<>();
        bestBriefScore = 0;
        addBest(
                shortlist,
                branch -> tryBriefly(branch, node),
                Math.max(2, shortlist.size() / TRIALS_PER_FINALIST),
                finalists);
        Branch best = candidates.get(0);
        double bestScore = 0;
        for (Branch branch : finalists) {
            double down = bestScore < 1 ? rise(branch, false, node, BranchingProblem.MAX_PIVOTS) : 0;
            double score = down > bestScore ? down * rise(branch, true, node, BranchingProblem.MAX_PIVOTS) : 0;
            best = score > bestScore ? branch : best;
            bestScore = Math.max(bestScore, score);
        }
        skipped = 0;
        pause = bestScore > 2 * MIN_RISE * MIN_RISE ? 0 : Math.min(MAX_PAUSE, 2 * pause + 1);
        return best;
    }

    /**
     * Returns the score of a brief trial. The upper side is tried only if it could make this branch the node's best,
     * and is otherwise assumed to rise as the lower does. No branch beats one that closes both sides, so after such a
     * one the rest are not tried.
     */
    private double tryBriefly(Branch branch, BranchingProblem node) {
        if (bestBriefScore >= 1) {
            return 0;
        }
        double down = rise(branch, false, node, BRIEF_PIVOTS);
        double score = down * (down > bestBriefScore ? rise(branch, true, node, BRIEF_PIVOTS) : down);
        bestBriefScore = Math.max(bestBriefScore, score);
        history.mergeDouble(
                branch.key(), score * node.gap() * node.gap(), (old, now) -> old + LEARNING_RATE * (now - old));
        return score;
    }

    private static double rise(Branch branch, boolean upperSide, BranchingProblem node, int pivots) {
        double rise = node.rise(branch, upperSide, pivots);
        return rise > MIN_RISE ? rise : MIN_RISE;
    }

    private List<Branch> shortlist(List<Branch> candidates, int size) {
        List<Branch> shortlist = new ArrayList<>();
        addBest(candidates, branch -> history.getDouble(branch.key()) * balance(branch), size / 2, shortlist);
        addBest(candidates, branch -> balance(branch) * branch.importance() + Double.MIN_NORMAL, size, shortlist);
        return shortlist;
    }

    private static double balance(Branch branch) {
        return branch.fraction() * (1 - branch.fraction());
    }

    /** Fills a list with the candidates of highest positive merit. A heap spares sorting thousands for a few. */
    private static void addBest(
            List<Branch> candidates, ToDoubleFunction<Branch> merit, int size, List<Branch> shortlist) {
        double[] merits = new double[candidates.size()];
        Arrays.setAll(merits, i -> merit.applyAsDouble(candidates.get(i)));
        IntHeapPriorityQueue best = new IntHeapPriorityQueue(
                IntStream.range(0, merits.length).filter(i -> merits[i] > 0).toArray(),
                (a, b) -> merits[a] > merits[b] ? -1 : merits[a] < merits[b] ? 1 : a - b);
        while (shortlist.size() < size && !best.isEmpty()) {
            Branch branch = candidates.get(best.dequeueInt());
            if (!shortlist.contains(branch)) {
                shortlist.add(branch);
            }
        }
    }
}

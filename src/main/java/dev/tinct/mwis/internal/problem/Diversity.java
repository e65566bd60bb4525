package dev.tinct.mwis.internal.problem;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Picks heavy sets that overlap little: a master gains less from a column that resembles one it just got. */
public final class Diversity {
    private Diversity() {}

    /**
     * Takes the heaviest set, and then always the set with the best score: its excess over the threshold, times the
     * square of the share of its vertices that are not in the most similar set already taken.
     */
    public static List<FoundSet> select(List<FoundSet> heaviestFirst, long threshold, int count, WorkMeter meter) {
        if (heaviestFirst.size() <= count) {
            return heaviestFirst;
        }
        FoundSet[] sets = heaviestFirst.toArray(FoundSet[]::new);
        double[] novelty = new double[sets.length];
        Arrays.fill(novelty, 1);
        List<FoundSet> chosen = new ArrayList<>();
        for (int next = 0; chosen.size() < count; ) {
            long[] taken = sets[next].bits();
            chosen.add(sets[next]);
            novelty[next] = -1;
            double bestScore = -1;
            for (int i = 0; i < sets.length; i++) {
                if (novelty[i] >= 0) {
                    novelty[i] = Math.min(novelty[i], shareOutside(sets[i].bits(), taken));
                    double score = (double) (sets[i].weight() - Math.max(-1, threshold)) * novelty[i] * novelty[i];
                    if (score > bestScore) {
                        bestScore = score;
                        next = i;
                    }
                }
            }
            meter.spend(sets.length * (8L + 2L * taken.length));
        }
        chosen.sort(FoundSet.HEAVIEST_FIRST);
        return chosen;
    }

    private static double shareOutside(long[] set, long[] other) {
        int outside = 0;
        for (int i = 0; i < set.length; i++) {
            outside += Long.bitCount(set[i] & ~other[i]);
        }
        return (double) outside / Math.max(1, Bits.count(set));
    }
}

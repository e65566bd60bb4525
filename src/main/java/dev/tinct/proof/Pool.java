package dev.tinct.proof;

import dev.tinct.graph.Bits;
import java.util.ArrayList;
import java.util.List;

/**
 * Independent sets of a node's graph, each a union of groups; the question at the node is whether k of them cover all
 * vertices. Pools share their sets, so no set is ever changed.
 *
 * @param restrictions what every set of such a cover satisfies, also after it is cut down
 */
record Pool(List<long[]> sets, List<Restriction> restrictions) {
    /** A set of a cover weighs at least the threshold. */
    record Restriction(Weights weights, long threshold) {
        boolean admits(long[] set) {
            return weights.of(set) >= threshold;
        }
    }

    /** Returns the weight of the heaviest set, or 0 if there is none. */
    long maximum(Weights weights) {
        return sets.stream().mapToLong(weights::of).max().orElse(0);
    }

    Pool restrictedBy(Restriction restriction) {
        List<Restriction> all = new ArrayList<>(restrictions);
        all.add(restriction);
        return new Pool(sets.stream().filter(restriction::admits).toList(), all);
    }

    /**
     * Returns the pool for covers in which some set holds both u and v. Their other sets need neither, so a set with
     * only one of the two loses that one's group.
     *
     * @param bothGroups the vertices of the groups of u and of v
     */
    Pool joining(int u, int v, long[] bothGroups) {
        List<long[]> kept = new ArrayList<>();
        for (long[] set : sets) {
            if (Bits.get(set, u) == Bits.get(set, v)) {
                kept.add(set);
            } else {
                long[] rest = SetAlgebra.minus(set, bothGroups, new long[set.length]);
                if (restrictions.stream().allMatch(restriction -> restriction.admits(rest))) {
                    kept.add(rest);
                }
            }
        }
        return new Pool(kept, restrictions);
    }

    /** Returns the pool for covers in which no set holds both u and v. */
    Pool separating(int u, int v) {
        return new Pool(
                sets.stream()
                        .filter(set -> !(Bits.get(set, u) && Bits.get(set, v)))
                        .toList(),
                restrictions);
    }
}

package dev.tinct.engine.internal.independent;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.engine.internal.knapsack.KnapsackTable;
import dev.tinct.graph.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One depth-first search of a knapsack problem with conflicts, which takes any {@link SetQuestion}. Like Sadykov and
 * Vanderbeck (2013), it tries the items by falling value per size. Two bounds prune it: a {@link KnapsackTable}, which
 * is exact without conflicts and costs one lookup, and {@link CliqueBounds}, which are slower and strong where
 * conflicts are many.
 */
final class ConflictKnapsack {
    /** The work of looking at a candidate, of a node beyond its words, and of ranking an item. */
    private static final long LOOK_WORK = 5;

    private static final long NODE_WORK = 40;
    private static final long RANK_WORK = 300;

    /** Once a set is found, the nodes allowed for each first item after one descent. More find better sets, slowly. */
    private static final long NODES_PER_START = 100;

    private static final long NODES_PER_SPREAD = 20;

    /** An item in this many sets is not added to further ones. Fewer give sets that overlap less, and gain less. */
    private static final int MOST_USES = 3;

    /** Once there is a set, the work after which no further first item is tried. More finds more sets, later. */
    private static final long MOST_WORK = 20 * Budget.WORK_PER_MILLISECOND;

    /** A list is given up after so many nodes for each set that it may have. */
    private static final long NODES_PER_LISTED = 50;

    private final NodeItems node;
    private final SetQuestion question;
    private final SetSizes sizes;
    private final KnapsackTable table;
    private final WorkMeter meter;
    private final RankedItems ranked;
    private final CliqueBounds cliques;
    private final long[] leaders;
    private final long @Nullable [] required;
    private final int[] chosen;

    /** By depth: the items that may still be taken. */
    private final List<long[]> candidates = new ArrayList<>();

    /** If only maximal sets are wanted: the items that a set can take at no loss and no cost. */
    private long @Nullable [] free;

    private final List<int[]> found = new ArrayList<>();

    /** The value that a set must exceed: the threshold, or that of the best set of this start. */
    private long toBeat;

    private long nodes;
    private long lastNode;
    private boolean stopped;

    /** The longest list that is of use, or 0 to look for the best sets. */
    private final int limit;

    /** Prepares to list up to so many sets, or with a limit of 0 to find the best ones. */
    ConflictKnapsack(
            NodeItems node, SetQuestion question, SetSizes sizes, KnapsackTable table, Budget budget, int limit) {
        this.table = table;
        this.node = node;
        this.question = question;
        this.sizes = sizes;
        this.limit = limit;
        meter = WorkMeter.fine(budget);
        toBeat = question.threshold();
        // Items without a positive value matter only to a list, or to a set that must be large enough or not empty.
        boolean needsAll = limit > 0 || sizes.min() > 0 || toBeat < 0 || question.required() != null;
        ranked = new RankedItems(
                node,
                question.values(),
                Arrays.stream(Bits.toArray(question.usable()))
                        .filter(item -> needsAll || question.values()[item] > 0 || node.leads(item) < 0)
                        .toArray());
        cliques = new CliqueBounds(ranked, question.ceiling(), meter);
        leaders = ranksWhere(item -> node.leads(item) >= 0);
        required = question.required() == null ? null : ranked.ranksOf(question.required());
        chosen = new int[ranked.count()];
        candidates.add(Bits.full(ranked.count()));
        int[] once = new int[ranked.count()];
        Arrays.fill(once, 1);
        meter.spend(RANK_WORK * ranked.count()
                + table.fill(ranked.values, ranked.sizes, once, sizes.max(), question.ceiling()));
    }

    /**
     * Finds the best set that starts with each item, which gives the master many different ones. Once it has any, it
     * leaves a start that takes long. Its bound is at least the threshold.
     */
    SetAnswer best() {
        long[] all = candidates.get(0);
        long bound = question.threshold();
        long lastWork = meter.spent() + MOST_WORK;
        for (int first = Bits.next(leaders, 0); first >= 0; first = Bits.next(leaders, first + 1)) {
            long most = Math.min(table.bound(first, sizes.max()), cliques.mostValue(all, sizes.max()));
            if (most <= question.threshold() || meter.isStopped() || (meter.spent() > lastWork && !found.isEmpty())) {
                bound = Math.max(bound, most);
                break;
            }
            Bits.clear(all, first);
            start(first, first + 1, NODES_PER_START);
            bound = Math.max(bound, stopped ? most : toBeat);
        }
        if (!found.isEmpty()) {
            spread(lastWork);
        }
        meter.flush();
        return new SetAnswer(found, bound);
    }

    /**
     * The best sets hold only items of the first ranks. This adds a good set for each item that is in none, made with
     * items of any rank that are in few sets. It proves nothing, but saves the master many rounds.
     */
    private void spread(long lastWork) {
        int[] uses = new int[node.count()];
        found.forEach(set -> Arrays.stream(set).forEach(item -> uses[item]++));
        long[] partners = Bits.full(ranked.count());
        candidates.set(0, partners);
        for (int rank = Bits.next(leaders, 0);
                rank >= 0 && meter.spent() < lastWork;
                rank = Bits.next(leaders, rank + 1)) {
            if (uses[ranked.items[rank]] == 0 && !meter.isStopped()) {
                start(rank, 0, NODES_PER_SPREAD);
                for (int item : toBeat > question.threshold() ? found.get(found.size() - 1) : new int[0]) {
                    if (++uses[item] >= MOST_USES) {
                        Bits.clear(partners, ranked.rankOf(item));
                    }
                }
            }
        }
    }

    /** Looks for the best set that has an item, and otherwise leaders from some rank on. */
    private void start(int rank, int from, long patience) {
        toBeat = question.threshold();
        lastNode = nodes + patience;
        stopped = false;
        take(rank, from, 0, 0, 0);
    }

    /** Lists all sets, or only those with no room for an item that is free, unless they are more than the limit. */
    Optional<List<int[]>> list(boolean maximal) {
        if (maximal) {
            free = ranksWhere(item -> question.values()[item] >= 0
                    && node.item(item).cost() == 0
                    && node.leads(item) >= 0
                    && node.followers(item).length == 0);
        }
        lastNode = NODES_PER_LISTED * limit + (long) ranked.count() * ranked.count();
        extend(0, 0, 0, 0);
        meter.flush();
        return stopped ? Optional.empty() : Optional.of(found);
    }

    /** Adds an item to the chosen ones, and goes on with its followers or with the leaders from some rank on. */
    private void take(int rank, int from, int depth, long value, long size) {
        long total = value + ranked.values[rank];
        long used = size + ranked.sizes[rank];
        if (total + table.bound(from, sizes.max() - used) <= toBeat) {
            return;
        }
        if (candidates.size() == depth + 1) {
            candidates.add(Bits.of(ranked.count()));
        }
        long[] next = candidates.get(depth + 1);
        keepCompatible(candidates.get(depth), rank, ranked.fitting(sizes.max() - used), next);
        chosen[depth] = rank;
        stopped |= !meter.spend(NODE_WORK + next.length)
                || (++nodes > lastNode + depth && (limit > 0 || !found.isEmpty()));
        int[] followers = node.followers(ranked.items[rank]);
        if (followers.length == 0) {
            extend(from, depth + 1, total, used);
        }
        for (int i = 0; i < followers.length && !stopped; i++) {
            int follower = ranked.rankOf(followers[i]);
            if (follower >= 0 && Bits.get(next, follower)) {
                take(follower, from, depth + 1, total, used);
            }
        }
    }

    /** Tries each leader among the candidates as the next item. Those before some rank have been tried. */
    private void extend(int from, int depth, long value, long size) {
        boolean hasRequired = required == null || hasRequired(required, depth);
        if (depth > 0 && value > toBeat && size >= sizes.min() && hasRequired) {
            keep(depth, value, size);
        }
        long[] open = candidates.get(depth);
        long room = sizes.max() - size;
        int looks = 0;
        for (int rank = Bits.next(open, from);
                rank >= 0 && !stopped && value + table.bound(rank, room) > toBeat;
                rank = Bits.next(open, rank + 1), looks++) {
            if (Bits.get(leaders, rank)) {
                boolean pays = value + ranked.values[rank] + table.bound(rank + 1, room - ranked.sizes[rank]) > toBeat;
                if (pays && !mayImprove(open, value, size, hasRequired)) {
                    break;
                }
                Bits.clear(open, rank);
                if (pays) {
                    take(rank, rank + 1, depth, value, size);
                }
            }
        }
        meter.spend(LOOK_WORK * looks);
    }

    private boolean mayImprove(long[] open, long value, long size, boolean hasRequired) {
        return (hasRequired || required == null || Bits.intersects(required, open))
                && value + cliques.mostValue(open, sizes.max() - size) > toBeat
                && (size >= sizes.min() || cliques.mayFill(open, sizes.min() - size, toBeat - value));
    }

    private boolean hasRequired(long[] ranks, int depth) {
        return Arrays.stream(chosen, 0, depth).anyMatch(rank -> Bits.get(ranks, rank));
    }

    /** A search for the best sets keeps only the last one that starts with each item. */
    private void keep(int depth, long value, long size) {
        if (free != null && hasRoomFor(free, depth, size)) {
            return;
        }
        if (limit == 0 && toBeat > question.threshold()) {
            found.remove(found.size() - 1);
        }
        toBeat = limit == 0 ? value : toBeat;
        int[] set = new int[depth];
        Arrays.setAll(set, i -> ranked.items[chosen[i]]);
        found.add(set);
        stopped |= limit > 0 && found.size() > limit;
    }

    private boolean hasRoomFor(long[] ranks, int depth, long size) {
        long[] fitting = ranked.fitting(sizes.max() - size);
        long[] addable = ranks.clone();
        for (int i = 0; i < depth; i++) {
            keepCompatible(addable, chosen[i], fitting, addable);
        }
        return Bits.next(addable, 0) >= 0;
    }

    private void keepCompatible(long[] ranks, int rank, long[] fitting, long[] kept) {
        long[] conflicts = ranked.conflicts(rank);
        for (int word = 0; word < kept.length; word++) {
            kept[word] = ranks[word] & fitting[word] & ~conflicts[word];
        }
        Bits.clear(kept, rank);
    }

    private long[] ranksWhere(IntPredicate test) {
        long[] ranks = Bits.of(ranked.count());
        for (int rank = 0; rank < ranked.count(); rank++) {
            if (test.test(ranked.items[rank])) {
                Bits.set(ranks, rank);
            }
        }
        return ranks;
    }
}

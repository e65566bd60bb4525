package dev.tinct.mwis.internal.shares;

import static dev.tinct.mwis.internal.shares.CliqueList.ONE;
import static dev.tinct.mwis.internal.shares.CliqueList.positive;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.cover.Subgraph;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Bounds a node by the LP over its small cliques, solved approximately. The dual gives each clique a nonnegative
 * <em>share</em> of weight. Any shares give a bound: their sum, plus what they leave uncovered of each candidate's
 * weight. A <em>sweep</em> improves the share of one clique after another. A child starts from its parent's shares, and
 * so needs few sweeps.
 *
 * <p>The steps are those of the proximal method of multipliers, in integers. A vertex has a <em>value</em> between 0
 * and 1 in the primal. Its <em>level</em> is that value plus its weight less the shares of its cliques, and becomes its
 * next value.
 */
public final class CliqueLp {
    public static final int MAX_VERTICES = 1 << CliqueList.VERTEX_BITS;

    /** The level of a vertex that is no candidate. No step brings it above zero. */
    private static final int ABSENT = -(1 << 29);

    private static final int FIRST_SWEEPS = 10;
    private static final int MOST_SWEEPS = 30;

    /** A bound is given up when so many sweeps like the last would not bring it down to the room. */
    private static final int PATIENCE = 8;

    /** After a node has lost one vertex, it sweeps on only if its bound is within this of the room. */
    private static final int NEAR = 9 * ScaledGraph.MEAN_WEIGHT / 5;

    private final SmallCliques cliques = new SmallCliques();
    private final BranchChoice choice = new BranchChoice();
    private final int[] levels = new int[MAX_VERTICES];
    private final int[] values = new int[MAX_VERTICES];
    private final int[] vertices = new int[MAX_VERTICES];
    private int count;
    private ScaledGraph scaled;

    /** Whether a branch has been taken. */
    private boolean branched;

    /** The latest bound less the room, in scaled weights. */
    private long excess;

    private CliqueLp(ScaledGraph scaled) {
        this.scaled = scaled;
    }

    /**
     * Returns the LP of a whole graph, or null if it has too many cliques or its first bound is not below the greedy
     * one.
     */
    public static @Nullable CliqueLp of(Subgraph graph, long greedyBound, WorkMeter meter) {
        CliqueLp lp = new CliqueLp(new ScaledGraph(graph));
        if (!lp.cliques.load(graph, meter)) {
            return null;
        }
        for (int v = 0; v < graph.size; v++) {
            lp.vertices[lp.count++] = v;
            lp.values[v] = ONE / 3;
            lp.levels[v] = ONE / 3 + lp.scaled.weights[v];
        }
        lp.choice.load(lp.scaled);
        Arrays.stream(lp.cliques.bySize).forEach(CliqueList::activateAll);
        for (int sweep = 1; sweep < FIRST_SWEEPS; sweep++) {
            lp.sweep(meter);
        }
        return lp.sweep(meter) < lp.scaled.limit(greedyBound) ? lp : null;
    }

    /** Returns the LP of a child with these candidates, in the memory of an old one if there is one. */
    public CliqueLp child(long[] candidates, @Nullable CliqueLp old, WorkMeter meter) {
        CliqueLp child = old == null ? new CliqueLp(scaled) : old;
        child.scaled = scaled;
        child.branched = false;
        child.cliques.copy(cliques);
        System.arraycopy(levels, 0, child.levels, 0, scaled.graph.size);
        System.arraycopy(values, 0, child.values, 0, scaled.graph.size);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int v = vertices[i];
            int stays = (int) (candidates[v >>> 6] >>> v) & 1;
            child.vertices[kept] = v;
            child.levels[v] += (stays - 1) & ABSENT;
            kept += stays;
        }
        child.count = kept;
        meter.spend(4L * count);
        return child;
    }

    /** Tells whether it can show that no independent set of the candidates outweighs the room. */
    public boolean fits(long room, WorkMeter meter) {
        long limit = scaled.limit(room);
        for (CliqueList list : cliques.bySize) {
            list.activateAll();
        }
        excess = sweep(meter) - limit;
        if (excess <= 0 || (branched && excess > NEAR)) {
            return excess <= 0;
        }
        for (CliqueList list : cliques.bySize) {
            list.narrow();
        }
        long gain = excess;
        for (int sweep = 1; sweep < MOST_SWEEPS && excess > 0 && excess <= PATIENCE * gain; sweep++) {
            gain = excess + limit - sweep(meter);
            excess -= gain;
        }
        return excess <= 0;
    }

    /** Steps through the active cliques, renews the values, and returns the bound. */
    private long sweep(WorkMeter meter) {
        long bound = 0;
        long steps = count;
        for (CliqueList list : cliques.bySize) {
            bound += list.sweep(levels);
            steps += list.active();
        }
        bound += renewValues(levels, values, scaled.graph.size);
        meter.spend(3 * steps);
        assert bound == boundOfTheShares();
        return bound;
    }

    /**
     * Returns the weight that is uncovered. It takes the absent vertices too, which add nothing, as that lets the JIT
     * vectorize the loop.
     */
    private static int renewValues(int[] levels, int[] values, int size) {
        int sum = 0;
        for (int v = 0; v < size; v++) {
            int uncovered = levels[v] - values[v];
            int value = ONE - positive(ONE - positive(levels[v]));
            values[v] = value;
            levels[v] = value + uncovered;
            sum += positive(uncovered);
        }
        return sum;
    }

    private long boundOfTheShares() {
        long[] uncovered = Arrays.stream(scaled.weights).asLongStream().toArray();
        long sum = 0;
        for (CliqueList list : cliques.bySize) {
            for (int i = 0; i < list.count; i++) {
                int share = list.share(i);
                sum += share;
                for (int j = 0; j < list.size; j++) {
                    uncovered[CliqueList.member(list.cliques[i], j)] -= share;
                }
            }
        }
        return sum
                + Arrays.stream(vertices, 0, count)
                        .mapToLong(v -> Math.max(0, uncovered[v]))
                        .sum();
    }

    /**
     * Prepares a child that was not pruned for branching. Its cliques are cut down to its candidates only if its bound
     * is far above the room, since that pays only over several children.
     */
    public void open(CliqueLp parent, long[] candidates, WorkMeter meter) {
        choice.copy(parent.choice);
        for (int i = 0; i < parent.count; i++) {
            if (!Bits.get(candidates, parent.vertices[i])) {
                choice.withdraw(scaled, parent.vertices[i], candidates);
            }
        }
        if (excess > NEAR) {
            cliques.restrict(scaled.graph, candidates, levels, meter);
        }
    }

    /** Removes the vertex that the next child takes and returns it, or returns -1 if the rest fit the room. */
    public int nextBranch(long[] candidates, long room, WorkMeter meter) {
        if (count == 0 || (branched && fits(room, meter))) {
            return -1;
        }
        int position = choice.best(vertices, count, values);
        int v = vertices[position];
        vertices[position] = vertices[--count];
        levels[v] = ABSENT;
        branched = true;
        choice.withdraw(scaled, v, candidates);
        meter.spend(4L * count);
        return v;
    }
}

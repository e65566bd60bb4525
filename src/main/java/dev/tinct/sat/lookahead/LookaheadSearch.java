package dev.tinct.sat.lookahead;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.sat.Verdict;
import java.util.Arrays;

/**
 * Decides whether k colors suffice by trying each color of one vertex after another, in ascending order. Colors above
 * all those decided so far are alike, so only the first of them is tried. Not thread-safe, and for one call.
 */
public final class LookaheadSearch {
    /** The most vertices. A node costs time in proportion, and the tree is as deep. */
    public static final int MAX_VERTICES = 320;

    /** The work after which the search judges its prospects. More judges better, and wastes more on a hopeless tree. */
    private static final long TRIAL = 300 * Budget.WORK_PER_MILLISECOND;

    /** It gives up on a tree that promises to take more than this: a day. */
    private static final double HOPELESS = 86_400_000.0 * Budget.WORK_PER_MILLISECOND;

    /** The work between two reports of its place. Less loses less to a kill. */
    private static final long REPORT_WORK = 20 * Budget.WORK_PER_MILLISECOND;

    private static final int WORK_PER_NODE = 100;

    /** In place of the resumed color of a node that is not on the path to the start. */
    private static final int NEW_NODE = -1;

    private final ColorBitsets bitsets;
    private final int colors;
    private final int[] clique;
    private final CasePath start;
    private final CaseLog log;
    private final WorkMeter meter;

    /** By depth. */
    private final long[][] states;

    private final int[] pathVertices;
    private final int[] pathColors;
    private long nextReport = REPORT_WORK;

    /** The share of the tree that is closed, if the branches of a node are taken to be equal (Knuth, 1975). */
    private double closed;

    /**
     * Prepares a search for at least two colors.
     *
     * @param clique the vertices to branch on first
     * @param start the root, or a place that a search of the same graph and colors has reached
     */
    public LookaheadSearch(Graph graph, int colors, int[] clique, CasePath start, CaseLog log, Budget budget) {
        this.colors = colors;
        this.clique = clique;
        this.start = start;
        this.log = log;
        meter = WorkMeter.of(budget);
        bitsets = new ColorBitsets(graph, colors);
        long[] first = bitsets.firstState();
        states = new long[graph.vertexCount() + 1][first.length];
        states[0] = first;
        pathVertices = new int[states.length];
        pathColors = new int[states.length];
    }

    /** Searches until it knows the answer, the budget ends, or the tree looks hopeless. */
    public Verdict solve() {
        Verdict verdict = descend(0, 0, 1);
        meter.flush();
        return verdict;
    }

    /** Returns the coloring, after a verdict of {@link Verdict#SATISFIABLE}. */
    public Coloring coloring() {
        return Coloring.of(bitsets.lastColors());
    }

    /** Follows the path to the start, and searches all that comes after it. */
    private Verdict descend(int depth, int decidedColors, double share) {
        return depth == start.vertices().length
                ? search(depth, decidedColors, share)
                : branch(depth, start.vertices()[depth], start.colors()[depth], decidedColors, share);
    }

    private Verdict search(int depth, int decidedColors, double share) {
        long[] state = states[depth];
        boolean inClique = depth < Math.min(clique.length, colors) && bitsets.allows(state, clique[depth], depth);
        int v = inClique ? clique[depth] : bitsets.choose(state);
        if (v == ColorBitsets.ALL_COLORED) {
            return Verdict.SATISFIABLE;
        } else if (!goesOn(depth)) {
            return Verdict.UNKNOWN;
        }
        log.branched(v);
        return branch(depth, v, NEW_NODE, decidedColors, share);
    }

    /** Pays for a node, and tells whether to begin it. */
    private boolean goesOn(int depth) {
        boolean paid = meter.spend(WORK_PER_NODE + bitsets.takeWork());
        long work = start.work() + meter.spent();
        if (work > TRIAL + closed * HOPELESS) {
            log.gaveUp();
            return false;
        }
        if (!paid || meter.spent() >= nextReport) {
            nextReport = meter.spent() + REPORT_WORK;
            log.reached(new CasePath(Arrays.copyOf(pathVertices, depth), Arrays.copyOf(pathColors, depth), work));
        }
        return paid;
    }

    /** Tries the colors of a vertex. On the path to the start, those below the resumed color are already closed. */
    private Verdict branch(int depth, int v, int resumed, int decidedColors, double share) {
        long[] state = states[depth];
        int limit = Math.min(colors, decidedColors + 1);
        double part = share / choices(state, v, limit);
        closed += part * choices(state, v, resumed);
        pathVertices[depth] = v;
        Verdict verdict = Verdict.UNSATISFIABLE;
        for (int color = Math.max(0, resumed); color < limit && verdict == Verdict.UNSATISFIABLE; color++) {
            if (bitsets.allows(state, v, color)) {
                System.arraycopy(state, 0, states[depth + 1], 0, state.length);
                pathColors[depth] = color;
                int decided = Math.max(decidedColors, color + 1);
                if (!bitsets.give(states[depth + 1], v, color)) {
                    closed += part;
                } else {
                    verdict = color == resumed ? descend(depth + 1, decided, part) : search(depth + 1, decided, part);
                }
            }
        }
        return verdict;
    }

    private int choices(long[] state, int v, int limit) {
        int count = 0;
        for (int color = 0; color < limit; color++) {
            count += bitsets.allows(state, v, color) ? 1 : 0;
        }
        return count;
    }
}

package dev.tinct.sat.lookahead;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.sat.Verdict;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether k colors suffice by trying each color of one vertex after another, in ascending order. Colors above
 * all those decided so far are alike, so only the first of them is tried. An instance is for one call.
 *
 * <p>A <em>case</em> is the subtree in which a vertex has one of its colors. The <em>owner</em> searches the whole tree
 * in preorder, and offers cases that it has not yet reached to its {@link CaseQueue}. A <em>helper</em> is an instance
 * on another thread that searches one such {@link SharedCase}.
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

    /** The same for a helper. Less loses less when the owner takes over. */
    private static final long HELPER_REPORT_WORK = Budget.WORK_PER_MILLISECOND;

    /**
     * The later cases of a node are offered only while its current case has taken less work than this. The owner then
     * reaches them soon, so their logs do not stay in memory for long.
     */
    private static final long SHARED_WORK = 500 * Budget.WORK_PER_MILLISECOND;

    private static final int WORK_PER_NODE = 100;

    /** In place of the resumed color of a node that is not on the path to the start. */
    private static final int NEW_NODE = -1;

    private final CaseQueue queue;
    private final ColorBitsets bitsets;
    private final int colors;
    private final int[] clique;

    private final CaseLog log;
    private final WorkMeter meter;

    /** The depth of the case that a helper searches, or 0 for the owner of the whole tree. */
    private final int caseDepth;

    // By depth: the state, the branching vertex, its color, the colors in use above it, and the work before its case.
    private final long[][] states;
    private final int[] pathVertices;
    private final int[] pathColors;
    private final int[] pathDecided;
    private final long[] workAtStart;

    /** By depth and color: the cases that were offered to other threads. */
    private final @Nullable SharedCase[][] shared;

    /** The node to go on from: at first the given one, and later where a helper stopped. */
    private CasePath start;

    /** The work of earlier searches of this tree, and of the helpers. */
    private long othersWork;

    private long nextReport;

    /** The share of the tree that is closed, if the branches of a node are taken to be equal (Knuth, 1975). */
    private double closed;

    /**
     * Prepares a search of the whole tree.
     *
     * @param start the root, or a place that a search of the same question has reached
     */
    public LookaheadSearch(CaseQueue queue, CasePath start, CaseLog log, Budget budget) {
        this(queue, start, 0, log, budget);
    }

    /** Prepares a search of one case. */
    LookaheadSearch(CaseQueue queue, SharedCase shared, Budget budget) {
        this(queue, shared.root(), shared.root().vertices().length, shared, budget);
    }

    private LookaheadSearch(CaseQueue queue, CasePath start, int caseDepth, CaseLog log, Budget budget) {
        this.queue = queue;
        this.start = start;
        this.caseDepth = caseDepth;
        this.log = log;
        Graph graph = queue.graph();
        colors = queue.colors();
        clique = queue.clique();
        othersWork = start.work();
        nextReport = reportWork();
        meter = WorkMeter.of(budget);
        bitsets = new ColorBitsets(graph, colors);
        long[] first = bitsets.firstState();
        states = new long[graph.vertexCount() + 1][first.length];
        states[0] = first;
        pathVertices = new int[states.length];
        pathColors = new int[states.length];
        pathDecided = new int[states.length];
        workAtStart = new long[states.length];
        shared = new SharedCase[states.length][colors];
    }

    /** Searches until it knows the answer, the budget ends, or the tree looks hopeless. */
    public Verdict solve() {
        Verdict verdict = descend(0, 0, 1);
        meter.flush();
        for (@Nullable SharedCase[] cases : shared) {
            Arrays.stream(cases).filter(Objects::nonNull).forEach(queue::recall);
        }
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
        long work = othersWork + meter.spent();
        if (work > TRIAL + closed * HOPELESS) {
            log.gaveUp();
            return false;
        }
        if (!paid || meter.spent() >= nextReport) {
            nextReport = meter.spent() + reportWork();
            log.reached(new CasePath(Arrays.copyOf(pathVertices, depth), Arrays.copyOf(pathColors, depth), work));
            if (caseDepth == 0) {
                queue.report(work, closed);
                shareCases(depth);
            }
        }
        return paid;
    }

    private long reportWork() {
        return caseDepth == 0 ? REPORT_WORK : HELPER_REPORT_WORK;
    }

    /** Offers the other threads untried colors along the path, the largest cases first. */
    private void shareCases(int pathLength) {
        for (int depth = 0; depth < pathLength && queue.wantsMore(); depth++) {
            boolean isSmall = meter.spent() - workAtStart[depth] < SHARED_WORK;
            for (int color = Math.min(colors - 1, pathDecided[depth]); isSmall && color > pathColors[depth]; color--) {
                if (shared[depth][color] == null && bitsets.allows(states[depth], pathVertices[depth], color)) {
                    int[] path = Arrays.copyOf(pathColors, depth + 1);
                    path[depth] = color;
                    shared[depth][color] = queue.offer(new CasePath(Arrays.copyOf(pathVertices, depth + 1), path, 0));
                }
            }
        }
    }

    /** Tries the colors of a vertex. On the path to the start, those below the resumed color are already closed. */
    private Verdict branch(int depth, int v, int resumed, int decidedColors, double share) {
        long[] state = states[depth];
        int limit = Math.min(colors, decidedColors + 1);
        double part = share / choices(state, v, limit);
        closed += part * choices(state, v, resumed);
        pathVertices[depth] = v;
        pathDecided[depth] = decidedColors;
        int end = depth < caseDepth ? resumed + 1 : limit;
        Verdict verdict = Verdict.UNSATISFIABLE;
        for (int color = Math.max(0, resumed); color < end && verdict == Verdict.UNSATISFIABLE; color++) {
            if (bitsets.allows(state, v, color)) {
                System.arraycopy(state, 0, states[depth + 1], 0, state.length);
                pathColors[depth] = color;
                workAtStart[depth] = meter.spent();
                int decided = Math.max(decidedColors, color + 1);
                boolean wasShared = shared[depth][color] != null;
                if ((wasShared && takeOver(depth, color)) || !bitsets.give(states[depth + 1], v, color)) {
                    closed += part;
                } else if (wasShared || color == resumed) {
                    verdict = descend(depth + 1, decided, part);
                } else {
                    verdict = search(depth + 1, decided, part);
                }
            }
        }
        return verdict;
    }

    /** Copies another thread's log of a case. Tells whether that closed it; if not, the start is where it ends. */
    private boolean takeOver(int depth, int color) {
        SharedCase.Progress progress = queue.recall(Objects.requireNonNull(shared[depth][color]));
        shared[depth][color] = null;
        for (char vertex : progress.vertices()) {
            log.branched(vertex);
        }
        othersWork += progress.work();
        start = Objects.requireNonNullElse(progress.next(), start);
        return progress.next() == null;
    }

    private int choices(long[] state, int v, int limit) {
        int count = 0;
        for (int color = 0; color < limit; color++) {
            count += bitsets.allows(state, v, color) ? 1 : 0;
        }
        return count;
    }
}

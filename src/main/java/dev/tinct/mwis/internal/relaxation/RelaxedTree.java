package dev.tinct.mwis.internal.relaxation;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import dev.tinct.mwis.internal.problem.Goal;
import dev.tinct.mwis.internal.problem.Problem;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * Branch-and-cut on the LP over rank rows. A node costs thousands of the main tree's, but where a graph is a union of
 * few large cliques, as in set packing, the root is all but exact. It works in small steps, so that it can take turns.
 */
final class RelaxedTree {
    /** The tableau holds at most so many numbers. */
    private static final long MOST_ENTRIES = 4_000_000;

    /** The rows that a round may add. More need fewer rounds, and make a pivot dearer. */
    private static final int ROWS_PER_ROUND = 100;

    private static final double VIOLATION = 0.02;
    private static final double INTEGRAL = 1e-6;

    /** The rounds of new rows at the root and below it. */
    private static final int ROOT_ROUNDS = 60;

    private static final int NODE_ROUNDS = 3;

    /** After so many pivots the tableau is built anew, which rids it of its rounding errors. */
    private static final long FRESH_PIVOTS = 5_000;

    /** Ties stall the simplex, so each weight gets a random bonus. On one set, those sum to less than this. */
    private static final double BONUS = 0.2;

    @SuppressWarnings("ArrayRecordComponent")
    private record Node(long[] taken, long weight, long[] candidates, long bound) {}

    private final Problem problem;
    private final Goal goal;
    private final RowFinder finder;
    private final Set<RankRow> knownRows;
    private final WorkMeter meter;
    private final DualCover cover;
    private final Deque<Node> open = new ArrayDeque<>();
    private final double[] x;
    private final double[] bonus;
    private Tableau tableau;
    private long best = -1;
    private long nodes;
    private int rounds;
    private long roundEnd;

    RelaxedTree(Problem problem, Goal goal, RowFinder finder, Set<RankRow> knownRows, WorkMeter meter) {
        this.problem = problem;
        this.goal = goal;
        this.finder = finder;
        this.knownRows = knownRows;
        this.meter = meter;
        int n = problem.weights.length;
        cover = new DualCover(problem);
        x = new double[n];
        bonus = new SplittableRandom(n).doubles(n, 0, BONUS / Math.max(1, n)).toArray();
        open.push(new Node(Bits.of(n), 0, problem.positive.clone(), problem.totalWeight));
        tableau = new Tableau(Bits.toArray(problem.positive), n, meter);
        startRound();
    }

    boolean isDone() {
        return open.isEmpty();
    }

    /** The nodes that have been closed or split. */
    long nodes() {
        return nodes;
    }

    /** A weight that no independent set exceeds, after any step. */
    long bound() {
        return open.stream().mapToLong(Node::bound).reduce(threshold(), Math::max);
    }

    private long threshold() {
        return Math.max(best, goal.threshold());
    }

    void step() {
        if (tableau.pivots() < roundEnd && tableau.pivot()) {
            return;
        }
        Node node = tighten(open.pop());
        tableau.values(x);
        round(node);
        if (node.bound() > threshold()
                && ++rounds < (nodes == 0 ? ROOT_ROUNDS : NODE_ROUNDS)
                && (separate() || isBlurred(node))) {
            open.push(node);
        } else {
            branch(node);
        }
        while (!open.isEmpty() && open.element().bound() <= threshold()) {
            open.pop();
        }
        if (!open.isEmpty()) {
            startRound();
        }
    }

    /** Takes the bound and the fixings that the LP's multipliers prove. */
    private Node tighten(Node node) {
        cover.use(tableau.multipliers());
        long bound = Math.min(node.bound(), node.weight() + cover.bound(node.candidates()));
        cover.fix(node.candidates(), threshold() - node.weight());
        meter.spend(30L * x.length);
        return new Node(node.taken(), node.weight(), node.candidates(), bound);
    }

    /** Tells whether the proved bound is above the LP's value, which a round of refinement mends. */
    private boolean isBlurred(Node node) {
        double value = (double) node.weight();
        for (int v = 0; v < x.length; v++) {
            value += x[v] * (double) problem.weights[v];
        }
        return (double) node.bound() > value * (1 + 1e-14) + BONUS && rounds % NODE_ROUNDS != 0;
    }

    private void startRound() {
        if (tableau.pivots() > FRESH_PIVOTS) {
            Set<RankRow> tight = tableau.multipliers().keySet();
            tableau = new Tableau(Bits.toArray(problem.positive), x.length, meter);
            tight.forEach(tableau::add);
            cover.use(Map.of());
        }
        cover.restate(tableau, open.element().candidates(), bonus);
        roundEnd = tableau.pivots() + FRESH_PIVOTS;
    }

    /** Offers the set that takes the candidates greedily, by their x. */
    private void round(Node node) {
        long[] set = node.taken().clone();
        long weight = node.weight();
        for (int v : byValue(node.candidates())) {
            if (!Bits.intersects(set, problem.matrix[v])) {
                Bits.set(set, v);
                weight += problem.weights[v];
            }
        }
        if (weight > threshold()) {
            best = weight;
            goal.accept(set, weight, meter);
        }
    }

    /** Returns those of the vertices whose x is positive, the greatest first. */
    private int[] byValue(long[] vertices) {
        int[] support = Arrays.stream(Bits.toArray(vertices))
                .filter(v -> x[v] > INTEGRAL)
                .toArray();
        IntArrays.stableSort(support, (u, v) -> Double.compare(x[v], x[u]));
        meter.spend(5L * x.length + 50L * support.length);
        return support;
    }

    /** Adds rows that x violates, known ones or else new cliques, and tells whether there were any. */
    private boolean separate() {
        tableau.dropSlackRows();
        List<RankRow> violated = violatedRows();
        if (violated.isEmpty()) {
            findCliques();
            violated = violatedRows();
        }
        long room = Math.min(ROWS_PER_ROUND, MOST_ENTRIES / Math.max(1, tableau.width()) - tableau.height());
        violated.stream().limit(Math.max(0, room)).forEach(tableau::add);
        return room > 0 && !violated.isEmpty();
    }

    private List<RankRow> violatedRows() {
        List<RankRow> violated = new ArrayList<>();
        for (RankRow row : knownRows) {
            meter.spend(10L + row.members().length);
            if (row.excess(x) > VIOLATION) {
                violated.add(row);
            }
        }
        violated.sort(Comparator.comparingDouble(row -> -row.excess(x) / row.rank()));
        return violated;
    }

    private void findCliques() {
        int[] seeds = byValue(problem.positive);
        long[] support = Bits.of(x.length, seeds);
        long[] served = Bits.of(x.length);
        for (int i = 0; i < seeds.length && !meter.isStopped(); i++) {
            if (!Bits.get(served, seeds[i])) {
                long[] clique = finder.heavyClique(seeds[i], support, x);
                if (new RankRow(Bits.toArray(clique), 1).excess(x) > VIOLATION) {
                    knownRows.add(finder.cliqueRow(clique));
                    Arrays.setAll(served, word -> served[word] | clique[word]);
                }
            }
        }
    }

    /** Splits on the greatest x that is a fraction, and takes that vertex first. */
    private void branch(Node node) {
        nodes++;
        rounds = 0;
        int any = Bits.next(node.candidates(), 0);
        if (node.bound() <= threshold() || any < 0) {
            return;
        }
        int[] support = byValue(node.candidates());
        int v = Arrays.stream(support)
                .filter(u -> x[u] < 1 - INTEGRAL)
                .findFirst()
                .orElse(support.length > 0 ? support[0] : any);
        Bits.clear(node.candidates(), v);
        open.push(node);
        long[] taken = node.taken().clone();
        Bits.set(taken, v);
        long[] candidates = new long[taken.length];
        Arrays.setAll(candidates, i -> node.candidates()[i] & ~problem.matrix[v][i]);
        open.push(new Node(taken, node.weight() + problem.weights[v], candidates, node.bound()));
    }
}

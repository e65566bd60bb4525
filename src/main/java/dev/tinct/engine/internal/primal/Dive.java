package dev.tinct.engine.internal.primal;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.colgen.ColumnGeneration;
import dev.tinct.engine.internal.colgen.LpGoal;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.model.Ranking;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a solution by diving: fix the column of highest value in the LP, generate columns again, and repeat. At a
 * dead end it goes back and takes another, a limited number of times (Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa,
 * 2019). Every dive but the first perturbs its choices.
 */
final class Dive {
    /** How often a path may leave the best column. */
    private static final int DISCREPANCIES = 2;

    /** The steps allowed after the first dead end, as a share of those before it. */
    private static final double RETRIES = 0.5;

    /** Later dives raise the score of each column by a random share of up to this. */
    private static final double NOISE = 0.4;

    /** A step of a hasty dive rounds up this share of the columns that a solution still needs. */
    private static final double HASTY_STRIDE = 0.1;

    /** A dive plans to use this share of the work that it has left, since its steps cost more as it hurries. */
    private static final double PACE = 0.4;

    /** The work that a dive may take in any case, and what each row adds to that. */
    private static final long LEAST_WORK = 800 * Budget.WORK_PER_MILLISECOND;

    private static final long WORK_PER_ROW = 2 * Budget.WORK_PER_MILLISECOND;

    private final SolveState state;
    private final Workspace workspace;
    private final SplittableRandom random;
    private double noise;
    private boolean hasty;

    /** The work of the latest steps, and what the present dive has left. Together they set its pace. */
    private double workPerStep;

    private Budget meter = Budget.unlimited();

    /** A node of the dive, with the ways on that are still to be tried. */
    private record Frame(Node node, Deque<Map<Column, Long>> moves, int discrepancies) {}

    Dive(Workspace workspace, long seed) {
        this.workspace = workspace;
        state = workspace.state();
        random = new SplittableRandom(seed);
    }

    /** Returns the budget of a dive: an amount that grows with the rows, or a share of the work so far if larger. */
    Budget allowance(double share, Budget budget) {
        return budget.withWorkLimit(
                Math.max(LEAST_WORK + WORK_PER_ROW * state.model().rowCount(), (long) (share * budget.spent())));
    }

    /** Dives from a solved node. A hasty dive solves its LPs roughly, and goes on if they use artificial columns. */
    void run(Node from, MasterPoint point, boolean inHaste, Budget budget) {
        hasty = inHaste;
        meter = budget;
        double before = state.cost();
        Deque<Frame> path = new ArrayDeque<>();
        path.push(new Frame(from, moves(point, DISCREPANCIES), DISCREPANCIES));
        int steps = 0;
        int maxSteps = Integer.MAX_VALUE;
        while (!path.isEmpty() && steps++ < maxSteps && !budget.isExhausted()) {
            Frame frame = path.element();
            Map<Column, Long> move = frame.moves().poll();
            Frame next = move == null
                    ? null
                    : descend(
                            frame.node().fixing(move),
                            Math.min(frame.discrepancies(), frame.moves().size()),
                            budget);
            if (next != null) {
                path.push(next);
            } else if (state.cost() < before && state.cutoff() <= from.bound()) {
                break;
            } else {
                maxSteps = Math.min(maxSteps, steps + (int) (RETRIES * steps) + DISCREPANCIES);
                while (!path.isEmpty() && path.element().moves().isEmpty()) {
                    path.pop();
                }
            }
        }
        noise = hasty ? noise : NOISE;
    }

    private @Nullable Frame descend(Node node, int discrepancies, Budget budget) {
        long before = budget.spent();
        NodeProblem problem = new NodeProblem(workspace, node, state::cutoff);
        try (ColumnGeneration lp = ColumnGeneration.open(problem, budget)) {
            lp.solve(goal(problem), budget.withWorkLimit(budget.remainingWork() / 2));
            workPerStep += (budget.spent() - before - workPerStep) / 3;

            MasterPoint point = lp.point();
            return point != null && leadsOn(problem, point)
                    ? new Frame(lp.solved(), moves(point, discrepancies), discrepancies)
                    : null;
        }
    }

    /** Exact pricing may cost far more than the whole dive, so a pricer with a heuristic is asked only for that. */
    private LpGoal goal(NodeProblem problem) {
        if (hasty) {
            return LpGoal.ROUGH;
        }
        if (problem.node().list() != null) {
            return LpGoal.OPTIMUM;
        }
        return problem.priced().pricers().hasHeuristic() ? LpGoal.GUESS : LpGoal.ROUNDED_BOUND;
    }

    private boolean leadsOn(NodeProblem problem, MasterPoint point) {
        boolean hopeless = problem.isPruned()
                || (goal(problem) == LpGoal.GUESS && problem.reach(point.objective()) >= problem.cutoff());
        return !hopeless && (point.boxed() ? hasty : !point.isIntegral());
    }

    /** Returns about how many of these columns a solution takes. */
    private static double count(Collection<Column> columns, MasterPoint point) {
        return columns.stream()
                .mapToDouble(column -> Math.min(1, point.support().getOrDefault(column, 0.0)))
                .sum();
    }

    /** Returns how many of the columns that are still needed a step must fix, for the dive to end within its work. */
    private int stride(double needed) {
        double rushed = Math.min(needed, needed * workPerStep / (PACE * Math.max(1, meter.remainingWork())));
        return 1 + (int) (hasty ? Math.max(rushed, HASTY_STRIDE * needed) : Math.min(rushed, HASTY_STRIDE * needed));
    }

    /**
     * Returns the alternatives at a node, each as the uses of columns that it fixes. Each rounds a different column up,
     * and fixes nearly all uses of the columns of high value. A step that must fix more columns fixes the same share of
     * the integral ones and of the fractional ones.
     */
    private Deque<Map<Column, Long>> moves(MasterPoint point, int discrepancies) {
        Map<Column, Long> bulk = new LinkedHashMap<>();
        Map<Column, Double> scores = new LinkedHashMap<>();
        double needed = count(point.support().keySet(), point);
        int stride = stride(needed);
        long spare = noise == 0 ? 1 : random.nextInt(1, 4);
        point.support().forEach((column, value) -> {
            long whole = (long) (value + MasterPoint.INTEGRALITY);
            if (whole > spare) {
                bulk.put(column, whole - spare);
            }
            if (MasterPoint.isFractional(value) || point.boxed()) {
                scores.put(column, Math.min(value, 1 + value % 1) * (1 + noise * random.nextDouble()));
            } else if (stride > 1 && random.nextDouble() < stride / needed) {
                bulk.put(column, whole);
            }
        });
        List<Column> ranked = Ranking.lowest(List.copyOf(scores.keySet()), column -> -scores.getOrDefault(column, 0.0));

        int rounded = 1 + (int) ((stride - 1) * count(ranked, point) / needed);
        Deque<Map<Column, Long>> moves = new ArrayDeque<>();
        for (int first = 0; first <= discrepancies && first < ranked.size(); first++) {
            Map<Column, Long> move = new LinkedHashMap<>(bulk);
            disjoint(ranked.subList(first, ranked.size()), rounded)
                    .forEach(column -> move.merge(column, 1L, Long::sum));
            moves.add(move);
        }
        return moves;
    }

    /** Returns up to so many columns that share no row, the earliest first. */
    private static List<Column> disjoint(List<Column> columns, int count) {
        List<Column> chosen = new ArrayList<>();
        BitSet held = new BitSet();
        for (int i = 0; i < columns.size() && chosen.size() < count; i++) {
            int[] rows = columns.get(i).rows();
            if (Arrays.stream(rows).noneMatch(held::get)) {
                chosen.add(columns.get(i));
                Arrays.stream(rows).forEach(held::set);
            }
        }
        return chosen;
    }
}

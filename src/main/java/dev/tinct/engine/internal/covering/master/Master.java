package dev.tinct.engine.internal.covering.master;

import static dev.tinct.engine.internal.tree.LpSolution.EPSILON;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Column;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.internal.branching.Grouping;
import dev.tinct.engine.internal.covering.master.ColumnPool.Entry;
import dev.tinct.engine.internal.tree.LpSolution;
import dev.tinct.ortools.LinearProgram;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The restricted master of one thread: which columns of the pool are in the LP at the current node.
 *
 * <p>One LP serves every node, so each solve starts from the last basis. Entering a node disables the columns that
 * break its decisions. The LP stays small because a new column overwrites the one that has been slack for longest.
 */
public final class Master implements AutoCloseable {

    private final ColumnPool pool;
    private final MasterLp lp;
    private final Controls controls;
    private final List<Entry> slots = new ArrayList<>();
    private final Deque<Entry> replaceable = new ArrayDeque<>();
    private Grouping groups;
    private int capacity;
    private long round;
    private double lastObjective;

    public Master(SetProblem problem, Supplier<LinearProgram> programs, Controls controls) {
        this.controls = controls;
        pool = new ColumnPool(problem.rowCount());
        lp = new MasterLp(problem, programs, controls.tally());
        groups = new Grouping(problem.rowCount(), List.of());
        enter(groups, List.of());
    }

    public MasterLp lp() {
        return lp;
    }

    /** Moves to a node. The inherited columns join the LP, cut down to fit. */
    public void enter(Grouping node, List<Column> inherited) {
        groups = node;
        capacity = 2 * controls.number(Param.SPARE_COLUMNS) + controls.number(Param.COLUMNS_PER_ROW) * node.count();
        lastObjective = Double.POSITIVE_INFINITY;
        replaceable.clear();
        for (Entry entry : slots) {
            if (entry.enabled != node.admits(entry.bits)) {
                entry.enabled = !entry.enabled;
                lp.setEnabled(entry.slot, entry.enabled);
            }
            if (!entry.enabled && entry.lastUsed < round) {
                replaceable.add(entry);
            }
        }
        inherit(inherited);
    }

    /** Adds columns that come from elsewhere, and may break the node's decisions. */
    public void inherit(List<Column> columns) {
        for (Column column : columns) {
            if (groups.admits(pool.intern(column, round).bits)) {
                add(column);
            } else {
                groups.repair(column).forEach(this::add);
            }
        }
    }

    /** Puts columns into the pool, where a scan finds them once they improve the LP. */
    public void remember(List<Column> columns) {
        columns.forEach(column -> pool.intern(column, round));
    }

    /** Adds the most improving of these columns, up to a limit, and keeps the rest in the pool. Returns how many. */
    public int addImproving(List<Column> columns, LpSolution solution, int limit) {
        return addBest(
                columns.stream().map(column -> pool.intern(column, round)).toList(), solution, limit);
    }

    /** Adds the pool's most improving columns, up to a limit. Returns how many. */
    public int addFromPool(LpSolution solution, int limit, Budget budget) {
        pool.age();
        if (!controls.use(Param.COLUMN_POOL)) {
            return 0;
        }
        budget.spend(20L * pool.entries().size());
        return addBest(pool.entries(), solution, limit);
    }

    private int addBest(List<Entry> entries, LpSolution solution, int limit) {
        record Candidate(Entry entry, double reducedCost) {}
        List<Candidate> candidates = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.slot == Entry.OUTSIDE) {
                double reducedCost = entry.reducedCost(solution);
                if (reducedCost < -EPSILON / 100 && groups.admits(entry.bits)) {
                    candidates.add(new Candidate(entry, reducedCost));
                }
            }
        }
        candidates.sort(Comparator.comparingDouble(Candidate::reducedCost));
        int count = Math.min(limit, candidates.size());
        candidates.subList(0, count).forEach(candidate -> add(candidate.entry().column));
        controls.tally().columns.addAndGet(count);
        return count;
    }

    private void add(Column column) {
        Entry entry = pool.intern(column, round);
        entry.lastUsed = round;
        if (entry.slot == Entry.OUTSIDE) {
            takeSlot(entry);
            entry.enabled = true;
            lp.setColumn(entry.slot, entry.column);
        }
    }

    private void takeSlot(Entry entry) {
        while (slots.size() >= capacity && !replaceable.isEmpty() && controls.use(Param.PURGE)) {
            Entry old = replaceable.remove();
            if (old.slot != Entry.OUTSIDE && old.lastUsed < round) {
                entry.slot = old.slot;
                old.slot = Entry.OUTSIDE;
                slots.set(entry.slot, entry);
                return;
            }
        }
        entry.slot = slots.size();
        slots.add(entry);
    }

    /** Solves the LP. Returns null if it fails, warm and cold, or the budget ends. */
    @Nullable
    public LpSolution solve(Budget budget) {
        LpSolution solution = groups.undecidedPair() == null
                ? lp.solveByInspection(groups)
                : controls.clock()
                        .time(Phase.MASTER, () -> Optional.ofNullable(lp.solve(budget)))
                        .orElse(null);
        if (solution != null) {
            age(solution);
        }
        return solution;
    }

    private void age(LpSolution solution) {
        round++;
        // A stalled LP gets more room each round, so that replacing columns cannot cycle for ever.
        if (solution.objective() >= lastObjective - EPSILON) {
            capacity += 2;
        }
        lastObjective = Math.min(lastObjective, solution.objective());
        List<Entry> slack = new ArrayList<>();
        for (Entry entry : slots) {
            if (entry.enabled && entry.reducedCost(solution) < EPSILON) {
                entry.lastUsed = round;
            } else {
                slack.add(entry);
            }
        }
        slack.sort(Comparator.comparingLong(entry -> entry.lastUsed));
        replaceable.clear();
        replaceable.addAll(slack);
    }

    /** Returns the columns of the LP that obey the node's decisions. */
    public List<Column> columns() {
        return slots.stream()
                .filter(entry -> entry.enabled)
                .map(entry -> entry.column)
                .toList();
    }

    public int poolSize() {
        return pool.entries().size();
    }

    @Override
    public void close() {
        lp.close();
    }
}

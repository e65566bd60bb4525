package dev.tinct.engine.internal.model;

import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the decisions of a node imply for its groups: how often each can occur, where, and beside which others. */
public final class NodeGroups {
    private final EngineModel model;
    private final RowGroup[] mergers;
    private final RowGroup[] groups;

    /** By id: bounds on the total of a group, and on its copies that are in no later group. */
    private final long[] least;

    private final long[] most;
    private final long[] mostFree;

    /** By subproblem: the ids that its columns may not hold. */
    private final BitSet[] banned;

    /** By row: what the fixed columns of a dive leave. */
    private final long[] left;

    private final boolean dive;
    private boolean contradictory;
    private BitSet @Nullable [] apart;

    public NodeGroups(EngineModel model, Restrictions restrictions) {
        this.model = model;
        int n = model.rowCount();
        RowGroup last = restrictions.lastMerger();
        mergers = last == null ? new RowGroup[0] : last.path();
        groups = new RowGroup[n + mergers.length];
        Arrays.setAll(groups, id -> id < n ? model.single(id) : mergers[id - n]);
        least = new long[groups.length];
        most = new long[groups.length];
        mostFree = new long[groups.length];
        Arrays.setAll(least, id -> id < n ? model.min(id) : 0);
        Arrays.setAll(most, id -> id < n ? model.max(id) : Integer.MAX_VALUE);
        dive = restrictions.isDive();
        left = Arrays.copyOf(most, n);
        restrictions.fixed().forEach((column, times) -> {
            for (int i = 0; i < column.size(); i++) {
                left[column.row(i)] -= times * column.coefficient(i);
            }
        });
        boundTotals(restrictions.decisions());
        banned = new BitSet[model.subproblemCount()];
        Arrays.setAll(banned, k -> new BitSet());
        restrictions.decisions().forEach(this::ban);
        for (BitSet ids : banned) {
            for (RowGroup merger : mergers) {
                ids.set(merger.id, ids.get(merger.id) || ids.get(merger.firstId()) || ids.get(merger.secondId()));
            }
        }
    }

    private void boundTotals(List<Constraint> decisions) {
        for (Constraint decision : decisions) {
            if (decision.quantity() instanceof GroupUse use && use.subproblem() == SetCount.ALL) {
                least[use.group().id] = Math.max(least[use.group().id], decision.min());
                most[use.group().id] = Math.min(most[use.group().id], decision.max());
            }
        }
        long[] merged = new long[groups.length];
        for (int id = groups.length - 1; id >= 0; id--) {
            least[id] = Math.max(least[id], merged[id]);
            if (id >= model.rowCount()) {
                merged[groups[id].firstId()] += least[id];
                merged[groups[id].secondId()] += least[id];
            }
        }
        for (int id = 0; id < groups.length; id++) {
            if (id >= model.rowCount()) {
                long first = mostFree[groups[id].firstId()];
                long spare = groups[id].firstId() == groups[id].secondId()
                        ? first / 2
                        : Math.min(first, mostFree[groups[id].secondId()]);
                most[id] = Math.min(most[id], least[id] + spare);
            }
            contradictory |= least[id] > most[id];
            mostFree[id] = Math.max(0, most[id] - merged[id]);
        }
    }

    private void ban(Constraint decision) {
        if (decision.quantity() instanceof GroupUse use && use.subproblem() != SetCount.ALL) {
            for (int k = 0; k < banned.length; k++) {
                if (k == use.subproblem() ? decision.max() == 0 : decision.min() >= most[use.group().id]) {
                    banned[k].set(use.group().id);
                }
            }
        }
    }

    /** Tells whether the decisions plainly leave no solution. */
    public boolean isContradictory() {
        return contradictory;
    }

    /** Tells whether the LP meets a decision without a row for it, once it has only the columns that are allowed. */
    public boolean implies(Constraint decision) {
        if (!(decision.quantity() instanceof GroupUse use)) {
            return false;
        }
        RowGroup group = use.group();
        if (decision.max() != Long.MAX_VALUE) {
            return decision.max() == 0;
        }
        return use.subproblem() != SetCount.ALL
                ? least[group.id] == most[group.id] && decision.min() == most[group.id]
                : group.first != null && (usesUp(group.firstId(), decision) || usesUp(group.secondId(), decision));
    }

    private boolean usesUp(int id, Constraint decision) {
        return id < model.rowCount()
                ? model.min(id) == model.max(id) && decision.min() == model.max(id)
                : least[id] == 1 && decision.min() == 1 && holdsARowOfDemandOne(id);
    }

    private boolean holdsARowOfDemandOne(int id) {
        return Arrays.stream(groups[id].rows).anyMatch(row -> model.min(row) == 1 && model.max(row) == 1);
    }

    public int count() {
        return groups.length;
    }

    public RowGroup group(int id) {
        return groups[id];
    }

    /** Returns the group that a decision on this pair would be about. */
    public RowGroup merger(int first, int second) {
        return new RowGroup(
                groups.length, groups[first], groups[second], mergers.length == 0 ? null : mergers[mergers.length - 1]);
    }

    /** Returns the greatest total of a group. */
    public long most(int id) {
        return most[id];
    }

    /** Returns the most copies of a group that a solution has outside later groups. */
    public long mostFree(int id) {
        return mostFree[id];
    }

    /**
     * Returns, by id, the most copies of a group in any choice of groups within their limits, also inside later groups.
     * A choice with more than {@link GainRange#MAX_ENTRY} of one group is no column.
     */
    public long[] mostCopies() {
        long[] copies = new long[groups.length];
        for (int id = groups.length - 1; id >= 0; id--) {
            copies[id] += Math.min(mostFree[id], GainRange.MAX_ENTRY);
            if (id >= model.rowCount()) {
                copies[groups[id].firstId()] += copies[id];
                copies[groups[id].secondId()] += copies[id];
            }
        }
        return copies;
    }

    /** Returns the most free copies of a group in one column of a subproblem. */
    public int limit(int id, int subproblem) {
        long limit = banned[subproblem].get(id) ? 0 : mostFree[id];
        for (int row : groups[id].rows) {
            limit = Math.min(limit, Math.max(0, left[row]));
        }
        return (int) limit;
    }

    /** Tells whether the fixed columns of a dive leave no room for a group. */
    public boolean isUsedUp(int id) {
        return Arrays.stream(groups[id].rows).anyMatch(row -> left[row] <= 0);
    }

    /** Returns, by id, the copies of each group in a column that are in no later group. */
    public int[] freeCopies(Column column) {
        return RowGroup.freeCopies(column, groups.length, mergers);
    }

    /** Returns a group of which a column has too many copies, or -1 if it obeys the decisions. */
    public int excess(Column column) {
        int[] free = mergers.length == 0 ? null : freeCopies(column);
        for (int i = 0; i < column.size(); i++) {
            int row = column.row(i);
            if (exceeds(row, free == null ? column.coefficient(i) : free[row], column)) {
                return row;
            }
        }
        for (int id = model.rowCount(); free != null && id < free.length; id++) {
            if (exceeds(id, free[id], column)) {
                return id;
            }
        }
        return -1;
    }

    private boolean exceeds(int id, int copies, Column column) {
        return copies > 0 && (copies > mostFree[id] || banned[column.subproblem()].get(id));
    }

    /**
     * Tells whether a dive has room for a column. In covering it may hold rows that need nothing more. Outside a dive
     * all fit, even one whose groups together exceed a demand: a pricer may give it, so the LP must take it.
     */
    public boolean fits(Column column) {
        for (int i = 0; dive && i < column.size(); i++) {
            long room = left[column.row(i)];
            if (column.coefficient(i) > room && (room > 0 || !model.isCovering())) {
                return false;
            }
        }
        return true;
    }

    /** Returns a part of a covering column that the node allows, or null. */
    public @Nullable Column repair(Column column) {
        Column part = fits(column) ? column : ColumnParts.capped(column, row -> left[row]);
        while (part != null && excess(part) >= 0) {
            Column whole = part;
            int dropped = groups[excess(part)].leader();
            part = ColumnParts.capped(whole, row -> whole.count(row) - (row == dropped ? 1L : 0));
        }
        return part;
    }

    /** Says which decision a column with an {@link #excess} of this group breaks. */
    public String decisionAgainst(int id, Column column) {
        RowGroup group = groups[id];
        String rows = (group.rows.length == 1 ? "row " : "rows ") + Arrays.toString(group.rows);
        if (banned[column.subproblem()].get(id)) {
            return "subproblem " + column.subproblem() + " does not hold " + rows;
        }
        if (mostFree[id] == 0 && most[id] > 0) {
            return rows + " must be together with others";
        }
        return most[id] == 0 && group.first != null
                ? rows + " are not all together"
                : "a column holds " + rows + " at most " + mostFree[id] + " times";
    }

    /** Returns the ids whose free copies never meet this one's in a column, since a merger would have paired them. */
    public BitSet apartFrom(int id) {
        if (apart == null) {
            apart = separations();
        }
        return apart[id];
    }

    private BitSet[] separations() {
        BitSet[] sets = new BitSet[groups.length];
        Arrays.setAll(sets, id -> new BitSet(0));
        for (RowGroup merger : mergers) {
            int a = merger.firstId();
            int b = merger.secondId();
            BitSet own = sets[merger.id];
            own.or(sets[a]);
            own.or(sets[b]);
            own.stream().forEach(other -> sets[other].set(merger.id));
            own.set(merger.id, sets[a].get(a) || sets[b].get(b));
            sets[a].set(b);
            sets[b].set(a);
        }
        return sets;
    }

    /** Adds the weights of each merger's two groups to its own. */
    public void accumulate(long[] weightsById) {
        for (RowGroup merger : mergers) {
            weightsById[merger.id] += weightsById[merger.firstId()] + weightsById[merger.secondId()];
        }
    }

    public int[] rows(int id) {
        return groups[id].rows.clone();
    }
}

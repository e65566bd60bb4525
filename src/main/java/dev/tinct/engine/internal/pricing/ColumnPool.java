package dev.tinct.engine.internal.pricing;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.model.Ranking;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The columns that one thread has found at any node, kept for when a master has dropped them. A scan of them is cheaper
 * than a pricer's heuristic.
 */
public final class ColumnPool {
    /** A larger pool saves pricing calls and makes each scan longer. */
    private static final int COLUMNS_PER_ROW = 40;

    private static final int SPARE_COLUMNS = 2_000;
    private static final long WORK_PER_COLUMN = 25;

    private final Set<Column> known = new HashSet<>();
    private List<Column> columns = new ArrayList<>();

    public void addAll(Collection<Column> found) {
        for (Column column : found) {
            if (known.add(column)) {
                columns.add(column);
            }
        }
    }

    public int size() {
        return columns.size();
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** Returns improving columns that a node allows. A full pool first loses its half of highest reduced cost. */
    List<Column> improving(LpRound round, Predicate<Column> allowed, Budget budget) {
        int capacity = SPARE_COLUMNS + COLUMNS_PER_ROW * round.rows().size();
        if (columns.size() > capacity) {
            columns =
                    new ArrayList<>(Ranking.lowest(columns, round::reducedCost).subList(0, capacity / 2));
            known.clear();
            known.addAll(columns);
        }
        budget.spend(WORK_PER_COLUMN * columns.size());
        return round.improving(columns).stream()
                .filter(allowed)
                .limit(round.room())
                .toList();
    }
}

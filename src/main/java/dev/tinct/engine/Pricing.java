package dev.tinct.engine;

import java.util.List;

/**
 * The answer of a {@link Pricer}.
 *
 * @param columns columns whose gain is above the threshold; others are ignored
 * @param gainBound no column that obeys the branching decisions gains more; {@link Long#MAX_VALUE} claims nothing
 */
public record Pricing(List<Column> columns, long gainBound) {
    /** Copies the list. */
    public Pricing {
        columns = List.copyOf(columns);
    }
}

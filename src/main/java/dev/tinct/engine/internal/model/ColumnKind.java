package dev.tinct.engine.internal.model;

import dev.tinct.engine.Column;
import dev.tinct.engine.Pricer;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A subproblem: its pricers or else its list, and the range of its count. */
public record ColumnKind(@Nullable Supplier<? extends Pricer> pricers, List<Column> columns, int min, int max) {
    public boolean isListed() {
        return pricers == null;
    }
}

package dev.tinct.engine.internal.colgen;

import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.model.ColumnParts;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.model.Ranking;
import dev.tinct.engine.internal.state.SolveState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;

/** Turns a solution of the LP into one of the problem, where that takes no search. */
final class LpRounding {
    private LpRounding() {}

    /**
     * Offers an integral solution as it is, and rounds a fractional one of a packing or a covering problem. In covering
     * the values are rounded down, and then one more use of each column is offered, the largest fraction first.
     */
    static void offer(MasterPoint point, Map<Column, Long> fixed, SolveState state) {
        EngineModel model = state.model();
        if (!point.isIntegral() && model.isPacking() && state.controls().use(Param.ROUNDING)) {
            state.offer(packed(point, fixed, model));
        }
        if (point.boxed()
                || point.objective() >= state.cost() + 1
                || !(point.isIntegral()
                        || (model.isCovering() && state.controls().use(Param.ROUNDING)))) {
            return;
        }
        Map<Column, Long> uses = new LinkedHashMap<>(fixed);
        point.support().forEach((column, value) -> {
            if (value > 1 - MasterPoint.INTEGRALITY) {
                uses.merge(column, (long) (value + MasterPoint.INTEGRALITY), Long::sum);
            }
        });
        if (model.isCovering() && !point.isIntegral()) {
            Ranking.lowest(List.copyOf(point.support().entrySet()), use -> Math.floor(use.getValue()) - use.getValue())
                    .forEach(use -> uses.merge(use.getKey(), 1L, Long::sum));
        }
        state.offer(uses);
    }

    /** Where no row has a minimum, takes the columns by falling value for as long as they fit. */
    private static Map<Column, Long> packed(MasterPoint point, Map<Column, Long> fixed, EngineModel model) {
        long[] room = IntStream.range(0, model.rowCount()).mapToLong(model::max).toArray();
        Map<Column, Long> uses = new LinkedHashMap<>();
        fixed.forEach((column, times) -> ColumnParts.take(column, times, room, uses));
        takeByValue(point.support(), 0, (column, value) -> (long) Math.ceil(value), room, uses);
        return uses;
    }

    /**
     * Adds the columns above a value to a solution, the highest first. Each is taken as often as the rounding asks and
     * the room in its rows allows.
     */
    static void takeByValue(
            Map<Column, Double> values,
            double above,
            ToLongBiFunction<Column, Double> rounding,
            long[] room,
            Map<Column, Long> uses) {
        for (Map.Entry<Column, Double> use :
                Ranking.below(List.copyOf(values.entrySet()), each -> -each.getValue(), -above)) {
            Column column = use.getKey();
            long times = Math.min(ColumnParts.room(column, room), rounding.applyAsLong(column, use.getValue()));
            ColumnParts.take(column, times, room, uses);
        }
    }
}

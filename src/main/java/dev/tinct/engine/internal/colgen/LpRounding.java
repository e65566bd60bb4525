package dev.tinct.engine.internal.colgen;

import dev.tinct.control.internal.Param;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.master.MasterPoint;
import dev.tinct.engine.internal.model.ColumnParts;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.Ranking;
import dev.tinct.engine.internal.state.SolveState;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns a solution of the LP into one of the problem, where that takes no search. */
final class LpRounding {
    private LpRounding() {}

    /** Offers an integral solution as it is. A cover is rounded down, and then completed by the nearest columns. */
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
        for (Map.Entry<Column, Double> use :
                Ranking.lowest(List.copyOf(point.support().entrySet()), each -> -each.getValue())) {
            ColumnParts.take(
                    use.getKey(),
                    Math.min(ColumnParts.room(use.getKey(), room), (long) Math.ceil(use.getValue())),
                    room,
                    uses);
        }
        return uses;
    }
}

package dev.tinct.engine.internal.checkpoint;

import dev.tinct.control.internal.saving.StateOutput;
import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.Quantity;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.SetCount;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The listed columns and the constraints. The user gives them to each run, so a checkpoint saves only their positions.
 */
final class GivenData {
    final EngineModel model;
    final List<Column> listed;
    final List<Quantity> quantities;
    private final Object2IntOpenHashMap<Column> positions;
    private final IdentityHashMap<Object, Integer> holders = new IdentityHashMap<>();

    GivenData(EngineModel model) {
        this.model = model;
        listed = model.allListed();
        quantities = model.constraints().stream()
                .map(Constraint::quantity)
                .filter(quantity -> !(quantity instanceof SetCount))
                .toList();
        positions = new Object2IntOpenHashMap<>(listed.size());
        for (int j = 0; j < listed.size(); j++) {
            positions.putIfAbsent(listed.get(j), j);
            Optional<Object> value = listed.get(j).value(Object.class);
            if (model.isCovering() && value.isPresent()) {
                holders.putIfAbsent(value.get(), j);
            }
        }
    }

    /** Returns the position of a listed column, or -1. */
    int positionOf(Column column) {
        return positions.getOrDefault(column, -1);
    }

    /**
     * Returns the position of a listed column whose value is this very object, or -1. In covering, a part that is cut
     * from a listed column keeps its value, which then needs no codec.
     */
    int holderOf(Object value) {
        return holders.getOrDefault(value, -1);
    }

    /** Hashes all that the engine can see of the problem. It cannot see a pricer, or a quantity of a priced column. */
    String fingerprint() {
        StateOutput out = new StateOutput();
        try {
            out.text(model.costs().name());
            out.writeBoolean(model.isCovering());
            out.writeBoolean(model.hasQuantities());
            out.numbers(IntStream.range(0, model.rowCount()).map(model::min).toArray());
            out.numbers(IntStream.range(0, model.rowCount()).map(model::max).toArray());
            out.list(
                    IntStream.range(0, model.subproblemCount())
                            .mapToObj(model::kind)
                            .toList(),
                    kind -> out.writeBoolean(kind.isListed()));
            out.list(model.constraints(), constraint -> {
                out.writeLong(constraint.min());
                out.writeLong(constraint.max());
            });
            out.list(listed, column -> {
                SearchWriter.writeEntries(column, out);
                out.list(quantities, quantity -> out.writeInt(quantity.of(column)));
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.sha256();
    }
}

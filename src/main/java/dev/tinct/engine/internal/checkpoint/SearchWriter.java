package dev.tinct.engine.internal.checkpoint;

import dev.tinct.control.internal.saving.StateOutput;
import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.Quantity;
import dev.tinct.engine.internal.colgen.BundleAscent;
import dev.tinct.engine.internal.master.MasterStart;
import dev.tinct.engine.internal.model.ColumnList;
import dev.tinct.engine.internal.model.ColumnTable;
import dev.tinct.engine.internal.model.GroupUse;
import dev.tinct.engine.internal.model.ListQuantity;
import dev.tinct.engine.internal.model.RowGroup;
import dev.tinct.engine.internal.model.SetCount;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeDecision;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.TotalDecision;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes one {@link SavedSearch}. Nodes share most of what they hold, so each column, decision, table and list gets a
 * number, and is spelled out only where that number first occurs.
 */
final class SearchWriter {
    private final GivenData given;
    private final ValueCodecs codecs;
    private final StateOutput out;
    private final List<String> typeNames = new ArrayList<>();
    private final Object2IntOpenHashMap<Column> columns = new Object2IntOpenHashMap<>();
    private final IdentityHashMap<ColumnTable, Integer> tables = new IdentityHashMap<>();
    private final IdentityHashMap<ColumnList, Integer> lists = new IdentityHashMap<>();

    /** By table, the columns that some node still has. */
    private final IdentityHashMap<ColumnTable, BitSet> inUse = new IdentityHashMap<>();

    /** The paths, by their last decision, which was made for one child. Path 0 is the root's. */
    private final IdentityHashMap<NodeDecision, Integer> paths = new IdentityHashMap<>();

    SearchWriter(GivenData given, ValueCodecs codecs, StateOutput out) {
        this.given = given;
        this.codecs = codecs;
        this.out = out;
    }

    void write(SavedSearch search) throws IOException {
        out.writeDouble(search.bound());
        out.writeDouble(search.rootValue());
        out.list(search.solution().entrySet(), use -> {
            column(use.getKey());
            out.number(use.getValue());
        });
        start(search.start());
        Stream.concat(search.open().stream(), search.unproved().stream())
                .map(Node::list)
                .filter(Objects::nonNull)
                .forEach(list ->
                        inUse.computeIfAbsent(list.table, table -> new BitSet()).or(list.members));
        out.list(search.open(), this::node);
        out.list(search.unproved(), this::node);
    }

    private void start(Node.@Nullable WarmStart start) throws IOException {
        if (start instanceof MasterStart master) {
            out.number(Tags.MASTER);
            out.list(master.columns(), this::column);
            out.number(master.basicCount());
            out.list(master.fixedRows(), row -> {
                out.writeDouble(row.dual());
                out.writeBoolean(row.slack());
                out.writeBoolean(row.boxedAbove());
                out.writeBoolean(row.boxedBelow());
            });
        } else if (start instanceof BundleAscent.Stage stage) {
            out.number(Tags.WARM_UP);
            out.list(stage.columns(), this::column);
            out.list(Arrays.stream(stage.duals()).boxed().toList(), out::writeDouble);
            out.writeDouble(stage.stride());
        } else {
            out.number(Tags.NONE);
        }
    }

    private void node(Node node) throws IOException {
        assert node.fixed().isEmpty();
        List<NodeDecision> path = node.decisions();
        int known = path.size();
        while (known > 0 && !paths.containsKey(path.get(known - 1))) {
            known--;
        }
        out.number(known == 0 ? 0 : paths.getOrDefault(path.get(known - 1), 0));
        out.list(path.subList(known, path.size()), decision -> {
            decision(decision);
            paths.put(decision, paths.size() + 1);
        });
        out.writeDouble(node.bound());
        out.writeDouble(node.ceiling());
        out.writeDouble(node.lpValue());
        ColumnList list = node.list();
        out.writeBoolean(list != null);
        if (list != null && isNew(list, lists)) {
            table(list.table);
            out.block(list.members.toByteArray());
        }
    }

    private void table(ColumnTable table) throws IOException {
        if (isNew(table, tables)) {
            BitSet used = Objects.requireNonNull(inUse.get(table));
            out.block(used.toByteArray());
            for (int j = used.nextSetBit(0); j >= 0; j = used.nextSetBit(j + 1)) {
                column(table.columns[j]);
            }
        }
    }

    /** Writes an object's number, and tells whether it was given just now. */
    private <T> boolean isNew(T object, IdentityHashMap<T, Integer> numbers) {
        int count = numbers.size();
        out.number(numbers.computeIfAbsent(object, unknown -> count));
        return numbers.size() > count;
    }

    private void decision(NodeDecision decision) throws IOException {
        out.writeBoolean(decision.isUp());
        if (decision instanceof PairDecision pair) {
            tagged(Tags.PAIR, pair.first(), pair.second());
        } else {
            Constraint constraint = ((TotalDecision) decision).constraint();
            quantity(constraint.quantity());
            out.writeLong(constraint.min());
            out.writeLong(constraint.max());
        }
    }

    /**
     * Writes a quantity. Where {@link SetCount#ALL} may stand for a subproblem, 1 is added, so that none is negative.
     */
    void quantity(Quantity quantity) throws IOException {
        if (quantity instanceof SetCount count) {
            tagged(Tags.SET_COUNT, count.subproblem() + 1);
        } else if (quantity instanceof GroupUse use) {
            RowGroup group = use.group();
            tagged(Tags.GROUP_USE, use.subproblem() + 1, group.id());
            if (group.id() >= given.model.rowCount()) {
                out.number(group.firstId());
                out.number(group.secondId());
            }
        } else if (quantity instanceof ListQuantity.Paired rows) {
            tagged(Tags.PAIRED, rows.first(), rows.second());
        } else if (quantity instanceof ListQuantity.Parted rows) {
            tagged(Tags.PARTED, rows.first(), rows.second());
        } else if (quantity instanceof ListQuantity.Placed place) {
            tagged(Tags.PLACED, place.row(), place.subproblem());
            out.writeBoolean(place.inside());
        } else if (quantity instanceof ListQuantity.Chosen use) {
            tagged(Tags.CHOSEN);
            column(use.chosen());
        } else if (given.quantities.contains(quantity)) {
            tagged(Tags.OF_A_CONSTRAINT, given.quantities.indexOf(quantity));
        } else {
            tagged(Tags.OWN_QUANTITY);
            codecs.write(quantity, typeNames, out);
        }
    }

    private void tagged(int tag, int... numbers) {
        out.number(tag);
        for (int number : numbers) {
            out.number(number);
        }
    }

    /** The listed columns have the first numbers, and are never spelled out. */
    private void column(Column column) throws IOException {
        int known = columns.getOrDefault(column, given.positionOf(column));
        int next = given.listed.size() + columns.size();
        out.number(known >= 0 ? known : next);
        if (known < 0) {
            columns.put(column, next);
            writeEntries(column, out);
            value(column.value(Object.class).orElse(null));
        }
    }

    private void value(@Nullable Object value) throws IOException {
        if (value == null) {
            tagged(Tags.NONE);
        } else if (given.holderOf(value) >= 0) {
            tagged(Tags.LISTED_VALUE, given.holderOf(value));
        } else {
            tagged(Tags.OWN_VALUE);
            codecs.write(value, typeNames, out);
        }
    }

    /** Writes all of a column but its value. */
    static void writeEntries(Column column, StateOutput out) throws IOException {
        out.writeDouble(column.cost());
        out.number(column.subproblem());
        out.number(column.size());
        for (int i = 0; i < column.size(); i++) {
            out.number(column.row(i));
            out.number(column.coefficient(i));
        }
    }
}

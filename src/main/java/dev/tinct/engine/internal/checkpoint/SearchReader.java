package dev.tinct.engine.internal.checkpoint;

import dev.tinct.control.internal.saving.StateFile;
import dev.tinct.control.internal.saving.StateInput;
import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.Quantity;
import dev.tinct.engine.internal.colgen.BundleAscent;
import dev.tinct.engine.internal.master.MasterStart;
import dev.tinct.engine.internal.model.ColumnList;
import dev.tinct.engine.internal.model.CostGrid;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.GroupUse;
import dev.tinct.engine.internal.model.ListQuantity;
import dev.tinct.engine.internal.model.NodeGroups;
import dev.tinct.engine.internal.model.RowGroup;
import dev.tinct.engine.internal.model.SetCount;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeDecision;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.TotalDecision;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads what a {@link SearchWriter} has written for the same problem. */
final class SearchReader {
    private final GivenData given;
    private final EngineModel model;
    private final ValueCodecs codecs;
    private final StateInput in;
    private final List<String> typeNames = new ArrayList<>();
    private final List<Column> columns;
    private final List<SavedTable> tables = new ArrayList<>();
    private final List<ColumnList> lists = new ArrayList<>();

    /** Each path as a node that has nothing but its decisions. */
    private final List<Node> paths = new ArrayList<>(List.of(Node.root(0)));

    /** The columns of a table, and for each of them the place that it had when it was saved. */
    @SuppressWarnings("ArrayRecordComponent")
    private record SavedTable(ColumnList all, int[] places) {}

    SearchReader(GivenData given, ValueCodecs codecs, StateInput in) {
        this.given = given;
        this.codecs = codecs;
        this.in = in;
        model = given.model;
        columns = new ArrayList<>(given.listed);
    }

    SavedSearch read() throws IOException {
        double bound = in.readDouble();
        double rootValue = in.readDouble();
        Map<Column, Long> solution = new LinkedHashMap<>();
        in.list(() -> Map.entry(column(), in.number()))
                .forEach(use -> solution.merge(use.getKey(), use.getValue(), Long::sum));
        Node.WarmStart start = start();
        return new SavedSearch(in.list(this::node), in.list(this::node), bound, solution, rootValue, start);
    }

    private Node.@Nullable WarmStart start() throws IOException {
        int tag = in.below(Tags.WARM_UP + 1);
        if (tag == Tags.NONE) {
            return null;
        }
        List<Column> known = in.list(this::column);
        if (tag == Tags.WARM_UP) {
            double[] duals =
                    in.list(in::readDouble).stream().mapToDouble(dual -> dual).toArray();
            return new BundleAscent.Stage(known, duals, in.readDouble());
        }
        int basicCount = in.below(known.size() + 1L);
        List<MasterStart.RowState> rows = in.list(
                () -> new MasterStart.RowState(in.readDouble(), in.readBoolean(), in.readBoolean(), in.readBoolean()));
        return new MasterStart(known, basicCount, rows, Map.of(), List.of());
    }

    private Node node() throws IOException {
        Node path = in.oneOf(paths);
        for (int left = in.below(in.available()); left > 0; left--) {
            path = path.child(decision(path));
            paths.add(path);
        }
        double bound = in.readDouble();
        double ceiling = in.readDouble();
        double lpValue = in.readDouble();
        ColumnList list = in.readBoolean() ? numbered(lists, this::list) : null;
        return new Node(path.decisions(), bound, ceiling, list, Map.of(), null, lpValue);
    }

    /** Reads an object's number, and the object if it is the next one. */
    private <T> T numbered(List<T> known, StateInput.ItemReader<T> reader) throws IOException {
        int number = in.below(known.size() + 1L);
        if (number == known.size()) {
            known.add(reader.read());
        }
        return known.get(number);
    }

    private ColumnList list() throws IOException {
        SavedTable table = numbered(tables, this::table);
        BitSet members = BitSet.valueOf(in.block());
        return table.all().select(j -> members.get(table.places()[j]));
    }

    private SavedTable table() throws IOException {
        Map<Column, Integer> places = new LinkedHashMap<>();
        for (int place : BitSet.valueOf(in.block()).stream().toArray()) {
            places.put(column(), place);
        }
        ColumnList all = ColumnList.of(places.keySet(), CostGrid.of(model.costs()));
        return new SavedTable(
                all,
                Arrays.stream(all.table.columns)
                        .mapToInt(column -> Objects.requireNonNull(places.get(column)))
                        .toArray());
    }

    private NodeDecision decision(Node parent) throws IOException {
        boolean up = in.readBoolean();
        int tag = in.below(Tags.OWN_QUANTITY + 1);
        return tag == Tags.PAIR
                ? new PairDecision(row(), row(), up)
                : new TotalDecision(new Constraint(quantity(tag, parent), in.readLong(), in.readLong()), up);
    }

    private Quantity quantity(int tag, Node parent) throws IOException {
        return switch (tag) {
            case Tags.SET_COUNT -> new SetCount(subproblemOrAll());
            case Tags.GROUP_USE -> {
                int subproblem = subproblemOrAll();
                yield new GroupUse(group(parent), subproblem);
            }
            case Tags.PAIRED -> new ListQuantity.Paired(row(), row());
            case Tags.PARTED -> new ListQuantity.Parted(row(), row());
            case Tags.PLACED -> new ListQuantity.Placed(row(), in.below(model.subproblemCount()), in.readBoolean());
            case Tags.CHOSEN -> new ListQuantity.Chosen(column());
            case Tags.OF_A_CONSTRAINT -> in.oneOf(given.quantities);
            default -> (Quantity) codecs.read(typeNames, in);
        };
    }

    /**
     * Reads the group of a decision. A merged group refers to the earlier ones on its path, so it is either one of the
     * parent's groups or the merger of two of them.
     */
    private RowGroup group(Node parent) throws IOException {
        int id = in.below(Integer.MAX_VALUE);
        if (id < model.rowCount()) {
            return model.single(id);
        }
        NodeGroups groups = new NodeGroups(model, parent.restrictions(model));
        RowGroup next = groups.merger(in.below(groups.count()), in.below(groups.count()));
        if (id > next.id()) {
            throw new IOException(StateFile.NAME + " has a group that its path does not make");
        }
        return id == next.id() ? next : groups.group(id);
    }

    private int row() throws IOException {
        return in.below(model.rowCount());
    }

    private int subproblemOrAll() throws IOException {
        return in.below(model.subproblemCount() + 1L) - 1;
    }

    private Column column() throws IOException {
        return numbered(columns, this::newColumn);
    }

    private Column newColumn() throws IOException {
        double cost = in.readDouble();
        int subproblem = in.below(model.subproblemCount());
        int[] rows = new int[in.below(model.rowCount() + 1L)];
        int[] coefficients = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = row();
            coefficients[i] = in.below(Integer.MAX_VALUE);
        }
        Column column = Column.of(cost, rows, coefficients).inSubproblem(subproblem);
        return switch (in.below(Tags.LISTED_VALUE + 1)) {
            case Tags.OWN_VALUE -> column.withValue(codecs.read(typeNames, in));
            case Tags.LISTED_VALUE ->
                in.oneOf(given.listed)
                        .value(Object.class)
                        .map(column::withValue)
                        .orElse(column);
            default -> column;
        };
    }
}

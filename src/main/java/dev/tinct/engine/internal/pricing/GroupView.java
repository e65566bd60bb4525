package dev.tinct.engine.internal.pricing;

import dev.tinct.engine.Column;
import dev.tinct.engine.Groups;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.NodeGroups;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The groups of a node as the pricer of one subproblem sees them: those that can occur, by their least row. */
final class GroupView implements Groups {
    private final NodeGroups node;
    private final int rowCount;
    private final int subproblem;

    /** By group: its id in the node. */
    final int[] ids;

    private final int[] groupOfId;
    private final int[] groupOfRow;
    private final int[] limits;
    private final int[] @Nullable [] separated;

    GroupView(EngineModel model, NodeGroups node, int subproblem) {
        this.node = node;
        this.subproblem = subproblem;
        rowCount = model.rowCount();
        ids = IntStream.range(0, node.count())
                .filter(id -> node.mostFree(id) > 0 || (id < rowCount && model.max(id) == 0))
                .toArray();
        IntArrays.mergeSort(
                ids, (a, b) -> node.group(a).leader() - node.group(b).leader());
        limits = Arrays.stream(ids).map(id -> node.limit(id, subproblem)).toArray();
        separated = new int[ids.length][];
        groupOfId = new int[node.count()];
        groupOfRow = new int[rowCount];
        Arrays.fill(groupOfId, -1);
        for (int group = ids.length - 1; group >= 0; group--) {
            groupOfId[ids[group]] = group;
            for (int row : node.rows(ids[group])) {
                groupOfRow[row] = group;
            }
        }
        Arrays.setAll(groupOfRow, row -> groupOfId[row] >= 0 ? groupOfId[row] : groupOfRow[row]);
    }

    @Override
    public int count() {
        return ids.length;
    }

    @Override
    public int groupOf(int row) {
        return groupOfRow[row];
    }

    @Override
    public int[] rows(int group) {
        return node.rows(ids[group]);
    }

    /** A group that is apart from itself has at most one free copy in a column. */
    @Override
    public int limit(int group) {
        return limits[group] > 1 && node.apartFrom(ids[group]).get(ids[group]) ? 1 : limits[group];
    }

    @Override
    public int[] separatedFrom(int group) {
        int[] known = separated[group];
        if (known == null) {
            known = node.apartFrom(ids[group]).stream()
                    .map(id -> groupOfId[id])
                    .filter(other -> other >= 0 && other != group)
                    .toArray();
            separated[group] = known;
        }
        return known.length == 0 ? known : known.clone();
    }

    @Override
    public Column column(double cost, int... groups) {
        IntArrayList all = new IntArrayList(groups.length);
        for (int group : groups) {
            if (ids[group] < rowCount) {
                all.add(ids[group]);
            } else {
                all.addElements(all.size(), rows(group));
            }
        }
        int[] rows = all.toIntArray();
        Arrays.sort(rows);
        int[] coefficients = new int[rows.length];
        int size = 0;
        for (int row : rows) {
            if (size == 0 || rows[size - 1] != row) {
                rows[size++] = row;
            }
            coefficients[size - 1]++;
        }
        Column column = size == rows.length
                ? Column.of(cost, rows)
                : Column.of(cost, Arrays.copyOf(rows, size), Arrays.copyOf(coefficients, size));
        return column.inSubproblem(subproblem);
    }

    @Override
    public boolean allows(Column column) {
        return column.row(column.size() - 1) < rowCount
                && node.excess(column.inSubproblem(subproblem)) < 0
                && node.fits(column);
    }
}

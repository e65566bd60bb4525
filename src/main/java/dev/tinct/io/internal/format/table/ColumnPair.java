package dev.tinct.io.internal.format.table;

import dev.tinct.io.internal.text.ColumnLabels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Two columns that may hold the ends of a table's edges. */
record ColumnPair(SampledColumn first, SampledColumn second) {
    /** The fewest rows to judge by. With fewer, vertices and weights too often look like edges by chance. */
    private static final int MANY_ROWS = 10;

    /** Returns each pair of these columns, from the left. */
    static List<ColumnPair> all(List<SampledColumn> columns) {
        List<ColumnPair> pairs = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            for (int j = i + 1; j < columns.size(); j++) {
                pairs.add(new ColumnPair(columns.get(i), columns.get(j)));
            }
        }
        return pairs;
    }

    boolean joins() {
        return first.joins(second);
    }

    /** Tells whether the labels speak of two ends. */
    boolean isLabeled() {
        // A join keeps the labels of its first table, and numbers those of the second.
        boolean joined = !first.label.isEmpty() && second.label.matches(Pattern.quote(first.label) + "[_.][12]");
        return (joined
                        || ColumnLabels.areEnds(first.label, second.label)
                        || ColumnLabels.areEnds(second.label, first.label))
                && !isCoordinates();
    }

    boolean isCoordinates() {
        return (first.label + second.label).equalsIgnoreCase("xy") && !first.isText();
    }

    boolean isText() {
        return first.isText() && second.isText();
    }

    /** Numbers may be shared by chance, as those of a weight and a vertex are. Words and labels are evidence. */
    boolean isTelling() {
        return isLabeled() ? joins() || isText() : joins() && isText();
    }

    boolean isCodes() {
        return first.label.matches("(?i).*(id|code)([ _.]?[1a]|[ _.]x)?|.*fips.*")
                || (first.label.isEmpty() && first.isWhole());
    }

    /** Two columns of vertices have much the same numbers; one of small weights has just a few of them. */
    boolean hasLikeNumbers() {
        int shared = first.names.size() + second.names.size() - vertexCount();
        return first.isWhole() && second.isWhole() && shared > 1 && 3 * shared >= vertexCount();
    }

    /** Over many rows, a weight would now and then equal its vertex, or stand beside it twice. */
    boolean isSimpleGraph() {
        return first.cells.size() >= MANY_ROWS && isSimple();
    }

    /** Tells whether the rows could be edges, with no loop and none twice. */
    boolean isSimple() {
        return joins() && loops() == 0 && edgeCount() == first.cells.size();
    }

    boolean overlaps(ColumnPair other) {
        return !Collections.disjoint(List.of(first, second), List.of(other.first, other.second));
    }

    /** Tells whether both columns are shifted equally from those of the other pair, as codes are from names. */
    boolean isBeside(ColumnPair other) {
        return !overlaps(other) && first.index - other.first.index == second.index - other.second.index;
    }

    int vertexCount() {
        Set<String> names = new HashSet<>(first.names);
        names.addAll(second.names);
        return names.size();
    }

    int loops() {
        return first.loops(second);
    }

    /** Counts the names that stand beside more than one name of another pair, which is at the same ends. */
    int namesWithSeveral(ColumnPair other) {
        Map<String, String> beside = new HashMap<>();
        Set<String> several = new HashSet<>();
        for (ColumnPair end : List.of(new ColumnPair(first, other.first), new ColumnPair(second, other.second))) {
            for (int row = 0; row < first.cells.size(); row++) {
                String name = end.first.cells.get(row);
                String value = end.second.cells.get(row);
                if (!name.isEmpty()
                        && !value.isEmpty()
                        && !beside.computeIfAbsent(name, key -> value).equals(value)) {
                    several.add(name);
                }
            }
        }
        return several.size();
    }

    int edgeCount() {
        return first.distinctPairs(second);
    }

    EdgeColumns columns() {
        return EdgeColumns.pair(first.index, second.index);
    }

    /** Returns the option that chooses these columns. */
    String option() {
        return columns().option();
    }

    @Override
    public String toString() {
        return "columns " + first + " and " + second;
    }
}

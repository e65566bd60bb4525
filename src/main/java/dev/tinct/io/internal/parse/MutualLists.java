package dev.tinct.io.internal.parse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Knows neighbor lists by their content: few other tables name each pair from both ends. */
public final class MutualLists {
    /** The pairs that the start of a longer file must show from both ends. Fewer mistakes more tables for lists. */
    private static final int ENOUGH = 20;

    private MutualLists() {}

    /**
     * Tells whether each row is a vertex and its neighbors, and some vertex has two.
     *
     * @param allRows whether the file has no further rows
     */
    public static boolean fit(List<List<String>> rows, boolean allRows) {
        Map<String, Set<String>> lists = new HashMap<>();
        for (List<String> row : rows) {
            if (lists.put(row.get(0), new HashSet<>(row.subList(1, row.size()))) != null) {
                return false;
            }
        }
        int mutual = 0;
        for (Map.Entry<String, Set<String>> list : lists.entrySet()) {
            for (String neighbor : list.getValue()) {
                Set<String> back = lists.get(neighbor);
                if (back == null ? allRows : !back.contains(list.getKey())) {
                    return false;
                }
                mutual += back == null || neighbor.equals(list.getKey()) ? 0 : 1;
            }
        }
        return mutual >= (allRows ? 4 : 2 * ENOUGH) && lists.values().stream().anyMatch(list -> list.size() > 1);
    }

    /**
     * Returns the word, such as "island", that stands alone for an empty list among lists that are otherwise mutual.
     */
    public static Optional<String> wordForEmpty(List<List<String>> rows) {
        Set<String> keys = rows.stream().map(row -> row.get(0)).collect(Collectors.toSet());
        return rows.stream()
                .filter(row -> row.size() == 2 && !keys.contains(row.get(1)))
                .map(row -> row.get(1))
                .findFirst()
                .filter(word -> fit(
                        rows.stream()
                                .map(row -> row.size() == 2 && row.get(1).equals(word) ? row.subList(0, 1) : row)
                                .toList(),
                        true));
    }
}

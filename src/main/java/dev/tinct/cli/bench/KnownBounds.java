package dev.tinct.cli.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A table of published bounds. Results are compared with it after the search; the solver never sees it. */
record KnownBounds(Map<String, Entry> byInstance) {
    static final KnownBounds NONE = new KnownBounds(Map.of());

    private static final long BLANK = -1;

    /** A row of the table, in which each number may be {@link #BLANK}. */
    record Entry(long vertices, long lower, long upper, String note) {
        @Override
        public String toString() {
            String range = (lower == BLANK ? "" : lower) + ".." + (upper == BLANK ? "" : upper);
            return lower == upper && lower != BLANK ? Long.toString(lower) : range;
        }
    }

    static KnownBounds read(Path file) throws IOException {
        Map<String, Entry> entries = new HashMap<>();
        for (CsvTable.Row row : CsvTable.read(file, List.of("instance", "lower", "upper"))) {
            entries.put(
                    row.text("instance"),
                    new Entry(
                            row.number("vertices", BLANK),
                            row.number("lower", BLANK),
                            row.number("upper", BLANK),
                            row.text("note")));
        }
        return new KnownBounds(entries);
    }

    /** Returns the table's bounds for a result, such as "17" or "26..28", or nothing if it has none. */
    String describe(BenchResult result) {
        Entry entry = byInstance.get(result.instance());
        return entry == null ? "" : entry.toString();
    }

    /** Says how a result contradicts the table, if it does. */
    Optional<String> contradiction(BenchResult result) {
        Entry entry = byInstance.get(result.instance());
        if (entry == null) {
            return Optional.empty();
        }
        String conflict;
        if (entry.vertices() != BLANK && entry.vertices() != result.vertices()) {
            conflict = "it has " + result.vertices() + " vertices, but the table says " + entry.vertices();
        } else if (entry.upper() != BLANK && result.lowerBound() > entry.upper()) {
            conflict = "the lower bound " + result.lowerBound() + " is above a known coloring with " + entry.upper();
        } else if (result.upperBound().orElse(Long.MAX_VALUE) < entry.lower()) {
            conflict = "a checked coloring with " + result.upperCell() + " is below the known bound " + entry.lower();
        } else if (entry.upper() != BLANK && result.status().equals("infeasible")) {
            conflict = "it was found infeasible, but a coloring with " + entry.upper() + " is known";
        } else {
            return Optional.empty();
        }
        return Optional.of(result.instance() + " contradicts the known bounds: " + conflict
                + (entry.note().isEmpty() ? "" : " (" + entry.note() + ")"));
    }
}

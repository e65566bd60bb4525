package dev.tinct.io.internal.text;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The options of a read, as the parsers see them.
 *
 * @param values those of the settings that were given; a switch has ""
 * @param streams knows the start of a stream of graphs, whose reader must not wait for a whole sample
 */
public record ReadSettings(Map<Setting, String> values, Consumer<String> warnings, SampleTest streams) {
    /** What may be set. {@code ReadOptions} describes each. */
    public enum Setting {
        ENCODING,
        SHEET,
        FIRST_COLUMN,
        SECOND_COLUMN,
        NAMES,
        VERTEX_WEIGHTS,
        DECIMAL_WEIGHTS,
        COUNTS,
        EDGE_WEIGHTS,
        /** The attribute that is read as the weight of a node or an edge, if that is not "weight". */
        WEIGHT_ATTRIBUTE,
        SKIP_ZEROS,
        PARALLEL_EDGES,
        /** The side of a matrix that holds the vertices: "columns" or "rows". */
        MATRIX,
        OPEN_PIPE
    }

    /** A question about the start of a file. */
    public interface SampleTest {
        boolean passes(Sample sample) throws IOException;
    }

    public boolean has(Setting setting) {
        return values.containsKey(setting);
    }

    /** Returns "" for a setting that was not given. */
    public String get(Setting setting) {
        return values.getOrDefault(setting, "");
    }

    /** Tells whether the file is to be read as a matrix of any shape, from which the graph is made. */
    public boolean wantsMatrix() {
        return has(Setting.MATRIX);
    }

    /** Returns the two columns of a table that the user chose, or none. */
    public List<String> columns() {
        return has(Setting.FIRST_COLUMN) ? List.of(get(Setting.FIRST_COLUMN), get(Setting.SECOND_COLUMN)) : List.of();
    }

    public ReadSettings with(Setting setting, String value) {
        Map<Setting, String> more = new EnumMap<>(Map.of(setting, value));
        values.forEach(more::putIfAbsent);
        return new ReadSettings(more, warnings, streams);
    }

    public ReadSettings withWarnings(Consumer<String> consumer) {
        return new ReadSettings(values, consumer, streams);
    }
}

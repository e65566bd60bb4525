package dev.tinct.io;

import dev.tinct.io.internal.format.Formats;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.text.ReadSettings;
import dev.tinct.io.internal.text.ReadSettings.Setting;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to read a file. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
    final @Nullable Format format;
    private final ReadSettings settings;

    private ReadOptions(@Nullable Format format, ReadSettings settings) {
        this.format = format;
        this.settings = settings;
    }

    /** Returns the options that detect format and encoding, ignore vertex weights and discard warnings. */
    public static ReadOptions defaults() {
        return new ReadOptions(null, new ReadSettings(Map.of(), warning -> {}, Formats::startsStream));
    }

    /**
     * Reads a graph file in this format, whatever it looks like.
     *
     * @throws IllegalArgumentException if the name is not one of {@link GraphReader#formats}
     */
    public ReadOptions withFormat(String name) {
        return new ReadOptions(Formats.named(name), settings);
    }

    /** Decodes a file that has no byte-order mark in this encoding. */
    public ReadOptions withEncoding(Charset charset) {
        return with(Setting.ENCODING, charset.name());
    }

    /** Sends warnings here, each a line that starts with the file's name. */
    public ReadOptions withWarnings(Consumer<String> consumer) {
        return new ReadOptions(format, settings.withWarnings(consumer));
    }

    /** Keeps vertex weights, which must then be whole numbers. Otherwise they are ignored, with a warning. */
    public ReadOptions withVertexWeights() {
        return with(Setting.VERTEX_WEIGHTS, "");
    }

    /**
     * Reads these two columns of a table: the ends of each edge, or in a coloring the vertex and its color. Each is a
     * label, or a number from 1.
     *
     * @throws IllegalArgumentException if one is blank, or both are the same
     */
    public ReadOptions withColumns(String first, String second) {
        if (first.isBlank() || second.isBlank() || first.strip().equals(second.strip())) {
            throw new IllegalArgumentException("give two different columns, each by its label or its number from 1");
        }
        return with(Setting.FIRST_COLUMN, first.strip()).with(Setting.SECOND_COLUMN, second.strip());
    }

    /** Names the vertices by this attribute of the nodes, in a format that has attributes. Each must have its own. */
    public ReadOptions withNamesFrom(String attribute) {
        return with(Setting.NAMES, attribute);
    }

    /** Leaves out the edges of weight 0, and keeps their ends. Otherwise they count, with a warning. */
    public ReadOptions withoutZeroEdges() {
        return with(Setting.SKIP_ZEROS, "");
    }

    /**
     * Reads a matrix of any shape, and gives the graph of its columns: two are joined when some row has an entry in
     * both. The matrix may be in Matrix Market or KONECT form, written in full, or a table of (row, column) pairs.
     */
    public ReadOptions withColumnGraph() {
        return with(Setting.MATRIX, "columns");
    }

    /**
     * Reads a matrix as {@link #withColumnGraph} does, but gives the graph of its rows: two are joined when some column
     * has an entry in both.
     */
    public ReadOptions withRowGraph() {
        return with(Setting.MATRIX, "rows");
    }

    /** Reads this sheet of a workbook, which is needed if several hold data. */
    public ReadOptions withSheet(String name) {
        return with(Setting.SHEET, name);
    }

    /** As {@link #withVertexWeights}, but they may have decimals: see {@link InputGraph#decimalWeights}. */
    public ReadOptions withDecimalWeights() {
        return withVertexWeights().with(Setting.DECIMAL_WEIGHTS, "");
    }

    /**
     * Weighs each vertex by the number of groups that hold it, such as the students of an exam. The file must be read
     * in the format {@code groups}, or with {@link #withColumnGraph} or {@link #withRowGraph}.
     */
    public ReadOptions withCountsAsWeights() {
        return with(Setting.COUNTS, "");
    }

    /** Keeps {@linkplain InputGraph#edgeWeight edge weights}, which must then be nonnegative numbers. */
    public ReadOptions withEdgeWeights() {
        return with(Setting.EDGE_WEIGHTS, "");
    }

    /** Counts how often each pair is listed, so that {@link Derivation#LINE} makes a vertex of each. */
    public ReadOptions withParallelEdges() {
        return with(Setting.PARALLEL_EDGES, "");
    }

    /**
     * Reads from a pipe whose writer may wait for an answer before it sends the next graph. If the input is still open
     * but silent a moment after its first graph, that graph is returned as the first of several. Without this option,
     * the reader returns it only once the input goes on or ends.
     */
    public ReadOptions withOpenPipe() {
        return with(Setting.OPEN_PIPE, "");
    }

    private ReadOptions with(Setting setting, String value) {
        return new ReadOptions(format, settings.with(setting, value));
    }

    ReadSettings settings() {
        return settings;
    }
}

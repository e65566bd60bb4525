package dev.tinct.io;

import dev.tinct.graph.Graph;
import dev.tinct.io.internal.format.Formats;
import dev.tinct.io.internal.parse.FileGraph;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.Limits;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.ReadSettings.Setting;
import dev.tinct.io.internal.text.Source;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the graphs of a file, one at a time, in any of the {@link #formats}, plain or packed.
 *
 * <pre>{@code
 * Graph graph = GraphReader.read(Path.of("exams.col"));
 *
 * try (GraphReader reader = GraphReader.open(Path.of("many.g6"), ReadOptions.defaults())) {
 *     while (reader.hasNext()) {
 *         solve(reader.next().graph());
 *     }
 * }
 * }</pre>
 *
 * <p>Input that cannot be read raises {@link InputException}. A reader is not thread-safe.
 */
public final class GraphReader implements Closeable {
    /**
     * How long to wait for a second graph on an open pipe, before the input is taken for a stream of several. Longer
     * delays the first answer; shorter takes more slow files of one graph for streams.
     */
    private static final long PATIENCE_MILLIS = 250;

    private final Source source;
    private final Lines lines;
    private @Nullable Format format;
    private long graphsRead;
    private boolean failed;
    private boolean several;

    /** The search for a second graph, while a thread of its own waits on an open pipe. */
    private @Nullable FutureTask<Boolean> look;

    private GraphReader(Source source, ReadOptions options) {
        this.source = source;
        this.lines = new Lines(source);
        this.format = options.format;
    }

    /** Returns the one graph of a file. Warnings are discarded; {@link #read(Path, ReadOptions)} delivers them. */
    public static Graph read(Path file) throws IOException {
        return read(file, ReadOptions.defaults()).graph();
    }

    /** Returns the one graph of a file. */
    public static InputGraph read(Path file, ReadOptions options) throws IOException {
        try (GraphReader reader = open(file, options)) {
            return reader.single();
        }
    }

    /** Opens a file of one or more graphs. */
    public static GraphReader open(Path file, ReadOptions options) throws IOException {
        return new GraphReader(Source.open(file, options.settings()), options);
    }

    /** Opens a stream, which closing the reader closes. The name appears in messages and hints at the format. */
    public static GraphReader open(InputStream stream, String name, ReadOptions options) throws IOException {
        return new GraphReader(Source.open(stream, name, options.settings()), options);
    }

    /** Returns the names that {@link ReadOptions#withFormat} takes. */
    public static List<String> formats() {
        return Formats.all().stream().map(format -> format.name).toList();
    }

    /** Tells whether a graph is left. That is so at the start of any file, and never after an error. */
    public boolean hasNext() throws IOException {
        while (!failed && look != null) {
            awaitLook(Long.MAX_VALUE);
        }
        return !failed && (graphsRead == 0 || format().hasAnother(lines));
    }

    /**
     * Tells whether the input holds more than one graph. That is known once the first has been read, and until then
     * this is false. It never waits: see {@link ReadOptions#withOpenPipe}.
     */
    public boolean holdsSeveral() {
        return several;
    }

    /**
     * Reads the next graph.
     *
     * @throws NoSuchElementException if none is left
     */
    public InputGraph next() throws IOException {
        if (!hasNext()) {
            throw new NoSuchElementException("no graph is left in " + source.name());
        }
        failed = true;
        try {
            InputGraph graph = parse();
            failed = false;
            return graph;
        } catch (OutOfMemoryError e) {
            // The draft that filled the heap is unreachable by now.
            throw Limits.outOfMemory(lines);
        }
    }

    /** Reads the next graph, and refuses a file that holds another after it. */
    public InputGraph single() throws IOException {
        InputGraph graph = next();
        if (hasNext()) {
            throw source.error("the file holds more than one graph", "give a file with just one");
        }
        return graph;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private InputGraph parse() throws IOException {
        GraphDraft draft = new GraphDraft(lines);
        format().read(lines, draft);
        FileGraph content = draft.finish();
        several = ++graphsRead > 1 || seesAnother();
        checkOptions(format().name);
        return new InputGraph(source.fileName().stem() + (several ? "#" + graphsRead : ""), format().name, content);
    }

    /** Looks for a further graph. A pipe that stays silent is taken to have one. */
    private boolean seesAnother() throws IOException {
        if (!source.options().has(Setting.OPEN_PIPE)) {
            return format().hasAnother(lines);
        }
        look = new FutureTask<>(() -> format().hasAnother(lines));
        Thread looker = new Thread(look, "tinct-pipe");
        looker.setDaemon(true);
        looker.start();
        return awaitLook(PATIENCE_MILLIS);
    }

    private boolean awaitLook(long millis) throws IOException {
        try {
            boolean found = Objects.requireNonNull(look).get(millis, TimeUnit.MILLISECONDS);
            look = null;
            return found;
        } catch (TimeoutException e) {
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("reading " + source.name() + " was interrupted", e);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        }
    }

    /** Refuses an option that asks for another graph than was read. Any other unused one gets a warning. */
    private void checkOptions(String format) throws InputException {
        String noEffect = " has no effect on this file, which is read as " + format;
        if (source.isUnused(Setting.MATRIX)) {
            throw source.error(
                    "this file, read as " + format + ", holds a graph and not a matrix whose "
                            + source.options().get(Setting.MATRIX) + " could be joined",
                    "give a Matrix Market file, a matrix in full, or a table of (row, column) pairs");
        } else if (source.isUnused(Setting.FIRST_COLUMN)) {
            throw source.error(
                    "--columns is for a table of edges, and" + noEffect,
                    "leave it out"
                            + (source.options().wantsMatrix()
                                    ? "; --derive rows and --derive columns each color the other side"
                                    : ""));
        } else if (source.isUnused(Setting.NAMES)) {
            throw source.error(
                    "--names" + noEffect + " and has no "
                            + Lines.quoted(source.options().get(Setting.NAMES)) + " on its nodes",
                    "give another attribute, or leave it out");
        } else if (source.isUnused(Setting.COUNTS)) {
            throw source.error(
                    "--weights count" + noEffect + " and has no groups to count",
                    "give --derive columns, --derive rows or --format groups");
        } else if (source.options().has(Setting.SHEET) && source.sheet().isEmpty()) {
            throw source.error("--sheet" + noEffect + " and is no workbook", "leave it out");
        } else if (source.isUnused(Setting.SKIP_ZEROS) && !several) {
            source.warn("--skip-zero-edges has no effect, as no edge has the weight 0");
        }
    }

    private Format format() throws IOException {
        if (format == null) {
            format = Formats.detect(source);
        }
        return format;
    }
}

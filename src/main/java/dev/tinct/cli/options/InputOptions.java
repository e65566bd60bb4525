package dev.tinct.cli.options;

import dev.tinct.cli.console.Session;
import dev.tinct.cli.console.UsageException;
import dev.tinct.io.GraphReader;
import dev.tinct.io.InputException;
import dev.tinct.io.InputGraph;
import dev.tinct.io.ReadOptions;
import dev.tinct.io.internal.format.numbered.DimacsFormat;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads a graph. */
public final class InputOptions {
    /** The file name that stands for standard input or output. */
    public static final Path STANDARD_STREAM = Path.of("-");

    @Option(
            names = "--format",
            paramLabel = "F",
            completionCandidates = FormatNames.class,
            description = "Read the graph in this format, whatever it looks like: ${COMPLETION-CANDIDATES}.")
    private @Nullable String format;

    @Option(names = "--encoding", paramLabel = "CHARSET", description = "Read text in this encoding, such as cp1251.")
    private @Nullable String encoding;

    @Option(
            names = "--columns",
            paramLabel = "A,B",
            description = "The columns of a table that hold the ends of each edge, by label or by number from 1.")
    private @Nullable String columns;

    @Option(
            names = "--names",
            paramLabel = "ATTRIBUTE",
            description = "Name the vertices by this attribute of the nodes, such as name or label.")
    private @Nullable String names;

    @Option(names = "--skip-zero-edges", description = "Leave out the edges of weight 0.")
    private boolean skipZeroEdges;

    @Option(
            names = "--derive",
            paramLabel = "D",
            description = "Work on a graph made from the input: line (edge coloring), complement (clique cover),"
                    + " square (distance 2), or columns (of a sparse matrix, joined when they share a row).")
    private Derive derive = Derive.NONE;

    private boolean weighted;
    private @Nullable Path lists;

    public static void requireReadable(Path file) throws InputException {
        if (!Files.isReadable(file) || Files.isDirectory(file)) {
            throw new InputException(file.toString(), 0, "there is no readable file of this name", "check the path");
        }
    }

    /** Keeps the vertex weights of the graphs that are read. */
    public void keepWeights() {
        weighted = true;
    }

    /** Leaves out the warning that a graph's lists are ignored, if they are read from this very file. */
    void expectLists(Path file) {
        lists = file;
    }

    public Derive derive() {
        return derive;
    }

    /** Reads the one graph of a file or of standard input. */
    public InputGraph read(Path file, Session session) throws IOException {
        try (GraphReader reader = open(file, session)) {
            return derive.of(reader.single());
        }
    }

    /** Reads the next graph of a file that was {@linkplain #open opened} here. */
    public InputGraph next(GraphReader reader) throws IOException {
        return derive.of(reader.next());
    }

    public GraphReader open(Path file, Session session) throws IOException {
        ReadOptions options = weighted ? forText(session).withVertexWeights() : forText(session);
        if (lists != null && Files.exists(file) && Files.isSameFile(file, lists)) {
            options = options.withWarnings(warning -> {
                if (!warning.endsWith(DimacsFormat.IGNORED_LISTS)) {
                    session.warn(warning);
                }
            });
        }
        options = derive == Derive.COLUMNS ? options.withColumnGraph() : options;
        options = skipZeroEdges ? options.withoutZeroEdges() : options;
        options = names == null ? options : options.withNamesFrom(names);
        options = withColumns(options, "--columns", columns);
        try {
            options = format == null ? options : options.withFormat(format);
        } catch (IllegalArgumentException e) {
            throw new UsageException("--format: " + e.getMessage(), e);
        }
        return file.equals(STANDARD_STREAM)
                ? GraphReader.open(session.in(), "stdin", options)
                : GraphReader.open(file, options);
    }

    /** Returns the options for a file that holds no graph, such as a coloring. */
    public ReadOptions forText(Session session) {
        ReadOptions options = ReadOptions.defaults().withWarnings(session::warn);
        try {
            return encoding == null ? options : options.withEncoding(Charset.forName(encoding));
        } catch (IllegalArgumentException e) {
            throw new UsageException("--encoding: '" + encoding + "' is unknown; use a name like UTF-8 or cp1251", e);
        }
    }

    /** Adds the columns {@code A,B} that an option gave, if it did. */
    static ReadOptions withColumns(ReadOptions options, String option, @Nullable String columns) {
        if (columns == null) {
            return options;
        }
        String[] both = columns.split(",", -1);
        try {
            return options.withColumns(both[0], both.length == 2 ? both[1] : "");
        } catch (IllegalArgumentException e) {
            throw new UsageException(option + " " + columns + ": " + e.getMessage() + ", as in 2,3", e);
        }
    }

    static final class FormatNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return GraphReader.formats().iterator();
        }
    }
}

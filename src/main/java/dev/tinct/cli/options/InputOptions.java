package dev.tinct.cli.options;

import dev.tinct.cli.console.Session;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.console.Words;
import dev.tinct.io.GraphReader;
import dev.tinct.io.InputException;
import dev.tinct.io.InputGraph;
import dev.tinct.io.ReadOptions;
import dev.tinct.io.internal.format.numbered.DimacsFormat;
import dev.tinct.io.internal.text.FileName;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that reads a graph. */
public final class InputOptions {
    /** The file name that stands for standard input or output. */
    public static final Path STANDARD_STREAM = Path.of("-");

    private static final String COUNT = "count";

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
            description =
                    "Work on a graph made from the input: line (edge coloring), complement (clique cover),"
                            + " square (distance 2), columns (of a table or matrix, joined when they share a row), or rows. Several apply in turn.")
    private List<Derive> derive = new ArrayList<>();

    @Option(
            names = "--keep-parallel",
            description = "With --derive line: a pair that is listed again is an edge of its own.")
    private boolean keepParallel;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, if several hold data.")
    private @Nullable String sheet;

    @Option(
            names = "--weights",
            paramLabel = "FILE",
            description =
                    "A table of vertex and weight; or 'count', to weigh a vertex by the groups or rows that hold it.")
    private @Nullable String weights;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    private boolean weighted;
    private boolean decimals;
    private boolean edgeWeights;

    /** Whether {@code --sheet} is for the lists or the weights, as the graph's file is no workbook. */
    private boolean sheetIsForSideFile;

    private @Nullable Path lists;

    public static void requireReadable(Path file) throws InputException {
        if (!Files.isReadable(FileName.withoutSheet(file)) || Files.isDirectory(file)) {
            throw new InputException(file.toString(), 0, "there is no readable file of this name", "check the path");
        }
    }

    /** Keeps the vertex weights of the graphs that are read. */
    public void keepWeights() {
        weighted = true;
    }

    /** Keeps vertex weights that may have decimals. */
    public void keepDecimalWeights() {
        weighted = true;
        decimals = true;
    }

    /** Keeps the weights of edges, or the numbers of groups that their ends share. */
    public void keepEdgeWeights() {
        edgeWeights = true;
    }

    public boolean hasWeightsOption() {
        return weights != null;
    }

    /** Returns the file of {@code --weights}, which no result may overwrite. */
    public Optional<Path> weightFile() {
        return Optional.ofNullable(weights).filter(name -> !name.equals(COUNT)).map(Path::of);
    }

    /** Leaves out the warning that a graph's lists are ignored, if they are read from this very file. */
    void expectLists(Path file) {
        lists = file;
    }

    /** Returns the last derivation. It decides how the result is worded, as in "the chromatic index". */
    public Derive derive() {
        return derivations().stream().reduce(Derive.NONE, (earlier, later) -> later);
    }

    /**
     * Returns the derivations in their order. One that is repeated counts once, and {@code none} cancels those before
     * it.
     */
    public List<Derive> derivations() {
        return derive.subList(derive.lastIndexOf(Derive.NONE) + 1, derive.size()).stream()
                .distinct()
                .toList();
    }

    /** Reads the one graph of a file or of standard input. */
    public InputGraph read(Path file, Session session) throws IOException {
        try (GraphReader reader = open(file, session, false)) {
            return complete(reader.single(), true, session);
        }
    }

    /** Reads the next graph of a file that was {@linkplain #open opened} here. */
    public InputGraph next(GraphReader reader, Session session) throws IOException {
        boolean first = !reader.holdsSeveral();
        return complete(reader.next(), first, session);
    }

    /** Says how the first graph of a file was read, derives what was asked for, and adds the weights of a file. */
    private InputGraph complete(InputGraph read, boolean first, Session session) throws IOException {
        OptionSpec quiet = command == null ? null : command.findOption("--quiet");
        if (first && quiet != null && !quiet.<Boolean>getValue()) {
            read.reading().ifPresent(words -> session.err().println(read.name() + ": " + words));
        }
        boolean edges = derivations().indexOf(Derive.LINE) == 0;
        if (first && edges && !keepParallel && read.repeatedPairs() > 0) {
            session.warn(
                    read.name() + ": dropped " + Words.count(read.repeatedPairs(), "pair")
                            + " that the file lists again; if each is an edge of its own, as a return match is, give --keep-parallel");
        }
        InputGraph graph = read;
        for (Derive step : derivations()) {
            graph = step.of(graph);
        }
        if (first
                && keepParallel
                && derivations().size() == 1
                && graph.graph().vertexCount() == read.graph().edgeCount()) {
            session.warn(read.name() + ": --keep-parallel has no effect, as no pair is listed again");
        }
        return weightFile().isEmpty()
                ? graph
                : graph.withWeightsFrom(
                        weightFile().get(), decimals ? forText(session).withDecimalWeights() : forText(session));
    }

    /** Opens a file. If it {@code mayStream} and is a pipe, its first graph does not wait for a second. */
    public GraphReader open(Path file, Session session, boolean mayStream) throws IOException {
        check(session);
        sheetIsForSideFile = !isWorkbook(file)
                && Stream.concat(Stream.ofNullable(lists), weightFile().stream())
                        .anyMatch(InputOptions::isWorkbook);
        ReadOptions options = forGraph(withEncoding(session));
        if (lists != null && Files.exists(file) && Files.exists(lists) && Files.isSameFile(file, lists)) {
            options = options.withWarnings(warning -> {
                if (!warning.endsWith(DimacsFormat.IGNORED_LISTS)) {
                    session.warn(warning);
                }
            });
        }
        options = mayStream && !Files.isRegularFile(file) ? options.withOpenPipe() : options;
        return file.equals(STANDARD_STREAM)
                ? GraphReader.open(session.in(), "stdin", options)
                : GraphReader.open(file, options);
    }

    private void check(Session session) throws InputException {
        List<Derive> steps = derivations();
        if (steps.stream().skip(1).anyMatch(Derive::isOfMatrix)) {
            throw new UsageException(
                    "--derive columns and --derive rows read the file, so just one can be given, and before any other --derive");
        }
        if (derive.indexOf(Derive.NONE) > 0) {
            session.warn("--derive none cancels the --derive before it");
        }
        if (keepParallel && steps.indexOf(Derive.LINE) != 0) {
            throw new UsageException(
                    "--keep-parallel has an effect only with --derive line, where the edges are colored");
        }
        if (weights != null && !weighted) {
            throw new UsageException(
                    "--weights has no effect here; it goes with --capacity, --problem multicoloring or max-coloring, mwis and clique");
        }
        if (COUNT.equals(weights) && steps.contains(Derive.LINE)) {
            throw new UsageException(
                    "--weights count weighs no edges; with --derive line, give a file of edges and their weights");
        }
        if (weightFile().isPresent()) {
            requireReadable(weightFile().get());
        }
    }

    private ReadOptions forGraph(ReadOptions plain) {
        ReadOptions options = withColumns(plain, "--columns", columns);
        if (weighted && weights == null && !derivations().contains(Derive.LINE)) {
            options = decimals ? options.withDecimalWeights() : options.withVertexWeights();
        }
        options = COUNT.equals(weights) ? options.withCountsAsWeights() : options;
        options = edgeWeights ? options.withEdgeWeights() : options;
        options = derivations().contains(Derive.COLUMNS) ? options.withColumnGraph() : options;
        options = derivations().contains(Derive.ROWS) ? options.withRowGraph() : options;
        options = keepParallel ? options.withParallelEdges() : options;
        options = skipZeroEdges ? options.withoutZeroEdges() : options;
        options = names == null ? options : options.withNamesFrom(names);
        options = sheet == null || sheetIsForSideFile ? options : options.withSheet(sheet);
        try {
            return format == null ? options : options.withFormat(format);
        } catch (IllegalArgumentException e) {
            throw new UsageException("--format: " + e.getMessage(), e);
        }
    }

    private static boolean isWorkbook(Path file) {
        return FileName.of(file.toString()).extension().matches("xls[xm]");
    }

    /** Returns the options for a file that holds no graph, such as a coloring. */
    public ReadOptions forText(Session session) {
        return sheet != null && sheetIsForSideFile ? withEncoding(session).withSheet(sheet) : withEncoding(session);
    }

    private ReadOptions withEncoding(Session session) {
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

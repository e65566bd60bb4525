package dev.tinct.cli.options;

import dev.tinct.cli.console.Session;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.console.Words;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.io.ColorSetFiles;
import dev.tinct.io.InputException;
import dev.tinct.io.InputGraph;
import dev.tinct.io.ReadOptions;
import dev.tinct.solver.Variant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve} and {@code verify} that state a variant of coloring. */
public final class VariantOptions {
    @Option(
            names = "--problem",
            paramLabel = "P",
            description =
                    "coloring (default); multicoloring (a vertex takes as many colors as its weight);"
                            + " max-coloring (a class costs its heaviest vertex); or equitable (class sizes differ by at most 1).")
    private ProblemKind problem = ProblemKind.COLORING;

    @Option(
            names = "--lists",
            paramLabel = "FILE",
            description =
                    "Each row has a vertex and the colors that it may take, from 1. A DIMACS file's f lines serve too.")
    private @Nullable Path lists;

    @Option(
            names = "--capacity",
            paramLabel = "N",
            description = "The weights of a class sum to at most N; a vertex without a weight has 1.")
    private @Nullable Long capacity;

    /** Refuses what states no problem, and has the reader keep what this one needs. */
    public void prepare(InputOptions input, @Nullable Integer colors) throws InputException {
        List<String> given = inUse();
        if (given.size() > 1) {
            throw new UsageException(given.get(0) + " and " + given.get(1)
                    + " cannot be combined, as each has a search of its own that ignores the other's rule; choose one");
        }
        if (colors != null && colors < 0 && isVariant()) {
            throw new UsageException("--colors must be at least 0, but it is " + colors);
        }
        if (capacity != null && capacity < 0) {
            throw new UsageException("--capacity must be at least 0, but it is " + capacity);
        }
        if (colors != null && problem == ProblemKind.MAX_COLORING) {
            throw refusal("--colors", "its bounds are costs, and not numbers of colors");
        }
        if (problem.needsWeights() && input.derive() == Derive.LINE) {
            throw refusal("--derive line", "the weights of edges are not read");
        }
        if (problem.needsWeights() || (capacity != null && input.derive() != Derive.LINE)) {
            input.keepWeights();
        }
        if (lists != null) {
            if (lists.equals(InputOptions.STANDARD_STREAM)) {
                throw new UsageException("--lists cannot be standard input; put the lists in a file");
            }
            InputOptions.requireReadable(lists);
            input.expectLists(lists);
        }
    }

    /** Returns the error for an option that does not go with the variant. */
    public UsageException refusal(String option, String reason) {
        return new UsageException(option + " cannot be combined with " + inUse().get(0) + ", as " + reason);
    }

    private List<String> inUse() {
        List<String> options = new ArrayList<>();
        if (problem != ProblemKind.COLORING) {
            options.add("--problem " + problem);
        }
        if (lists != null) {
            options.add("--lists");
        }
        if (capacity != null) {
            options.add("--capacity");
        }
        return options;
    }

    /** Tells whether the problem is other than plain coloring. */
    public boolean isVariant() {
        return !inUse().isEmpty();
    }

    public ProblemKind problem() {
        return problem;
    }

    public Optional<Path> listFile() {
        return Optional.ofNullable(lists);
    }

    /** Tells whether a solution is more than a partition: its colors keep their numbers, or a vertex has several. */
    public boolean numbersColors() {
        return lists != null || problem == ProblemKind.MULTICOLORING;
    }

    /** Returns the JSON field {@code problem}. */
    public String name() {
        return lists != null ? "lists" : capacity != null ? "capacity" : problem.toString();
    }

    /** Returns the name of the least cost. */
    public String optimum() {
        return switch (problem) {
            case MULTICOLORING -> "the least number of colors for the demands";
            case MAX_COLORING -> "the least cost";
            case EQUITABLE -> "the least number of equitable classes";
            case COLORING ->
                lists != null ? "the least highest color" : "the least number of classes of capacity " + capacity;
        };
    }

    /** Returns a solution of this cost, in words. */
    public String solution(long cost) {
        String colors = Words.count(cost, "color");
        return switch (problem) {
            case MULTICOLORING -> "a multicoloring with " + colors;
            case MAX_COLORING -> "a proper coloring of cost " + cost;
            case EQUITABLE -> "an equitable coloring with " + colors;
            case COLORING ->
                lists != null
                        ? "a coloring from the lists whose highest color is " + cost
                        : "a coloring of capacity " + capacity + " with " + colors;
        };
    }

    /** Returns the variant on a graph, which is a question if a number of colors is given. */
    public Variant on(InputGraph input, @Nullable Integer colors, ReadOptions options, Session session)
            throws IOException {
        Graph graph = input.graph();
        if (problem.needsWeights() && Arrays.stream(input.weights()).allMatch(weight -> weight == 1)) {
            session.warn(input.name() + ": no vertex has a weight other than 1, so " + problem + " is plain coloring");
        }
        try {
            Variant variant =
                    switch (problem) {
                        case MULTICOLORING -> Variant.multicoloring(graph, input.weights());
                        case MAX_COLORING -> Variant.maxColoring(graph, input.weights());
                        case EQUITABLE -> Variant.equitable(graph);
                        case COLORING ->
                            lists != null
                                    ? Variant.lists(graph, readLists(lists, graph, options, session))
                                    : Variant.capacity(graph, input.weights(), Objects.requireNonNull(capacity));
                    };
            return colors == null ? variant : variant.withColors(colors);
        } catch (IllegalArgumentException e) {
            throw new UsageException(inUse().get(0) + " on " + input.name() + ": " + e.getMessage(), e);
        }
    }

    private static ColorSets readLists(Path file, Graph graph, ReadOptions options, Session session)
            throws IOException {
        ColorSets read = ColorSetFiles.read(file, graph, options);
        if (read.span() == 0) {
            session.warn(file + " gives no vertex a list, so each may take any color");
        }
        return read;
    }

    /** Returns the graph that an option needs, whose coloring is the variant, and refuses the option without one. */
    public Graph plainGraph(Variant variant, String option) {
        Optional<Graph> plain = variant.plainGraph();
        if (plain.isEmpty()) {
            String limit = lists != null
                    ? "; lists do only if each has one color, up to 1000"
                    : problem == ProblemKind.MULTICOLORING ? "; its demands are too large for copies" : "";
            throw refusal(option, "it needs a problem that reduces to plain coloring, and this one does not" + limit);
        }
        return plain.orElseThrow();
    }
}

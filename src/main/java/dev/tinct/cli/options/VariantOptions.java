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
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code solve}, {@code verify} and {@code bench} that state a variant of coloring. */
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
        if (isVariant()) {
            UsageException.requireAtLeast("--colors", colors, 0);
        }
        UsageException.requireAtLeast("--capacity", capacity, 0);
        if (colors != null && problem == ProblemKind.MAX_COLORING) {
            throw refusal("--colors", "its bounds are costs, and not numbers of colors");
        }
        if (problem.needsWeights() && input.derivations().contains(Derive.LINE) && !input.hasWeightsOption()) {
            throw refusal("--derive line", "the weights of edges are not read; give them with --weights");
        }
        if (problem.needsWeights() || capacity != null) {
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

    /** Returns these options with the lists of another file. */
    public VariantOptions withLists(Path file) {
        VariantOptions copy = new VariantOptions();
        copy.problem = problem;
        copy.capacity = capacity;
        copy.lists = file;
        return copy;
    }

    /** Returns the options as flags, each after a space. */
    @Override
    public String toString() {
        return (problem == ProblemKind.COLORING ? "" : " --problem " + problem)
                + (lists == null
                        ? ""
                        : " --lists " + lists.toAbsolutePath().normalize().getFileName())
                + (capacity == null ? "" : " --capacity " + capacity);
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
        return inUse().stream()
                .map(option -> option.replaceFirst("--(problem )?", ""))
                .collect(Collectors.joining("+"));
    }

    /** Returns the name of the least cost. */
    public String optimum() {
        String count = lists != null ? "the least highest color" : "the least number of colors";
        return switch (problem) {
            case MULTICOLORING -> count + " for the demands" + atCapacity();
            case MAX_COLORING -> "the least cost" + (lists != null ? " from the lists" : "") + atCapacity();
            case EQUITABLE ->
                "the least number of equitable classes" + (lists != null ? " from the lists" : "") + atCapacity();
            case COLORING ->
                lists != null ? count + atCapacity() : "the least number of classes of capacity " + capacity;
        };
    }

    private String atCapacity() {
        return capacity == null ? "" : " at capacity " + capacity;
    }

    /** Returns a solution of this cost, in words. */
    public String solution(long cost) {
        String noun =
                switch (problem) {
                    case MULTICOLORING -> "a multicoloring";
                    case MAX_COLORING -> "a proper coloring";
                    case EQUITABLE -> "an equitable coloring";
                    case COLORING -> "a coloring";
                };
        String size = lists != null ? " whose highest color is " + cost : " with " + Words.count(cost, "color");
        return noun
                + (capacity == null ? "" : " of capacity " + capacity)
                + (lists == null ? "" : " from the lists")
                + (problem == ProblemKind.MAX_COLORING
                        ? (capacity == null ? " of cost " : " and of cost ") + cost
                        : size);
    }

    /** Returns the rules that a contradiction breaks, in words. */
    public String rules() {
        return lists == null ? "the capacity" : capacity == null ? "the lists" : "the lists and the capacity";
    }

    public boolean isTooHeavy(InputGraph input, int vertex) {
        return capacity != null && input.weights()[vertex] > capacity;
    }

    /** Returns the variant on a graph, which is a question if a number of colors is given. */
    public Variant on(InputGraph input, @Nullable Integer colors, ReadOptions options, Session session)
            throws IOException {
        return on(input, input.graph(), colors, options, session);
    }

    /** The same on a renumbered copy of the input's graph. Weights and lists follow the names of the vertices. */
    public Variant on(InputGraph input, Graph graph, @Nullable Integer colors, ReadOptions options, Session session)
            throws IOException {
        long[] weights = problem.needsWeights() || capacity != null ? weights(input, graph) : new long[0];
        if (Arrays.stream(weights).allMatch(weight -> weight == 1)) {
            String cause = input.name() + ": no vertex has a weight other than 1, so ";
            if (problem.needsWeights()) {
                session.warn(cause + problem + " is plain coloring");
            }
            if (capacity != null) {
                session.warn(cause + "--capacity counts vertices; --weights gives them weights");
            }
        }
        ColorSets allowed = lists == null ? null : readLists(lists, graph, options, session);
        try {
            Variant variant = problem.variant(graph, weights, allowed, capacity);
            return colors == null ? variant : variant.withColors(colors);
        } catch (IllegalArgumentException e) {
            throw new UsageException(inUse().get(0) + " on " + input.name() + ": " + e.getMessage(), e);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private static long[] weights(InputGraph input, Graph graph) {
        long[] given = input.weights();
        if (graph == input.graph()) {
            return given;
        }
        Map<String, Long> byName =
                IntStream.range(0, given.length).boxed().collect(Collectors.toMap(input.graph()::name, v -> given[v]));
        return IntStream.range(0, given.length)
                .mapToObj(graph::name)
                .mapToLong(byName::get)
                .toArray();
    }

    private static ColorSets readLists(Path file, Graph graph, ReadOptions options, Session session)
            throws IOException {
        ColorSets read = ColorSetFiles.read(file, graph, options);
        if (read.span() == 0) {
            session.warn(file + " gives no vertex a list, so each may take any color");
        }
        return read;
    }

    /** Returns the graph whose plain coloring solves the variant, or else refuses the option that needs it. */
    public Graph plainGraph(Variant variant, String option) {
        Optional<Graph> plain = variant.plainGraph();
        if (plain.isEmpty()) {
            String limit = inUse().size() > 1
                    ? " with " + inUse().get(1)
                    : lists != null
                            ? "; lists do only if each has one color, up to 1000"
                            : problem == ProblemKind.MULTICOLORING ? "; its demands are too large for copies" : "";
            throw refusal(option, "it needs a problem that reduces to plain coloring, and this one does not" + limit);
        }
        return plain.orElseThrow();
    }
}

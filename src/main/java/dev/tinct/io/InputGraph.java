package dev.tinct.io;

import dev.tinct.graph.Graph;
import dev.tinct.io.internal.coloring.ValueFiles;
import dev.tinct.io.internal.coloring.VertexValues;
import dev.tinct.io.internal.parse.FileGraph;
import dev.tinct.io.internal.parse.VertexWeights;
import dev.tinct.io.internal.text.Source;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** One graph of a file, with its name and its weights. */
public final class InputGraph {
    private final String name;
    private final String format;
    final FileGraph content;

    InputGraph(String name, String format, FileGraph content) {
        this.name = name;
        this.format = format;
        this.content = content;
    }

    /** Returns the file's name without folder and extension; in a file of many graphs, {@code #1} and so on follow. */
    public String name() {
        return name;
    }

    /** Returns the name of the format in which the file was read, one of {@link GraphReader#formats}. */
    public String format() {
        return format;
    }

    /**
     * Returns a sentence that says which parts of the file were taken for the vertices and the edges, or nothing if the
     * format leaves no doubt. It is meant for people, and its wording may change.
     */
    public Optional<String> reading() {
        return Optional.of(content.reading()).filter(words -> !words.isEmpty());
    }

    /** Returns the graph, whose vertices have the names that they have in the file. */
    public Graph graph() {
        return content.graph();
    }

    /**
     * Counts the listed pairs that repeat an earlier one. It is 0 for a format that may list each edge from both ends,
     * and for a derived graph.
     */
    public int repeatedPairs() {
        return content.repeats();
    }

    /** Tells whether the weight of any vertex was kept. If not, all are 1. */
    public boolean hasWeights() {
        return !content.weights().isEmpty();
    }

    /**
     * Returns a new array of the vertex weights: those kept by {@link ReadOptions#withVertexWeights}, otherwise 1.
     *
     * @throws ArithmeticException if {@link ReadOptions#withDecimalWeights} kept one that is no {@code long}
     */
    public long[] weights() {
        return IntStream.range(0, graph().vertexCount())
                .mapToLong(v -> content.weights().get(v).longValueExact())
                .toArray();
    }

    /** Returns a new array of the vertex weights, exactly as they were written. */
    public BigDecimal[] decimalWeights() {
        return IntStream.range(0, graph().vertexCount())
                .mapToObj(content.weights()::get)
                .toArray(BigDecimal[]::new);
    }

    /**
     * Returns a copy whose vertex weights come from a file: a table of vertex and weight, or a JSON object by vertex. A
     * vertex that the file leaves out has 1, with a warning. The options are those for that file; the weights must be
     * whole numbers, unless they include {@link ReadOptions#withDecimalWeights}.
     */
    public InputGraph withWeightsFrom(Path file, ReadOptions options) throws IOException {
        try (Source source = Source.open(file, options.settings())) {
            VertexWeights weights =
                    ValueFiles.read(source, graph(), VertexValues.Kind.WEIGHT).weights();
            return with(new FileGraph(
                    graph(), weights, content.edgeWeights(), content.copies(), content.repeats(), content.reading()));
        }
    }

    /** Tells whether {@link ReadOptions#withEdgeWeights} found any. */
    public boolean hasEdgeWeights() {
        return content.edgeWeights() != null;
    }

    /**
     * Returns the weight of the edge between u and v, or 0 if they are not adjacent. It is 1 unless {@link
     * ReadOptions#withEdgeWeights} kept another.
     *
     * <p>The weights of repeated pairs add up, but a file that lists every edge alike from both ends counts each once.
     * In a graph of groups, or of a matrix's rows or columns, the weight is the number of groups that the ends share.
     */
    public double edgeWeight(int u, int v) {
        ToDoubleBiFunction<Integer, Integer> weights = content.edgeWeights();
        return !graph().hasEdge(u, v) ? 0 : weights == null ? 1 : weights.applyAsDouble(u, v);
    }

    InputGraph with(FileGraph other) {
        return new InputGraph(name, format, other);
    }
}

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

    /** Returns the one of {@link GraphReader#formats} in which the file was read. */
    public String format() {
        return format;
    }

    /**
     * Returns, in words for people, what was taken for the vertices and the edges, unless the format leaves no doubt.
     */
    public Optional<String> reading() {
        return Optional.of(content.reading()).filter(words -> !words.isEmpty());
    }

    /** Returns the graph, whose vertices have the names that they have in the file. */
    public Graph graph() {
        return content.graph();
    }

    /** Counts the listed pairs that repeat an earlier one, in a format that lists each edge once. */
    public int repeatedPairs() {
        return content.repeats();
    }

    /** Tells whether any vertex was given a weight. */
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
     * Returns this graph with the weights of a file: a table of vertex and weight, or a JSON object by vertex. A vertex
     * that it leaves out has 1, with a warning.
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
     * Returns the weight that the file gives an edge, added up over its repeats, or the number of groups that its ends
     * share. Without either it is 1, and for two vertices that are not adjacent it is 0.
     */
    public double edgeWeight(int u, int v) {
        ToDoubleBiFunction<Integer, Integer> weights = content.edgeWeights();
        return !graph().hasEdge(u, v) ? 0 : weights == null ? 1 : weights.applyAsDouble(u, v);
    }

    InputGraph with(FileGraph other) {
        return new InputGraph(name, format, other);
    }
}

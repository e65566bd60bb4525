package dev.tinct.cli.inspect;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.console.BaseCommand;
import dev.tinct.cli.console.Json;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.options.InputOptions;
import dev.tinct.graph.Graph;
import dev.tinct.io.GraphReader;
import dev.tinct.io.InputGraph;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Say how a file is read, and solve nothing.",
        footer = {"  tinct inspect matches.csv", "  tinct inspect enrollments.xlsx --derive columns --weights count"})
public final class InspectCommand extends BaseCommand {
    /** The vertices and the edges that are shown. */
    private static final int SHOWN = 8;

    @Parameters(paramLabel = "FILE", description = "A file of one or many graphs; - is standard input.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print one JSON object per graph, one a line.")
    private boolean json;

    @Mixin
    private InputOptions input = new InputOptions();

    @Override
    public Integer call() throws IOException {
        // Weights are read only on request, so that a bad one which solve would ignore causes no error here.
        if (input.hasWeightsOption()) {
            input.keepDecimalWeights();
        }
        try (GraphReader reader = input.open(file, session(), true)) {
            do {
                InputGraph graph = input.next(reader, session());
                session().println(json ? Json.object(fields -> writeFields(graph, fields)) : inWords(graph));
            } while (!session().isStopping() && reader.hasNext());
        }
        return ExitCode.OK;
    }

    private String inWords(InputGraph read) {
        Graph graph = read.graph();
        IntSummaryStatistics degrees = degrees(graph).summaryStatistics();
        List<String> lines = new ArrayList<>(List.of(read.name(), "format:    " + read.format()));
        read.reading().ifPresent(words -> lines.add("reading:   " + words));
        input.derivations().forEach(step -> lines.add("derived:   " + step));
        lines.add("vertices:  "
                + listed(
                        graph.vertexCount(), Arrays.stream(firstVertices(graph)).mapToObj(v -> Words.name(graph, v))));
        lines.add("edges:     "
                + listed(
                        graph.edgeCount(),
                        firstEdges(graph).stream()
                                .map(ends -> Words.name(graph, ends[0]) + " -- " + Words.name(graph, ends[1]))));
        if (read.repeatedPairs() > 0) {
            lines.add("repeats:   " + Words.count(read.repeatedPairs(), "pair") + " listed again");
        }
        if (graph.vertexCount() > 0) {
            lines.add("degrees:   " + degrees.getMin() + " to " + degrees.getMax() + "; "
                    + Words.count(isolated(graph), "vertex", "vertices") + " without edges");
        }
        if (read.hasWeights() && graph.vertexCount() > 0) {
            List<BigDecimal> weights = List.of(read.decimalWeights());
            lines.add("weights:   " + Collections.min(weights) + " to " + Collections.max(weights) + ", in all "
                    + totalWeight(read));
        }
        return String.join("\n  ", lines);
    }

    private void writeFields(InputGraph read, JsonGenerator json) throws IOException {
        Graph graph = read.graph();
        Json.writeGraph(json, read);
        json.writeStringField("status", "read");
        json.writeStringField("format", read.format());
        json.writeFieldName("firstVertices");
        Json.writeNames(json, graph, firstVertices(graph));
        json.writeArrayFieldStart("firstEdges");
        for (int[] ends : firstEdges(graph)) {
            Json.writeNames(json, graph, ends);
        }
        json.writeEndArray();
        json.writeNumberField("repeatedPairs", read.repeatedPairs());
        json.writeNumberField("isolatedVertices", isolated(graph));
        json.writeNumberField("maxDegree", degrees(graph).max().orElse(0));
        if (read.hasWeights()) {
            json.writeNumberField("totalWeight", totalWeight(read));
        }
        json.writeNumberField("seconds", Words.seconds(session().age()));
    }

    private static String listed(int count, Stream<String> first) {
        return count == 0 ? "0" : first.collect(Collectors.joining(", ", count + ": ", count > SHOWN ? ", ..." : ""));
    }

    private static int[] firstVertices(Graph graph) {
        return IntStream.range(0, Math.min(graph.vertexCount(), SHOWN)).toArray();
    }

    private static List<int[]> firstEdges(Graph graph) {
        return IntStream.range(0, graph.vertexCount())
                .boxed()
                .flatMap(u ->
                        Arrays.stream(graph.neighbors(u)).filter(v -> v > u).mapToObj(v -> new int[] {u, v}))
                .limit(SHOWN)
                .toList();
    }

    private static IntStream degrees(Graph graph) {
        return IntStream.range(0, graph.vertexCount()).map(graph::degree);
    }

    private static long isolated(Graph graph) {
        return degrees(graph).filter(degree -> degree == 0).count();
    }

    private static BigDecimal totalWeight(InputGraph read) {
        return Arrays.stream(read.decimalWeights()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}

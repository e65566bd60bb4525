package dev.tinct.solver.internal.bp;

import dev.tinct.engine.Groups;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.io.GraphWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Records the pricing of one graph in DIMACS files, numbered after any that the folder already holds.
 *
 * <p>Each exact problem is a weighted graph of its own, {@code pricing-N.col}, for any solver to read. The log {@code
 * calls-N.col} has the graph once, and then a comment line for each solver that is built and each call of any kind:
 *
 * <pre>
 * c solver NUMBER SEED THREADS | JOINED PAIRS | SEPARATED PAIRS
 * c call SOLVER KIND THRESHOLD COUNT MOVES CUT NODES | WEIGHTS | START | START ...
 * </pre>
 *
 * <p>Vertices count from 1. CUT is the work after which the call's budget ended, or -1.
 */
final class PricingDump {
    private final Path folder;
    private final Graph graph;
    private final Consumer<String> warnings;
    private @Nullable Path log;
    private int problems;
    private int solvers;
    private boolean failed;

    /** A failure to write costs a warning and the later records, but not the solve. */
    PricingDump(Path folder, Graph graph, Consumer<String> warnings) {
        this.folder = folder;
        this.graph = graph;
        this.warnings = warnings;
    }

    synchronized void writeProblem(Groups groups, long[] weightByVertex, long threshold) {
        attempt(() -> {
            long[] weights = new long[groups.count()];
            for (int v = 0; v < weightByVertex.length; v++) {
                weights[groups.groupOf(v)] += Math.max(0, weightByVertex[v]);
            }
            Graph contracted = contract(groups, weights);
            problems = claim("pricing", problems);
            try (Writer out = Files.newBufferedWriter(file("pricing", problems))) {
                String comment = "pricing problem; threshold " + threshold;
                GraphWriter.writeDimacs(contracted, weights, comment, out);
            }
        });
    }

    /** Returns the number by which calls name this solver. */
    synchronized int writeSetup(RecordedSolver.Setup setup) {
        String head = "c solver " + ++solvers + " " + setup.seed() + " " + setup.threads();
        attempt(() -> append(head + vertices(setup.joined()) + vertices(setup.separated())));
        return solvers;
    }

    synchronized void writeCall(int solver, PricingCall call, long cut, long nodes) {
        StringBuilder line = new StringBuilder("c call " + solver + " " + call.kind());
        LongStream.of(call.threshold(), call.count(), call.moves(), cut, nodes)
                .forEach(number -> line.append(' ').append(number));
        line.append(section(Arrays.stream(call.weights())));
        call.starts().forEach(start -> line.append(vertices(List.of(Bits.toArray(start)))));
        attempt(() -> append(line.toString()));
    }

    private static String vertices(List<int[]> sets) {
        return section(sets.stream().flatMapToInt(Arrays::stream).mapToLong(v -> v + 1L));
    }

    private static String section(LongStream numbers) {
        return numbers.mapToObj(number -> " " + number).collect(Collectors.joining("", " |", ""));
    }

    /** The file is closed after each line, so a run that is killed leaves a log that can be replayed. */
    private void append(String line) throws IOException {
        if (log == null) {
            log = file("calls", claim("calls", 0));
            try (Writer out = Files.newBufferedWriter(log)) {
                GraphWriter.writeDimacs(graph, "the pricer's calls on this graph follow its edges", out);
            }
        }
        Files.writeString(log, line + "\n", StandardOpenOption.APPEND);
    }

    /** Returns the graph of the groups, and clears the weight of a group that holds an edge. */
    private Graph contract(Groups groups, long[] weights) {
        GraphBuilder builder = Graph.builder(groups.count());
        for (int v = 0; v < graph.vertexCount(); v++) {
            int group = groups.groupOf(v);
            for (int neighbor : graph.neighbors(v)) {
                if (groups.groupOf(neighbor) == group) {
                    weights[group] = 0;
                } else if (neighbor < v) {
                    builder.addEdge(group, groups.groupOf(neighbor));
                }
            }
            Arrays.stream(groups.separatedFrom(group)).forEach(other -> builder.addEdge(group, other));
        }
        return builder.build();
    }

    /** Creates the first free file of this kind after the given one, and returns its number. */
    private int claim(String kind, int last) throws IOException {
        Files.createDirectories(folder);
        for (int number = last + 1; ; number++) {
            try {
                Files.createFile(file(kind, number));
                return number;
            } catch (FileAlreadyExistsException e) {
                // Another part of the graph wrote it; the next number may be free.
            }
        }
    }

    private Path file(String kind, int number) {
        return folder.resolve(String.format(Locale.ROOT, "%s-%06d.col", kind, number));
    }

    private void attempt(Writing writing) {
        try {
            if (!failed) {
                writing.run();
            }
        } catch (IOException e) {
            failed = true;
            warnings.accept("no more pricing problems are written to " + folder + ": " + e);
        }
    }

    private interface Writing {
        void run() throws IOException;
    }
}

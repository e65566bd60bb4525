package dev.tinct.cli.solve;

import dev.tinct.cli.console.Session;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.options.ColoringColumnsOption;
import dev.tinct.cli.options.InputOptions;
import dev.tinct.cli.options.OutputPaths;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.InputException;
import dev.tinct.io.ReadOptions;
import dev.tinct.io.SetFiles;
import dev.tinct.solver.ColoringSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that give {@code solve} something to start from. */
final class StartOptions {
    @Option(names = "--initial", paramLabel = "FILE", description = "Start from this coloring.")
    private @Nullable Path coloringFile;

    @Mixin
    private ColoringColumnsOption coloringColumns = new ColoringColumnsOption();

    @Option(
            names = "--initial-columns",
            paramLabel = "FILE",
            description = "Start column generation with the independent sets of an exactcolors set file.")
    private @Nullable Path columnFile;

    @Option(
            names = "--checkpoint",
            paramLabel = "DIR",
            description = "Save the search in this folder as it goes, and resume from it.")
    private @Nullable Path checkpoint;

    Optional<Path> coloringFile() {
        return Optional.ofNullable(coloringFile);
    }

    Optional<Path> columnFile() {
        return Optional.ofNullable(columnFile);
    }

    /** Makes the checkpoint's folder, so that results may go into it too. */
    void prepare() {
        if (coloringColumns.isGiven() && coloringFile == null) {
            throw new UsageException("--coloring-columns needs --initial; for the graph's own file, give --columns");
        }
        if (checkpoint != null) {
            OutputPaths.makeFolder("--checkpoint", checkpoint);
        }
    }

    boolean savesCheckpoints() {
        return checkpoint != null;
    }

    List<String> optionsInUse() {
        List<String> options = new ArrayList<>();
        if (coloringFile != null) {
            options.add("--initial");
        }
        if (columnFile != null) {
            options.add("--initial-columns");
        }
        if (checkpoint != null) {
            options.add("--checkpoint");
        }
        return options;
    }

    /** Reads the files, checks them against the graph, and hands them to the solver. */
    void applyTo(ColoringSolver.Builder solver, Graph graph, InputOptions input, Session session) throws IOException {
        if (coloringFile != null) {
            InputOptions.requireReadable(coloringFile);
            Coloring coloring = coloringColumns.read(coloringFile, coloringFile.toString(), graph, input, session);
            solver.initialColoring(requireProper(coloring, coloringFile, graph));
        }
        if (columnFile != null) {
            solver.initialColumns(readIndependent(columnFile, graph, input.forText(session)));
        }
        if (checkpoint != null) {
            solver.checkpoint(checkpoint);
        }
    }

    private static Coloring requireProper(Coloring coloring, Path file, Graph graph) throws InputException {
        Optional<Coloring.Conflict> conflict = coloring.firstConflict(graph);
        if (conflict.isPresent()) {
            String problem = Words.conflict(graph, conflict.get());
            throw new InputException(file.toString(), 0, problem, "give a proper coloring of this graph");
        }
        return coloring;
    }

    private static List<int[]> readIndependent(Path file, Graph graph, ReadOptions options) throws IOException {
        List<int[]> sets = SetFiles.read(file, graph, options);
        for (int i = 0; i < sets.size(); i++) {
            int[] set = sets.get(i);
            if (Arrays.stream(set)
                    .anyMatch(u -> Arrays.stream(graph.neighbors(u)).anyMatch(v -> Arrays.binarySearch(set, v) >= 0))) {
                String problem = "set " + (i + 1) + " holds two adjacent vertices";
                throw new InputException(file.toString(), 0, problem, "give independent sets of this graph");
            }
        }
        return sets;
    }
}

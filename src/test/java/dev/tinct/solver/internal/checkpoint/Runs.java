package dev.tinct.solver.internal.checkpoint;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.proof.Certificates;
import dev.tinct.proof.CheckedCertificate;
import dev.tinct.proof.InvalidCertificateException;
import dev.tinct.solver.Method;
import dev.tinct.solver.internal.GraphSearch;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import dev.tinct.solver.internal.task.Settings;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs of branch-and-price alone that use a checkpoint, and stop after a number of nodes. */
final class Runs {
    static final long TO_THE_END = Long.MAX_VALUE;

    private Runs() {}

    static ColoringTask run(Graph graph, Path folder, boolean certify, long nodes) {
        return run(graph, folder, Settings.bare(Method.BRANCH_AND_PRICE, 1, 1, certify), nodes);
    }

    static ColoringTask run(Graph graph, Path folder, Settings settings, long nodes) {
        ColoringTask task = ColoringTask.of(graph, new Journal(progress -> {}));
        Budget stop = Budget.unlimited();
        Budget budget = stop.withMeter(work -> {
            if (task.journal().nodes() >= nodes) {
                stop.cancel();
            }
        });
        try (Checkpoint checkpoint = Checkpoint.open(folder, task, settings.certify(), budget)) {
            new GraphSearch(settings, checkpoint).solve(task, budget);
        }
        return task;
    }

    static CheckedCertificate check(ColoringTask task) throws IOException, InvalidCertificateException {
        Graph graph = task.graph();
        return Certificates.check(
                graph,
                Certificates.text(
                        graph,
                        task.incumbent().coloring(),
                        task.incumbent().certified().proof()));
    }

    static CheckpointState saved(Path folder) throws IOException {
        return StateReader.decode(
                Files.readAllBytes(folder.resolve(CheckpointFolder.STATE)), new CheckpointFolder(folder), text -> {});
    }

    /**
     * Copies a checkpoint of the tests' resources. These must never be written anew: every later version opens them.
     */
    static void copySample(String name, Path folder) throws IOException, URISyntaxException {
        try (Stream<Path> files =
                Files.list(Path.of(Runs.class.getResource(name).toURI()))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    /** Returns every file of a folder by name, in hexadecimal. */
    static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), HexFormat.of().formatHex(Files.readAllBytes(file)));
            }
        }
        return contents;
    }
}

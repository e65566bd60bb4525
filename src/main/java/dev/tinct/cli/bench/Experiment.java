package dev.tinct.cli.bench;

import dev.tinct.cli.console.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The results of one folder of {@code bench}: one setting, with its runs by graph and seed.
 *
 * @param command that of its first run
 */
record Experiment(String label, BenchLine command, String hardware, List<BenchResult> runs) {
    static Experiment read(Path folder, String label) throws IOException {
        if (!Files.isRegularFile(folder.resolve(BenchFolder.CSV))) {
            throw new UsageException(
                    folder + " has no " + BenchFolder.CSV + "; give a folder that bench wrote with --output");
        }
        List<CsvTable.Row> rows = BenchFolder.rows(folder);
        // After a graph has changed and a run was stopped, its old result is still there, before the new one.
        Map<List<Object>, BenchResult> runs = new LinkedHashMap<>();
        Map<String, String> fingerprints = new HashMap<>();
        for (CsvTable.Row row : rows) {
            BenchResult run = BenchResult.parse(row);
            runs.put(List.of(run.instance(), run.seed()), run);
            fingerprints.put(run.instance(), run.fingerprint());
        }
        if (runs.isEmpty()) {
            throw new UsageException(folder + " holds no result yet; run its bench command again");
        }
        return new Experiment(
                        label,
                        new BenchLine(rows.get(0).text("command")),
                        rows.get(0).text("hardware"),
                        List.copyOf(runs.values()))
                .keeping(run -> run.fingerprint().equals(fingerprints.get(run.instance())));
    }

    Experiment keeping(Predicate<BenchResult> wanted) {
        return new Experiment(
                label, command, hardware, runs.stream().filter(wanted).toList());
    }

    List<Long> seeds() {
        return runs.stream().map(BenchResult::seed).distinct().toList();
    }

    List<String> instances() {
        return runs.stream().map(BenchResult::instance).distinct().toList();
    }

    List<BenchResult> runsOf(String instance) {
        return runs.stream().filter(run -> run.instance().equals(instance)).toList();
    }

    List<BenchResult> runsWith(long seed) {
        return runs.stream().filter(run -> run.seed() == seed).toList();
    }

    /**
     * Returns the time that a run counts with: at least the limit if it proved nothing, and at least the clock's tick.
     */
    double seconds(BenchResult run) {
        return Math.max(run.seconds(), run.isProved() ? 0.001 : Math.max(0.001, command.timeLimit()));
    }

    /** Returns for each seed the mean of a figure over the graphs. */
    double[] meanBySeed(ToDoubleFunction<BenchResult> figure) {
        return seeds().stream()
                .mapToDouble(seed ->
                        runsWith(seed).stream().mapToDouble(figure).average().orElseThrow())
                .toArray();
    }

    /** Returns for each of these graphs the mean of a figure over the seeds. */
    double[] meanByInstance(List<String> instances, ToDoubleFunction<BenchResult> figure) {
        return instances.stream()
                .mapToDouble(instance ->
                        runsOf(instance).stream().mapToDouble(figure).average().orElseThrow())
                .toArray();
    }
}

package dev.tinct.cli.bench;

import dev.tinct.cli.console.UsageException;
import dev.tinct.control.Parameters;
import dev.tinct.io.internal.output.AtomicFiles;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files that {@code bench} writes. The CSV is saved after each graph, and is what a later run resumes from. */
final class BenchFolder {
    static final String CSV = "results.csv";
    static final String TABLE = "results.md";
    static final String PLOT = "results.svg";

    private static final List<String> OLDEST_HEADER = Stream.concat(
                    BenchResult.COLUMNS.stream(), Stream.of("known", "command", "hardware"))
            .toList();

    private static final List<String> HEADER = Stream.of(
                    OLDEST_HEADER, List.of("seed", "parameters"), BenchResult.STATISTICS)
            .flatMap(List::stream)
            .toList();

    private final Path folder;
    private final BenchLine command;
    private final List<Long> seeds;
    private final String parameters;
    private final BenchTable table;
    private final Map<Key, BenchResult> saved = new LinkedHashMap<>();

    private record Key(String instance, String fingerprint, long seed) {
        static Key of(BenchResult result) {
            return new Key(result.instance(), result.fingerprint(), result.seed());
        }
    }

    BenchFolder(Path folder, BenchLine command, List<Long> seeds, Parameters parameters, BenchTable table) {
        this.folder = folder;
        this.command = command;
        this.seeds = seeds;
        this.parameters =
                parameters.changes().entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
        this.table = table;
    }

    /** Reads the rows that this version or an earlier one has written in a folder. */
    static List<CsvTable.Row> rows(Path folder) throws IOException {
        return CsvTable.read(folder.resolve(CSV), OLDEST_HEADER);
    }

    /** Loads the results of an earlier run, and returns their number. It refuses any that this run would not make. */
    int resume() throws IOException {
        Path file = folder.resolve(CSV);
        for (CsvTable.Row row : Files.exists(file) ? rows(folder) : List.<CsvTable.Row>of()) {
            BenchResult result = BenchResult.parse(row);
            boolean alike = row.text("command").equals(commandOf(result))
                    && row.text("hardware").equals(table.hardware());
            if (!alike || !seeds.contains(result.seed())) {
                throw new UsageException(file + " holds the results of '" + row.text("command") + "' on "
                        + row.text("hardware") + "; " + (alike ? "add that seed to --seeds, " : "")
                        + "choose another --output, or replace them with --restart");
            }
            saved.put(Key.of(result), result);
        }
        return saved.size();
    }

    private String commandOf(BenchResult result) {
        return command.withSeeds(List.of(result.seed())).text();
    }

    /** Returns the saved result of this very problem and seed, if there is one. */
    Optional<BenchResult> find(BenchProblem.Instance instance, long seed) {
        return Optional.ofNullable(saved.get(new Key(instance.input().name(), instance.fingerprint(), seed)));
    }

    void add(BenchResult result) throws IOException {
        saved.put(Key.of(result), result);
        writeCsv(List.copyOf(saved.values()));
    }

    /** Writes the CSV with these results alone, which drops those of graphs that have changed or gone. */
    void writeCsv(List<BenchResult> results) throws IOException {
        AtomicFiles.writeText(folder.resolve(CSV), out -> {
            out.write(CsvTable.line(HEADER));
            for (BenchResult result : results) {
                List<Object> cells = new ArrayList<>(result.cells());
                cells.addAll(List.of(
                        table.known().describe(result),
                        commandOf(result),
                        table.hardware(),
                        result.seed(),
                        parameters));
                BenchResult.STATISTICS.forEach(column ->
                        cells.add(Optional.ofNullable(result.statistics().get(column))
                                .map(BigDecimal::toPlainString)
                                .orElse("")));
                out.write(CsvTable.line(cells));
            }
        });
    }

    void writeTableAndPlot(List<BenchResult> results) throws IOException {
        String whole = command.withSeeds(seeds).text();
        AtomicFiles.writeText(folder.resolve(TABLE), out -> {
            out.write("`" + whole + "`\n\n" + table.header() + "\n");
            for (BenchResult result : results) {
                out.write(table.row(result) + "\n");
            }
            out.write("\n" + table.summary(results) + "\n");
        });
        String title = table.proved(results) + (seeds.size() > 1 ? " runs proved" : " graphs proved");
        BenchPlot plot = new BenchPlot(List.of(new BenchPlot.Curve("", results)));
        AtomicFiles.writeText(
                folder.resolve(PLOT), out -> out.write(plot.svg(List.of(title, whole, table.hardware()))));
    }
}

package dev.tinct.cli.bench;

import dev.tinct.cli.console.BaseCommand;
import dev.tinct.cli.console.Failures;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.options.OutputPaths;
import dev.tinct.cli.options.SearchOptions;
import dev.tinct.graph.Graph;
import dev.tinct.io.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        description = {
            "Solve every graph of a folder, and tabulate the results.",
            "The same command again resumes. A result that contradicts the known bounds gives exit code 1."
        },
        footer = {
            "  tinct bench instances --time-limit 30",
            "  tinct bench instances/dimacs --time-limit 30 --seeds 1,2,3 --shuffle --output default"
        })
public final class BenchCommand extends BaseCommand {
    @Parameters(paramLabel = "DIR", description = "A folder of files with one graph each.")
    private Path directory = Path.of("");

    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "Where results.csv, results.md and results.svg go. Default: bench-results.")
    private Path output = Path.of("bench-results");

    @Option(
            names = "--known",
            paramLabel = "FILE",
            description = "A CSV of instance,lower,upper. Default: best-known.csv in DIR or the folder above.")
    private @Nullable Path knownFile;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            split = ",",
            description = "One run of each graph for each of these seeds.")
    private List<Long> seeds = new ArrayList<>();

    @Option(names = "--restart", description = "Replace the results of an earlier run.")
    private boolean restart;

    @Option(names = "--json", description = "Print one JSON object per run, one a line.")
    private boolean json;

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Mixin
    private BenchProblem problem = new BenchProblem();

    @Spec
    private @Nullable CommandSpec spec;

    private final List<BenchResult> results = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        search.check(session());
        problem.check();
        List<Long> allSeeds = seeds();
        GraphFolder graphs = new GraphFolder(directory);
        List<Path> files = new ArrayList<>(graphs.graphFiles());
        KnownBounds known = readKnownBounds(graphs);
        BenchLine command = new BenchLine("tinct bench " + graphs.name() + " " + search + " " + problem);
        BenchTable table = new BenchTable(known, allSeeds.size());
        BenchFolder folder = open(new BenchFolder(output, command, allSeeds, search.parameters(), table));

        printText(table.header());
        int code = ExitCode.OK;
        // Seeds are the outer loop, so that a slow spell of the machine widens the spread and biases no graph.
        for (long seed : allSeeds) {
            for (Iterator<Path> file = files.iterator();
                    file.hasNext() && !session().isStopping(); ) {
                try {
                    measure(file.next(), seed, folder, table);
                } catch (InputException badFile) {
                    code = Failures.report(badFile, session());
                    file.remove();
                }
            }
        }
        if (!session().isStopping() && code == ExitCode.OK) {
            folder.writeCsv(results);
        }
        folder.writeTableAndPlot(results);
        printText("\n" + table.summary(results));
        return agreesWith(known) ? code : ExitCode.SOFTWARE;
    }

    private List<Long> seeds() {
        if (seeds.isEmpty()) {
            return List.of(search.seed());
        }
        if (Objects.requireNonNull(spec).commandLine().getParseResult().hasMatchedOption("--seed")) {
            throw new UsageException("--seed and --seeds cannot be combined; give all in --seeds");
        }
        return seeds.stream().distinct().toList();
    }

    private KnownBounds readKnownBounds(GraphFolder graphs) throws IOException {
        // A folder's own table is about the chromatic numbers of its graphs as they are.
        Optional<Path> own = problem.isPlain() ? graphs.knownBounds() : Optional.empty();
        Optional<Path> file = Optional.ofNullable(knownFile).or(() -> own);
        note(file.map(path -> "Checking against " + path).orElse("No table of known bounds; --known gives one"));
        return file.isEmpty() ? KnownBounds.NONE : KnownBounds.read(file.get());
    }

    private BenchFolder open(BenchFolder folder) throws IOException {
        OutputPaths.makeFolder("--output", output);
        int resumed = restart ? 0 : folder.resume();
        note("Writing to " + output
                + (resumed == 0 ? "" : ", and keeping its " + Words.count(resumed, "result") + "; --restart does not"));
        return folder;
    }

    /** Solves a graph, unless its result is saved. A search that a signal cuts short is no measurement. */
    private void measure(Path file, long seed, BenchFolder folder, BenchTable table) throws IOException {
        Duration start = session().age();
        BenchProblem.Instance instance = problem.read(file, session());
        Duration reading = session().age().minus(start);
        BenchResult result = folder.find(instance, seed).orElse(null);
        if (result == null) {
            Graph graph = problem.graph(instance, seed);
            result = problem.solve(
                    instance,
                    graph,
                    search.job(instance.input(), reading, session()).withSeed(seed),
                    session());
            if (session().isStopping() && !result.isProved()) {
                return;
            }
            folder.add(result);
        }
        results.add(result);
        session().println(json ? result.toJson(search.parameters()) : table.row(result));
    }

    private boolean agreesWith(KnownBounds known) {
        List<String> contradictions = results.stream()
                .flatMap(result -> known.contradiction(result).stream())
                .distinct()
                .toList();
        contradictions.forEach(session()::error);
        return contradictions.isEmpty();
    }

    private void printText(String line) throws IOException {
        if (!json) {
            session().println(line);
        }
    }

    private void note(String line) {
        if (!search.quiet()) {
            session().err().println(line);
        }
    }
}

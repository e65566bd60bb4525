package dev.tinct.cli.bench;

import dev.tinct.cli.console.BaseCommand;
import dev.tinct.cli.console.Failures;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.options.Derive;
import dev.tinct.cli.options.InputOptions;
import dev.tinct.cli.options.Job;
import dev.tinct.cli.options.MethodOptions;
import dev.tinct.cli.options.OutputPaths;
import dev.tinct.cli.options.SearchOptions;
import dev.tinct.cli.search.SolverLog;
import dev.tinct.cli.solve.GuardedSolve;
import dev.tinct.cli.solve.SolveOutcome;
import dev.tinct.io.InputException;
import dev.tinct.io.InputGraph;
import dev.tinct.solver.SolverListener;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Solve every graph of a folder, and tabulate the results.",
            "The same command again resumes. A result that contradicts the known bounds gives exit code 1."
        },
        footer = {
            "  tinct bench instances --time-limit 30",
            "  tinct bench instances/dimacs --time-limit 30 --method sat --output sat-results"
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

    @Option(names = "--restart", description = "Replace the results of an earlier run.")
    private boolean restart;

    @Option(names = "--json", description = "Print one JSON object per graph, one a line.")
    private boolean json;

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Mixin
    private MethodOptions method = new MethodOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    private final List<BenchResult> results = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        search.check(session());
        method.check();
        GraphFolder graphs = new GraphFolder(directory);
        List<Path> files = graphs.graphFiles();
        KnownBounds known = readKnownBounds(graphs);
        String hardware = Hardware.describe();
        BenchFolder folder = open(
                "tinct bench " + graphs.name() + " " + search + " " + method
                        + input.derivations().stream()
                                .map(step -> " --derive " + step)
                                .collect(Collectors.joining()),
                hardware,
                known);

        printText(BenchTable.HEADER);
        int code = ExitCode.OK;
        for (int i = 0; i < files.size() && !session().isStopping(); i++) {
            try {
                measure(files.get(i), folder, known);
            } catch (InputException badFile) {
                code = Failures.report(badFile, session());
            }
        }
        if (!session().isStopping() && code == ExitCode.OK) {
            folder.writeCsv(results);
        }
        folder.writeTableAndPlot(results);
        printText("\n" + BenchTable.summary(results, hardware));
        return agreesWith(known) ? code : ExitCode.SOFTWARE;
    }

    private KnownBounds readKnownBounds(GraphFolder graphs) throws IOException {
        // A folder's own table is about its graphs as they are.
        Optional<Path> own = input.derive() == Derive.NONE ? graphs.knownBounds() : Optional.empty();
        Optional<Path> file = Optional.ofNullable(knownFile).or(() -> own);
        note(file.map(path -> "Checking against " + path).orElse("No table of known bounds; --known gives one"));
        return file.isEmpty() ? KnownBounds.NONE : KnownBounds.read(file.get());
    }

    private BenchFolder open(String command, String hardware, KnownBounds known) throws IOException {
        OutputPaths.makeFolder("--output", output);
        BenchFolder folder = new BenchFolder(output, command, hardware, known);
        int resumed = restart ? 0 : folder.resume();
        note("Writing to " + output
                + (resumed == 0 ? "" : ", and keeping its " + Words.count(resumed, "result") + "; --restart does not"));
        return folder;
    }

    /** Solves a graph, unless its result is saved. A search that a signal cuts short is no measurement. */
    private void measure(Path file, BenchFolder folder, KnownBounds known) throws IOException {
        Duration start = session().age();
        InputGraph graph = input.read(file, session());
        BenchResult result = folder.find(graph).orElse(null);
        if (result == null) {
            result = solve(search.job(graph, session().age().minus(start), session()));
            if (session().isStopping() && !result.isOptimal()) {
                return;
            }
            folder.add(result);
        }
        results.add(result);
        session().println(json ? result.toJson() : BenchTable.row(result, known));
    }

    private BenchResult solve(Job job) throws IOException {
        SolverListener warnings = new SolverLog(session(), job, true);
        GuardedSolve solve = new GuardedSolve(
                warnings,
                listener -> SolveOutcome.of(
                        method.solver(job).listener(listener).build().solve(job.graph(), job.budget())));
        // A search that was left behind would slow the next one, so only a signal abandons it.
        return BenchResult.of(job, solve.runUntil(session()::isStopping));
    }

    private boolean agreesWith(KnownBounds known) {
        List<String> contradictions = results.stream()
                .flatMap(result -> known.contradiction(result).stream())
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

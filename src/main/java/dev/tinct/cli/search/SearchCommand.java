package dev.tinct.cli.search;

import dev.tinct.cli.console.BaseCommand;
import dev.tinct.cli.console.Failures;
import dev.tinct.cli.console.Json;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.options.InputOptions;
import dev.tinct.cli.options.Job;
import dev.tinct.cli.options.SearchOptions;
import dev.tinct.io.GraphReader;
import dev.tinct.io.InputException;
import dev.tinct.io.InputGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that gives one answer for each graph of each of its files. */
public abstract class SearchCommand<A extends Answer> extends BaseCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A file of one or many graphs; - is standard input.")
    public List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object per graph, one a line.")
    boolean json;

    @Mixin
    public SearchOptions search = new SearchOptions();

    @Mixin
    public InputOptions input = new InputOptions();

    /** Searches. It is called from several threads at once for the graphs of one file. */
    protected abstract A answer(Job job) throws IOException;

    /** Checks the options, and that results can be saved, before anything is read. */
    protected void prepare() throws IOException {}

    /** Lets go of what {@link #prepare} took, after the last answer or a failure. */
    protected void release() {}

    /** Returns the options in use that make sense for only one graph. */
    protected List<String> singleGraphOptions() {
        return List.of();
    }

    /** Prints and saves an answer, and returns the exit code. */
    protected int deliver(A answer) throws IOException {
        print(answer, true);
        return ExitCode.OK;
    }

    @Override
    public final Integer call() throws IOException {
        search.check(session());
        if (files.size() > 1) {
            requireNoSingleGraphOption("there are " + files.size() + " files");
        }
        try {
            prepare();
            return answerFiles();
        } finally {
            release();
        }
    }

    private int answerFiles() throws IOException {
        int code = ExitCode.OK;
        Duration start = Duration.ZERO;
        for (Path file : files) {
            try {
                code = Math.max(code, answerFile(file, start));
            } catch (InputException badFile) {
                code = Failures.report(badFile, session());
            }
            if (session().isStopping()) {
                break;
            }
            start = session().age();
        }
        return code;
    }

    /** Answers the graphs of a file, whose clock started when the session had the age {@code start}. */
    private int answerFile(Path file, Duration start) throws IOException {
        try (GraphReader reader =
                input.open(file, session(), singleGraphOptions().isEmpty())) {
            InputGraph first = input.next(reader, session());
            Duration spent = session().age().minus(start);
            if (reader.holdsSeveral()) {
                requireNoSingleGraphOption(file + " holds several");
                JobStream jobs =
                        new JobStream(search.streamedJob(first, spent, session()), reader, input, search, session());
                new OrderedPipeline<>(jobs, this::line, session()::println).run(search.threads());
                return ExitCode.OK;
            }
            A answer = answer(search.job(first, spent, session()));
            return session().save(() -> deliver(answer));
        }
    }

    private String line(Job job) throws IOException {
        A answer = answer(job);
        return json ? Json.object(fields(answer)) : text(answer, List.of());
    }

    private Optional<StatisticsView> statistics(A answer) {
        return answer.statistics()
                .filter(found -> search.stats())
                .map(found -> new StatisticsView(found, answer.time()));
    }

    private Json.Fields fields(A answer) {
        Optional<StatisticsView> statistics = statistics(answer);
        return out -> {
            answer.writeJson(out);
            if (statistics.isPresent()) {
                statistics.get().writeField(out);
            }
        };
    }

    private String text(A answer, List<String> details) {
        List<String> lines = new ArrayList<>(details);
        statistics(answer).ifPresent(view -> lines.addAll(view.lines()));
        lines.add(answer.lastLine());
        return String.join("\n", lines);
    }

    /** Prints an answer in the form asked for. The verdict is the last line, of the log if not of the result. */
    protected final void print(A answer, boolean withListing) throws IOException {
        if (json) {
            Json.write(fields(answer), session().out());
            session().println("");
            if (!search.quiet()) {
                session().err().println(answer.lastLine());
            }
            return;
        }
        if (withListing) {
            answer.writeListing(session().out());
        }
        session().println(text(answer, answer.details()));
    }

    /** Returns the log of a job, which is silent under {@code --quiet} and for the many graphs of one file. */
    protected final SolverLog log(Job job) {
        return new SolverLog(session(), job, search.quiet() || job.streamed());
    }

    private void requireNoSingleGraphOption(String reason) {
        if (!singleGraphOptions().isEmpty()) {
            throw new UsageException(singleGraphOptions().get(0) + " is for one graph, but " + reason
                    + "; give one graph at a time, or use --json for many");
        }
    }
}

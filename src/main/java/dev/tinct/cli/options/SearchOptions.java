package dev.tinct.cli.options;

import dev.tinct.cli.console.Session;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.console.Words;
import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.io.InputGraph;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that searches. */
public final class SearchOptions {
    /** More is surely a typing error, and the system would refuse to start them. */
    public static final int MOST_THREADS = 4096;

    @Option(
            names = "--time-limit",
            paramLabel = "T",
            description = "Wall clock per graph, reading included: 30, 90s, 10m, 2h. Default: none.")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: all cores. With 1, the seed fixes the whole run.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "N", description = "Seed of every random choice. Default: 1.")
    private long seed = 1;

    @Mixin
    private ParameterOptions parameters = new ParameterOptions();

    @Option(names = "--stats", description = "Tell where the time went.")
    private boolean stats;

    @Option(names = "--quiet", description = "Print no progress.")
    private boolean quiet;

    /** Refuses values that no search can have. */
    public void check(Session session) {
        parameters.parameters().warnings().forEach(session::warn);
        if (threads < 1 || threads > MOST_THREADS) {
            throw new UsageException("--threads must be from 1 to " + MOST_THREADS + ", but it is " + threads);
        }
    }

    public int threads() {
        return threads;
    }

    public long seed() {
        return seed;
    }

    public Parameters parameters() {
        return parameters.parameters();
    }

    public boolean stats() {
        return stats;
    }

    public boolean quiet() {
        return quiet;
    }

    /** Starts the clock of a graph that has the machine to itself, and has already cost the time {@code spent}. */
    public Job job(InputGraph input, Duration spent, Session session) {
        return new Job(input, budget(spent, session), spent, threads, seed, parameters.parameters(), false);
    }

    /** Starts the clock of one of the many graphs of a file, which gets one thread. */
    public Job streamedJob(InputGraph input, Duration spent, Session session) {
        return new Job(input, budget(spent, session), spent, 1, seed, parameters.parameters(), true);
    }

    /** Returns a budget for a step of a job, which ends when this share of the job's time limit has passed. */
    public Budget firstShare(Job job, double share) {
        return timeLimit == null
                ? job.budget()
                : job.budget()
                        .withTimeLimit(Duration.ofMillis((long) (share * timeLimit.toMillis()))
                                .minus(job.elapsed()));
    }

    private Budget budget(Duration spent, Session session) {
        return timeLimit == null ? session.budget().child() : session.budget().withTimeLimit(timeLimit.minus(spent));
    }

    /** Returns the options as flags. */
    @Override
    public String toString() {
        String limit = timeLimit == null ? "" : "--time-limit " + Words.seconds(timeLimit) + " ";
        return limit + "--threads " + threads + " --seed " + seed + parameters;
    }
}

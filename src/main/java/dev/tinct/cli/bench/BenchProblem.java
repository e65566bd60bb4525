package dev.tinct.cli.bench;

import dev.tinct.cli.console.Session;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.options.Derive;
import dev.tinct.cli.options.InputOptions;
import dev.tinct.cli.options.Job;
import dev.tinct.cli.options.MethodOptions;
import dev.tinct.cli.options.VariantOptions;
import dev.tinct.cli.search.SolverLog;
import dev.tinct.cli.search.StatisticsView;
import dev.tinct.cli.search.Statuses;
import dev.tinct.cli.solve.GuardedSolve;
import dev.tinct.cli.solve.SolveOutcome;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.io.InputGraph;
import dev.tinct.io.internal.text.FileName;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.SolverListener;
import dev.tinct.solver.Statistics;
import dev.tinct.solver.Variant;
import dev.tinct.solver.VariantResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What is asked of each graph, and how one run answers it. */
final class BenchProblem {
    /** An odd number with well-mixed bits: 2^64 over the golden ratio. */
    private static final long MIXER = 0x9E3779B97F4A7C15L;

    @Option(names = "--shuffle", description = "Number the vertices at random, by the seed of each run.")
    private boolean shuffle;

    @Option(names = "--colors", paramLabel = "K", description = "Only decide whether K colors suffice.")
    private @Nullable Integer colors;

    @Mixin
    private VariantOptions variant = new VariantOptions();

    @Mixin
    private MethodOptions method = new MethodOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    /** A graph as it was read, with its rules. The fingerprint covers both. */
    record Instance(InputGraph input, VariantOptions variant, String fingerprint) {}

    void check() {
        method.check();
        UsageException.requireAtLeast("--colors", colors, 0);
    }

    /** Tells whether the optimum is the chromatic number of the graph in the file. */
    boolean isPlain() {
        return input.derive() == Derive.NONE && !variant.isVariant();
    }

    Instance read(Path file, Session session) throws IOException {
        Optional<Path> listFolder = variant.listFile().filter(Files::isDirectory);
        VariantOptions rules =
                listFolder.isEmpty() ? variant : variant.withLists(GraphFolder.fileNamedLike(file, listFolder.get()));
        rules.prepare(input, colors);
        InputGraph read = input.read(file, session);
        long hash = hash(read.graph());
        if (rules.isVariant()) {
            for (long weight : read.weights()) {
                hash = mix(hash, weight);
            }
        }
        if (rules.listFile().isPresent()) {
            hash = mix(
                    hash,
                    Arrays.hashCode(Files.readAllBytes(
                            FileName.withoutSheet(rules.listFile().get()))));
        }
        return new Instance(read, rules, "g" + Long.toHexString(hash)); // The letter keeps it text in a spreadsheet.
    }

    private static long hash(Graph graph) {
        long hash = graph.vertexCount();
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int i = 0; i < graph.degree(v); i++) {
                hash = mix(hash, (long) v << Integer.SIZE | graph.neighbor(v, i));
            }
        }
        return hash;
    }

    private static long mix(long hash, long value) {
        return Long.rotateLeft((hash ^ value) * MIXER, 29);
    }

    /** Returns the graph that a seed's run searches. */
    Graph graph(Instance instance, long seed) {
        return shuffle ? Generators.shuffled(instance.input.graph(), seed) : instance.input.graph();
    }

    BenchResult solve(Instance instance, Graph graph, Job job, Session session) throws IOException {
        SolverListener warnings = new SolverLog(session, job, true);
        if (instance.variant.isVariant()) {
            Variant rules = instance.variant.on(instance.input, graph, colors, input.forText(session), session);
            if (!method.isAuto()) {
                instance.variant.plainGraph(rules, "--method");
            }
            VariantResult found = method.solver(job).listener(warnings).build().solve(rules, job.budget());
            return result(
                    instance,
                    job,
                    Statuses.of(found.status(), colors),
                    found.lowerBound(),
                    found.upperBound(),
                    found.provedBy(),
                    Optional.of(found.statistics()));
        }
        GuardedSolve solve = new GuardedSolve(
                warnings,
                listener ->
                        SolveOutcome.solve(method.solver(job).listener(listener).build(), graph, colors, job.budget()));
        // A search that was left behind would slow the next one, so only a signal abandons it.
        SolveOutcome found = solve.runUntil(session::isStopping);
        return result(
                instance,
                job,
                found.status(colors),
                found.lowerBound(),
                OptionalLong.of(found.upperBound()),
                found.provedBy(),
                Optional.ofNullable(found.result()).map(ColoringResult::statistics));
    }

    private static BenchResult result(
            Instance instance,
            Job job,
            String status,
            long lower,
            OptionalLong upper,
            String provedBy,
            Optional<Statistics> effort) {
        Duration time = job.elapsed();
        return new BenchResult(
                job.name(),
                job.graph().vertexCount(),
                job.graph().edgeCount(),
                status,
                lower,
                upper,
                provedBy,
                effort.map(Statistics::nodes).orElse(0L),
                effort.map(Statistics::columns).orElse(0L),
                Words.seconds(time),
                instance.fingerprint,
                job.seed(),
                effort.map(all -> BenchResult.byColumn(new StatisticsView(all.search(), time)))
                        .orElse(Map.of()));
    }

    /** Returns the options as flags. */
    @Override
    public String toString() {
        return method
                + input.derivations().stream().map(step -> " --derive " + step).collect(Collectors.joining())
                + variant
                + (colors == null ? "" : " --colors " + colors)
                + (shuffle ? " --shuffle" : "");
    }
}

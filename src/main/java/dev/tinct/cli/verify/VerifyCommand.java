package dev.tinct.cli.verify;

import dev.tinct.cli.console.BaseCommand;
import dev.tinct.cli.console.Failures;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.options.ColoringColumnsOption;
import dev.tinct.cli.options.InputOptions;
import dev.tinct.cli.options.VariantOptions;
import dev.tinct.control.internal.Threads;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.ColorSetFiles;
import dev.tinct.io.InputException;
import dev.tinct.io.InputGraph;
import dev.tinct.io.internal.coloring.VertexValues;
import dev.tinct.proof.CertificateChecker;
import dev.tinct.proof.CheckedCertificate;
import dev.tinct.proof.InvalidCertificateException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Check a coloring or a certificate.",
            "The exit code is 0 if it is valid, 1 if it is not, 2 if it cannot be read, and 3 if time or memory ran out."
        },
        footer = {"  tinct verify graph.col coloring.txt --colors 9", "  tinct verify graph.col graph.cert"})
public final class VerifyCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "GRAPH", description = "The graph; - is standard input.")
    private Path graphFile = Path.of("");

    @Parameters(index = "1", paramLabel = "FILE", description = "The coloring or certificate; - is standard input.")
    private Path file = Path.of("");

    @Option(names = "--colors", paramLabel = "K", description = "Also reject a coloring with more than K colors.")
    private @Nullable Integer colors;

    @Option(names = "--require-certified", description = "Also reject a certificate whose bound is partly trusted.")
    private boolean requireCertified;

    @Option(
            names = "--time-limit",
            paramLabel = "T",
            description = "Give up after this time, reading included: 30, 90s, 10m, 2h. Default: none.")
    private @Nullable Duration timeLimit;

    @Option(names = "--json", description = "Print the outcome as one JSON object.")
    private boolean json;

    @Option(names = "--quiet", description = "Do not say how the graph was read.")
    boolean quiet;

    @Mixin
    private VariantOptions variant = new VariantOptions();

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private ColoringColumnsOption coloringColumns = new ColoringColumnsOption();

    @Override
    public Integer call() throws IOException {
        if (graphFile.equals(InputOptions.STANDARD_STREAM) && file.equals(graphFile)) {
            throw new UsageException("only one of GRAPH and FILE can be standard input; put the other in a file");
        }
        variant.prepare(input, colors);
        if (variant.numbersColors() && coloringColumns.isGiven()) {
            throw variant.refusal("--coloring-columns", "each row must be a vertex and then its colors");
        }
        InputGraph graph = input.read(graphFile, session());
        VariantCheck rules = variant.isVariant()
                ? new VariantCheck(variant, variant.on(graph, colors, input.forText(session()), session()))
                : null;
        Verification outcome;
        try (RereadableFile claim = RereadableFile.of(file, session())) {
            outcome = CertificateChecker.isCertificate(claim.path())
                    ? withinLimits("certificate", () -> checkCertificate(graph.graph(), rules, claim))
                    : withinLimits("coloring", () -> checkColoring(graph.graph(), rules, claim));
        }
        if (requireCertified) {
            outcome = outcome.fullyCertified();
        }
        if (colors != null) {
            outcome = outcome.within(colors);
        }
        if (json) {
            session().println(outcome.toJson(graph, session().age()));
        } else if (outcome.isValid()) {
            session().println(graph.name() + ": " + outcome.inWords());
        }
        if (!outcome.isValid()) {
            session().error(outcome.inWords());
        }
        return outcome.status().exitCode;
    }

    /** Runs a check on a thread of its own. If time or the heap runs out, the outcome is unknown. */
    private Verification withinLimits(String kind, Callable<Verification> check) throws IOException {
        FutureTask<Verification> task = new FutureTask<>(check);
        long nanosLeft = timeLimit == null
                ? Long.MAX_VALUE
                : timeLimit.minus(session().age()).toNanos();
        if (nanosLeft > 0) {
            Threads.daemon("tinct-verify", task).start();
        }
        try {
            return task.get(nanosLeft, TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
            return Verification.unfinished(kind, "the time limit passed; raise --time-limit");
        } catch (ExecutionException e) {
            if (Failures.isFullHeap(e)) {
                return Verification.unfinished(kind, "Java ran out of memory; " + Failures.HEAP_REMEDY);
            }
            throw Failures.rethrowCause(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Verification.unfinished(kind, "the check was interrupted");
        } finally {
            task.cancel(true);
        }
    }

    private Verification checkCertificate(Graph graph, @Nullable VariantCheck rules, RereadableFile claim)
            throws IOException {
        try {
            if (rules != null) {
                return rules.of(CertificateChecker.check(rules.plainGraph(), claim.path()), claim.name());
            }
            CheckedCertificate checked = CertificateChecker.check(graph, claim.path());
            return Verification.of(
                    checked, checked.coloring().map(coloring -> Verification.Solution.of(coloring, input.derive())));
        } catch (InvalidCertificateException e) {
            return Verification.rejected("certificate", claim.name() + ": " + e.getMessage());
        }
    }

    private Verification checkColoring(Graph graph, @Nullable VariantCheck rules, RereadableFile claim)
            throws IOException {
        try {
            if (rules != null && variant.numbersColors()) {
                try (InputStream in = Files.newInputStream(claim.path())) {
                    return rules.of(
                            ColorSetFiles.read(in, claim.name(), graph, input.forText(session())), claim.name());
                }
            }
            Coloring coloring = coloringColumns.read(claim.path(), claim.name(), graph, input, session());
            if (rules != null) {
                return rules.of(ColorSets.of(coloring), claim.name());
            }
            Optional<Coloring.Conflict> conflict = coloring.firstConflict(graph);
            return conflict.isPresent()
                    ? Verification.rejected("coloring", claim.name() + ": " + Words.conflict(graph, conflict.get()))
                    : Verification.of(Verification.Solution.of(coloring, input.derive()));
        } catch (InputException e) {
            if (!(e.getCause() instanceof VertexValues.Misfit)) {
                throw e; // A file that cannot be read is bad input, and no verdict.
            }
            return Verification.rejected("coloring", String.valueOf(e.getMessage()));
        }
    }
}

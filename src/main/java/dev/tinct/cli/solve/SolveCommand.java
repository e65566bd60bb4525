package dev.tinct.cli.solve;

import dev.tinct.cli.cluster.ClusterOptions;
import dev.tinct.cli.console.Failures;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.options.Job;
import dev.tinct.cli.options.MethodOptions;
import dev.tinct.cli.options.PricingDumpOption;
import dev.tinct.cli.options.ProblemKind;
import dev.tinct.cli.options.VariantOptions;
import dev.tinct.cli.search.SearchCommand;
import dev.tinct.control.Budget;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.solver.Explanation;
import dev.tinct.solver.Variant;
import dev.tinct.solver.VariantResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Find the chromatic number, with a coloring.",
        footer = {
            "  tinct solve instances/queen8_8.col",
            "  tinct solve exams.csv --time-limit 10m --output slots.csv --report exams.html",
            "  tinct solve graph.col --colors 4 --certificate graph.cert",
            "  tinct solve enrollments.csv --format groups --explain why.dot",
            "  tinct solve sudoku.txt --format groups --lists clues.txt",
            "  nauty-geng -q 7 | tinct solve - --json"
        })
public final class SolveCommand extends SearchCommand<SolveAnswer> {
    /** The share of the time limit that the search gets under --explain. More leaves less for shrinking. */
    private static final double SEARCH_SHARE = 0.8;

    @Option(
            names = "--colors",
            paramLabel = "K",
            description =
                    "Only decide whether K colors suffice. With --method relaxed, also find the fewest conflicts if not.")
    private @Nullable Integer colors;

    @Option(
            names = "--weigh-conflicts",
            description =
                    "With --colors and --method relaxed, weigh a conflict by its edge, or by the groups that its ends share.")
    private boolean weighConflicts;

    @Mixin
    private VariantOptions variant = new VariantOptions();

    @Mixin
    private MethodOptions method = new MethodOptions();

    @Mixin
    private StartOptions start = new StartOptions();

    @Mixin
    private ResultFiles results = new ResultFiles();

    @Mixin
    private PricingDumpOption pricingDump = new PricingDumpOption();

    @Mixin
    private ClusterOptions cluster = new ClusterOptions();

    @Override
    protected void prepare() throws IOException {
        UsageException.requireAtLeast("--colors", colors, 0);
        method.check();
        if (weighConflicts && !relaxes()) {
            throw new UsageException("--weigh-conflicts needs --colors and --method relaxed, and no --problem");
        }
        if (weighConflicts) {
            input.keepEdgeWeights();
        }
        variant.prepare(input, colors);
        if (variant.isVariant()) {
            refusePlainOptions();
        }
        start.prepare();
        List<Path> inputs = new ArrayList<>(files);
        start.columnFile().ifPresent(inputs::add);
        input.weightFile().ifPresent(inputs::add);
        variant.listFile().ifPresent(inputs::add);
        results.check(inputs, start.coloringFile());
        pricingDump.prepare();
        cluster.open(method.hasTree(), session(), search.quiet());
    }

    private void refusePlainOptions() {
        results.checkFor(variant);
        if (start.coloringFile().isPresent() || start.columnFile().isPresent()) {
            throw variant.refusal(start.optionsInUse().get(0), "only plain coloring starts from given classes");
        }
        if (cluster.isGiven()) {
            throw variant.refusal("--cluster", "the workers know only plain coloring");
        }
        if (!pricingDump.optionsInUse().isEmpty()) {
            throw variant.refusal("--dump-pricing", "only the pricer of plain coloring is recorded");
        }
    }

    @Override
    protected void release() {
        cluster.close();
    }

    @Override
    protected List<String> singleGraphOptions() {
        List<String> lists = variant.listFile().isPresent() ? List.of("--lists") : List.of();
        return Stream.of(results.inUse().keySet(), start.optionsInUse(), lists, pricingDump.optionsInUse())
                .flatMap(Collection::stream)
                .toList();
    }

    @Override
    protected SolveAnswer answer(Job job) throws IOException {
        ColoringSolver.Builder solver = pricingDump.applyTo(method.solver(job)).certify(results.takesCertificate());
        start.applyTo(solver, job.graph(), input, session());
        ConflictWeights weights = job.input().hasEdgeWeights()
                ? ConflictWeights.of(job.graph(), job.input()::edgeWeight, log(job)::onWarning)
                : ConflictWeights.COUNT;
        solver.conflictWeights(weights);
        return variant.isVariant() ? answerVariant(solver, job, weights) : answerPlain(solver, job, weights);
    }

    private SolveAnswer answerPlain(ColoringSolver.Builder solver, Job job, ConflictWeights weights)
            throws IOException {
        Budget budget = results.takesExplanation() ? search.firstShare(job, SEARCH_SHARE) : job.budget();
        GuardedSolve solve = new GuardedSolve(
                log(job).announce(),
                listener -> SolveOutcome.solve(
                        cluster.share(solver, job).listener(listener).build(), job.graph(), colors, budget));
        SolveOutcome solution = job.streamed() ? solve.run() : solve.runUntil(isDue(job));
        Optional<Explanation> why = results.takesExplanation() && solution.result() != null
                ? Optional.of(explain(solution.result(), job))
                : Optional.empty();
        return colors == null
                ? new ChromaticAnswer(job, job.elapsed(), input.derive(), solution, results.takesCertificate(), why)
                : new DecisionAnswer(
                        job, job.elapsed(), input.derive(), solution, results.takesCertificate(), why, colors, weights);
    }

    /**
     * Tells when to stop waiting for a search, and take the best so far from its log. The log has no proof, history,
     * relaxation or last checkpoint, so a run that needs one waits past its time limit, and gives up only at a signal.
     */
    private BooleanSupplier isDue(Job job) {
        boolean patient = results.needsWholeResult() || start.savesCheckpoints() || relaxes();
        return patient ? session()::isStopping : job.budget()::isExhausted;
    }

    private boolean relaxes() {
        return colors != null && method.isRelaxed() && variant.problem() == ProblemKind.COLORING;
    }

    private Explanation explain(ColoringResult result, Job job) {
        if (!search.quiet()) {
            session().err().println("shrinking a subgraph that needs " + Words.count(result.lowerBound(), "color"));
        }
        return method.solver(job).build().explain(result, job.budget());
    }

    private SolveAnswer answerVariant(ColoringSolver.Builder solver, Job job, ConflictWeights weights)
            throws IOException {
        Variant problem = variant.on(job.input(), colors, input.forText(session()), session());
        if (results.takesCertificate() || !(method.isAuto() || relaxes())) {
            variant.plainGraph(problem, results.takesCertificate() ? "--certificate" : "--method");
        }
        GuardedVariant guard = new GuardedVariant(log(job).announce());
        ColoringSolver guarded = solver.listener(guard).build();
        VariantResult result = job.streamed()
                ? guarded.solve(problem, job.budget())
                : SearchThread.run(() -> guarded.solve(problem, job.budget()), isDue(job), guard::rescue);
        return new VariantAnswer(
                job,
                job.elapsed(),
                input.derive(),
                variant,
                result,
                results.takesCertificate(),
                colors,
                relaxes() ? weights : null);
    }

    /** Tries every destination, whichever fails, the quickest first. A coloring that was not saved is printed. */
    @Override
    protected int deliver(SolveAnswer answer) {
        boolean saved = attempt(() -> results.writeColoring(answer, session()));
        boolean brief = saved && results.takesColoring();
        boolean printed = attempt(() -> print(answer, !brief));
        boolean certified = attempt(() -> results.writeCertificate(answer));
        boolean explained = attempt(() -> results.writeExplanation(answer));
        boolean reported = attempt(() -> results.writeReport(answer));
        return saved && printed && certified && explained && reported ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private interface Step {
        void run() throws IOException;
    }

    private boolean attempt(Step step) {
        try {
            step.run();
            return true;
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            Failures.report(failure, session());
            return false;
        }
    }
}

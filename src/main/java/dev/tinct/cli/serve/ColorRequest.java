package dev.tinct.cli.serve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.console.Json;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.options.MethodOptions;
import dev.tinct.cli.options.OutputPaths;
import dev.tinct.cli.solve.GuardedSolve;
import dev.tinct.cli.solve.SolveOutcome;
import dev.tinct.control.Budget;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.ColoringSolver;
import dev.tinct.solver.Explanation;
import dev.tinct.solver.Method;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The request {@code color}: plain coloring, and the fields that it shares with the variants. */
final class ColorRequest {
    /** The time limit over this is kept for shrinking an explanation. */
    private static final int EXPLAINING_PART = 5;

    final Graph graph;
    final SolverFields options;
    final @Nullable Integer colors;
    final @Nullable Path checkpoint;
    private final @Nullable Path certificate;

    private ColorRequest(Request request) {
        graph = request.required("graph").graph();
        options = new SolverFields(request);
        colors = request.optional("colors").map(field -> field.count(0)).orElse(null);
        certificate = request.optional("certificate").map(Field::path).orElse(null);
        if (certificate != null) {
            OutputPaths.checkFile("'certificate'", certificate, List.of());
        }
        checkpoint = request.optional("checkpoint").map(Field::path).orElse(null);
        Method method = request.optional("method")
                .map(name -> name.choice(Method.values()))
                .orElse(Method.AUTO);
        if (request.has("nodeLimit") && !MethodOptions.hasTree(method)) {
            throw new UsageException("'nodeLimit' needs the method auto or branch-and-price");
        }
        ColoringSolver.Builder solver =
                options.solver().certify(certificate != null).method(method);
        Optional.ofNullable(checkpoint).ifPresent(solver::checkpoint);
        request.optional("nodeLimit").ifPresent(nodes -> solver.nodeLimit(nodes.whole(1, Long.MAX_VALUE)));
        request.optional("initial").ifPresent(labels -> solver.initialColoring(Coloring.of(labels.ints())));
    }

    static ServedSearch read(Request request) {
        ColorRequest common = new ColorRequest(request);
        Optional<ServedSearch> variant = VariantRequest.read(request, common);
        if (variant.isPresent()) {
            return variant.get();
        }
        boolean explain = request.flag("explain", false);
        Optional<Duration> searchTime = request.peek("timeLimit")
                .filter(limit -> explain)
                .map(Field::seconds)
                .map(limit -> limit.minus(limit.dividedBy(EXPLAINING_PART)));
        return (budget, reply) -> {
            SolveOutcome outcome =
                    common.solve(searchTime.map(budget::withTimeLimit).orElse(budget), explain, reply);
            Optional<ColoringResult> whole = Optional.ofNullable(outcome.result());
            Json.Fields certified = common.certify(whole, reply);
            Optional<Explanation> why = whole.filter(result -> explain)
                    .map(result -> common.options.solver().build().explain(result, budget));
            return json -> {
                common.write(outcome, json);
                certified.write(json);
                if (why.isPresent()) {
                    write(why.get(), json);
                }
                json.writeNumberField("seconds", budget.elapsed().toNanos() / 1e9);
            };
        };
    }

    private SolveOutcome solve(Budget budget, boolean explain, Reply reply) throws IOException {
        GuardedSolve solve = new GuardedSolve(
                options.listener(reply),
                listener ->
                        SolveOutcome.solve(options.solver().listener(listener).build(), graph, colors, budget));
        // A proof and the last checkpoint exist only once the solver has returned.
        boolean patient = certificate != null || explain || checkpoint != null;
        return solve.runUntil(() -> !patient && budget.isExhausted());
    }

    /** Writes the certificate, if one is wanted. A failure is only a warning, so that the answer is not lost. */
    Json.Fields certify(Optional<ColoringResult> result, Reply reply) {
        if (certificate != null) {
            try {
                ColoringResult proved = result.orElseThrow(() -> new IOException("the search left no proof"));
                proved.writeCertificate(certificate);
                return json -> json.writeNumberField("certifiedBound", proved.certifiedBound());
            } catch (IOException e) {
                reply.warning(certificate + " was not written: " + e.getMessage());
            }
        }
        return json -> {};
    }

    private void write(SolveOutcome outcome, JsonGenerator json) throws IOException {
        json.writeStringField("status", outcome.status(colors));
        json.writeNumberField("lowerBound", outcome.lowerBound());
        json.writeNumberField("upperBound", outcome.upperBound());
        json.writeStringField("provedBy", outcome.provedBy());
        json.writeNumberField("nodes", outcome.nodes());
        json.writeNumberField("columns", outcome.columns());
        if (outcome.result() != null) {
            options.writeStatistics(outcome.result().statistics(), json);
        }
        if (colors == null || outcome.upperBound() <= colors) {
            Reply.writeInts(json, "coloring", outcome.coloring().toArray());
        }
    }

    private static void write(Explanation why, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("explanation");
        Reply.writeInts(json, "vertices", why.vertices());
        json.writeNumberField("colors", why.colors());
        json.writeBooleanField("clique", why.isClique());
        json.writeBooleanField("minimal", why.isMinimal());
        json.writeEndObject();
    }
}

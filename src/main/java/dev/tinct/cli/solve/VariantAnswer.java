package dev.tinct.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.console.Json;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.options.Derive;
import dev.tinct.cli.options.Job;
import dev.tinct.cli.options.ProblemKind;
import dev.tinct.cli.options.VariantOptions;
import dev.tinct.cli.search.Statuses;
import dev.tinct.control.SearchStatistics;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.ColorSetFiles;
import dev.tinct.io.ColoringFiles;
import dev.tinct.io.internal.coloring.ColoringWriter;
import dev.tinct.io.internal.coloring.EdgeColoringFiles;
import dev.tinct.report.ReportedAnswer;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.VariantResult;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a variant of coloring.
 *
 * @param colors the number of colors that was asked about, if only that was
 * @param weights what conflicts count, if the fewest were asked for
 */
record VariantAnswer(
        Job job,
        Duration time,
        Derive derive,
        VariantOptions variant,
        VariantResult result,
        boolean hasCertificate,
        @Nullable Integer colors,
        @Nullable ConflictWeights weights)
        implements SolveAnswer {
    /** The most vertices of a contradiction that the verdict names. All of them stand on the line before it. */
    private static final int NAMED = 12;

    @Override
    public String status() {
        return Statuses.of(result.status(), colors);
    }

    @Override
    public void writeFields(JsonGenerator json) throws IOException {
        json.writeStringField("problem", variant.name());
        if (colors != null) {
            json.writeNumberField("colors", colors);
        }
        json.writeNumberField("lowerBound", result.lowerBound());
        if (result.upperBound().isPresent()) {
            json.writeNumberField("upperBound", result.upperBound().getAsLong());
        }
        json.writeStringField("provedBy", result.provedBy());
        if (result.restsOnFloatingPoint()) {
            json.writeBooleanField("floatingPoint", true);
        }
        if (certifiedBound().isPresent()) {
            json.writeNumberField("certifiedBound", certifiedBound().get());
        }
        json.writeNumberField("nodes", result.statistics().nodes());
        json.writeNumberField("columns", result.statistics().columns());
        json.writeNumberField("seconds", Words.seconds(time));
        if (result.contradiction().length > 0) {
            json.writeFieldName("contradiction");
            Json.writeNames(json, job.graph(), result.contradiction());
        }
        if (conflicts().isPresent()) {
            conflicts().get().writeFields(json);
        }
        if (coloring().isPresent()) {
            ColorSets given = coloring().get();
            ColoringWriter.of(job.graph(), given, variant.problem() == ProblemKind.MULTICOLORING)
                    .writeField(json);
            DerivedFields.write(derive, job.graph(), given, json);
        }
    }

    @Override
    public void writeListing(Writer out) throws IOException {
        for (ColorSets.Block block : coloring().map(ColorSets::blocks).orElse(List.of())) {
            String numbers = (block.first() + 1) + (block.count() > 1 ? "-" + (block.first() + block.count()) : "");
            out.write(derive.noun() + " " + numbers + ": " + Words.names(job.graph(), block.vertices()) + "\n");
        }
    }

    @Override
    public List<String> details() {
        int[] vertices = result.contradiction();
        List<String> cause =
                vertices.length == 0 ? List.of() : List.of("contradiction: " + Words.names(job.graph(), vertices));
        return conflicts().map(Conflicts::lines).orElse(cause);
    }

    /** Returns the solution, or else the assignment with the fewest conflicts. */
    private Optional<ColorSets> coloring() {
        return result.coloring().or(() -> result.relaxation().map(VariantResult.Relaxation::coloring));
    }

    private Optional<Conflicts> conflicts() {
        return result.relaxation()
                .map(found -> new Conflicts(
                        job.graph(), Objects.requireNonNull(weights), found.conflicts(), found.isOptimal()));
    }

    @Override
    public Optional<SearchStatistics> statistics() {
        return Optional.of(result.statistics().search());
    }

    @Override
    public String verdict() {
        String basis = "by " + result.provedBy()
                + (result.restsOnFloatingPoint() ? ", which rests on floating-point arithmetic" : "");
        String question = colors == null ? "" : derive.colorable(colors);
        long cost = result.upperBound().orElse(0);
        String answer =
                switch (result.status()) {
                    case INFEASIBLE ->
                        (colors == null ? "infeasible" : "not " + question) + ", proved " + basis + cause();
                    case UNKNOWN ->
                        "not proved; unknown whether " + (colors == null ? "there is a solution" : question) + ", but "
                                + variant.optimum() + " is at least " + result.lowerBound() + ", " + basis;
                    case OPTIMAL, FEASIBLE ->
                        colors != null
                                ? question + ", proved by " + variant.solution(cost)
                                : cost == result.lowerBound()
                                        ? variant.optimum() + " is " + cost + ", proved optimal " + basis
                                        : "not proved; " + variant.optimum() + " is between " + result.lowerBound()
                                                + " and " + cost + ", the lower bound " + basis;
                };
        String unassigned =
                weights == null || coloring().isPresent() ? "" : "; found no assignment, even with conflicts";
        return answer
                + conflicts().map(Conflicts::clause).orElse(unassigned)
                + certifiedBound()
                        .map(bound -> SolveAnswer.certification(bound, result.lowerBound()))
                        .orElse("");
    }

    private String cause() {
        int[] vertices = result.contradiction();
        if (vertices.length == 0 || result.relaxation().isPresent()) {
            return "";
        }
        if (vertices.length == 1 && variant.isTooHeavy(job.input(), vertices[0])) {
            return "; vertex " + Words.names(job.graph(), vertices) + " alone weighs more than the capacity";
        }
        return "; " + variant.rules() + " cannot be met on "
                + (vertices.length <= NAMED
                        ? Words.names(job.graph(), vertices)
                        : "the " + vertices.length + " vertices of the contradiction");
    }

    private Optional<Integer> certifiedBound() {
        return result.plainResult().filter(plain -> hasCertificate).map(ColoringResult::certifiedBound);
    }

    @Override
    public boolean writeColoring(Path file) throws IOException {
        if (coloring().isEmpty()) {
            return false;
        }
        ColorSets given = coloring().get();
        Graph graph = job.graph();
        if (derive == Derive.LINE && EdgeColoringFiles.serves(file)) {
            EdgeColoringFiles.write(file, job.name(), graph, given);
        } else if (variant.numbersColors()) {
            ColorSetFiles.write(file, job.name(), graph, given);
        } else {
            ColoringFiles.write(
                    file,
                    job.name(),
                    graph,
                    Coloring.of(IntStream.range(0, graph.vertexCount())
                            .map(given::first)
                            .toArray()));
        }
        return true;
    }

    @Override
    public ReportedAnswer report(String title, Path file) {
        long[] loads = job.input().weights();
        boolean weighted = variant.problem() != ProblemKind.MULTICOLORING
                && Arrays.stream(loads).anyMatch(weight -> weight != 1);
        return new ReportedAnswer(
                title,
                job.graph(),
                verdict(),
                isProved(),
                derive.noun(),
                coloring(),
                weighted ? loads : new long[0],
                result.lowerBound(),
                result.upperBound(),
                Optional.empty(),
                result.contradiction(),
                result.statistics());
    }

    @Override
    public ColoringResult plainResult(Path file) throws IOException {
        return result.plainResult()
                .orElseThrow(() -> new IOException(file + " was not written, as "
                        + (result.contradiction().length > 0
                                ? "two adjacent vertices are fixed alike, which needs no proof"
                                : "the search did not end in order")));
    }
}

package dev.tinct.cli.solve;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tinct.cli.console.Json;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.options.Derive;
import dev.tinct.control.SearchStatistics;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Coloring;
import dev.tinct.io.ColoringFiles;
import dev.tinct.io.internal.coloring.ColoringWriter;
import dev.tinct.io.internal.coloring.EdgeColoringFiles;
import dev.tinct.report.ReportedAnswer;
import dev.tinct.solver.ColoringResult;
import dev.tinct.solver.Explanation;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** What the two answers of {@code solve} share: bounds on the chromatic number, and perhaps a coloring. */
interface ColoringAnswer extends SolveAnswer {
    SolveOutcome solution();

    /** Tells whether a certificate was asked for. */
    boolean hasCertificate();

    /** Returns the coloring that answers the question, if there is one. */
    Optional<Coloring> coloring();

    @Override
    default Optional<SearchStatistics> statistics() {
        return Optional.ofNullable(solution().result())
                .map(result -> result.statistics().search());
    }

    @Override
    default void writeFields(JsonGenerator json) throws IOException {
        SolveOutcome solution = solution();
        json.writeNumberField("lowerBound", solution.lowerBound());
        json.writeNumberField("upperBound", solution.upperBound());
        json.writeStringField("provedBy", solution.provedBy());
        if (solution.restsOnFloatingPoint()) {
            json.writeBooleanField("floatingPoint", true);
        }
        if (certifiedBound().isPresent()) {
            json.writeNumberField("certifiedBound", certifiedBound().getAsInt());
        }
        json.writeNumberField("nodes", solution.nodes());
        json.writeNumberField("columns", solution.columns());
        json.writeNumberField("seconds", Words.seconds(time()));
        if (coloring().isPresent()) {
            Coloring coloring = coloring().get();
            ColoringWriter.of(job().graph(), coloring).writeField(json);
            if (derive() != Derive.NONE) {
                DerivedFields.write(derive(), job().graph(), ColorSets.of(coloring), json);
            }
        }
        if (explanation().isPresent()) {
            Explanation why = explanation().get();
            json.writeObjectFieldStart("explanation");
            json.writeFieldName("vertices");
            Json.writeNames(json, job().graph(), why.vertices());
            json.writeNumberField("edges", why.subgraph().edgeCount());
            json.writeBooleanField("clique", why.isClique());
            json.writeBooleanField("minimal", why.isMinimal());
            json.writeEndObject();
        }
    }

    @Override
    default boolean writeColoring(Path file) throws IOException {
        if (coloring().isEmpty()) {
            return false;
        }
        if (derive() == Derive.LINE && EdgeColoringFiles.serves(file)) {
            EdgeColoringFiles.write(
                    file, job().name(), job().graph(), ColorSets.of(coloring().get()));
        } else {
            ColoringFiles.write(file, job().name(), job().graph(), coloring().get());
        }
        return true;
    }

    @Override
    default ColoringResult plainResult(Path file) throws IOException {
        ColoringResult result = solution().result();
        if (result == null) {
            throw new IOException(file + " was not written, as the search did not end in order");
        }
        return result;
    }

    @Override
    default ReportedAnswer report(String title, Path file) throws IOException {
        return new ReportedAnswer(
                title,
                job().graph(),
                verdict(),
                isProved(),
                derive().noun(),
                coloring().map(ColorSets::of),
                new long[0],
                solution().lowerBound(),
                OptionalLong.of(solution().upperBound()),
                explanation(),
                new int[0],
                plainResult(file).statistics());
    }

    @Override
    default void writeListing(Writer out) throws IOException {
        int color = 0;
        for (int[] members : coloring().map(Coloring::classes).orElse(new int[0][])) {
            out.write(derive().noun() + " " + ++color + ":");
            for (int v : members) {
                out.append(' ').append(Words.name(job().graph(), v));
            }
            out.write('\n');
        }
    }

    /** Returns what the lower bound rests on, such as "by clique". */
    default String basis() {
        return "by " + solution().provedBy()
                + (solution().restsOnFloatingPoint() ? ", which rests on floating-point arithmetic" : "");
    }

    /** Returns the clauses on the certificate and on the explanation, of those that were asked for. */
    default String evidence() {
        String certification = certifiedBound().isPresent()
                ? SolveAnswer.certification(
                        certifiedBound().getAsInt(), solution().lowerBound())
                : "";
        return explanation().isPresent()
                ? certification + "; " + inWords(explanation().get())
                : certification;
    }

    private String inWords(Explanation why) {
        String colors = Words.count(why.colors(), derive().noun());
        String names = Words.names(job().graph(), why.vertices());
        if (why.isClique() && why.colors() > 0) {
            return switch (derive()) {
                case COMPLEMENT -> "the independent set " + names + " needs " + colors;
                case LINE -> "the clique of the edges " + names + " needs " + colors;
                default -> "the clique " + names + " needs " + colors;
            };
        }
        int size = why.vertices().length;
        return "a subgraph of "
                + (derive() == Derive.LINE ? Words.count(size, "edge") : Words.count(size, "vertex", "vertices"))
                + " needs " + colors
                + (why.isMinimal() ? ", and none of them can go" : ", and time ran out while it shrank");
    }

    private OptionalInt certifiedBound() {
        ColoringResult result = solution().result();
        return hasCertificate() && result != null ? OptionalInt.of(result.certifiedBound()) : OptionalInt.empty();
    }

    /** Returns what is known after a search that did not finish. */
    default String range() {
        return derive().optimum() + " is between " + solution().lowerBound() + " and "
                + solution().upperBound() + ", the lower bound " + basis();
    }
}

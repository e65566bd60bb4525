package dev.tinct.cli.solve;

import dev.tinct.cli.console.Session;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.console.Words;
import dev.tinct.cli.options.Derive;
import dev.tinct.cli.options.InputOptions;
import dev.tinct.cli.options.OutputPaths;
import dev.tinct.cli.options.ProblemKind;
import dev.tinct.cli.options.VariantOptions;
import dev.tinct.graph.Coloring;
import dev.tinct.io.internal.coloring.SubgraphFiles;
import dev.tinct.io.internal.text.FileName;
import dev.tinct.report.HtmlReport;
import dev.tinct.solver.Explanation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The files that {@code solve} writes, and their options. */
final class ResultFiles {
    @Option(
            names = "--output",
            paramLabel = "FILE",
            description = "Write the coloring: one 'vertex color' pair a line, or by the extension"
                    + " csv, json, dot, graphml or sets.")
    private @Nullable Path output;

    @Option(
            names = "--certificate",
            paramLabel = "FILE",
            description = "Write a proof that 'tinct verify' checks; a name ending in .gz compresses it.")
    private @Nullable Path certificate;

    @Option(names = "--report", paramLabel = "FILE", description = "Write one self-contained HTML page.")
    private @Nullable Path report;

    @Option(
            names = "--explain",
            paramLabel = "FILE",
            description = "Write a small subgraph that already needs as many colors as the lower bound,"
                    + " in the format of the extension, such as col, csv, dot or graphml.")
    private @Nullable Path explain;

    /** Returns the options that were given, with their files. */
    Map<String, Path> inUse() {
        Map<String, Path> files = new LinkedHashMap<>();
        Optional.ofNullable(output).ifPresent(file -> files.put("--output", orStandardOutput(file)));
        Optional.ofNullable(certificate).ifPresent(file -> files.put("--certificate", orStandardOutput(file)));
        Optional.ofNullable(report).ifPresent(file -> files.put("--report", orStandardOutput(file)));
        Optional.ofNullable(explain).ifPresent(file -> files.put("--explain", orStandardOutput(file)));
        return files;
    }

    /**
     * Refuses a file that cannot be written, or that would overwrite an input or another result. The coloring may
     * replace the one that the search starts from, as it is never worse.
     */
    void check(List<Path> inputs, Optional<Path> initialColoring) {
        List<Path> taken = new ArrayList<>(inputs);
        inUse().forEach((option, file) -> {
            if (!option.equals("--output")) {
                initialColoring.ifPresent(taken::add);
            }
            OutputPaths.checkFile(option, file, taken);
            taken.add(file);
        });
        String format = explain == null ? "" : FileName.of(explain.toString()).extension();
        if (!format.isEmpty() && !SubgraphFiles.EXTENSIONS.contains(format)) {
            throw new UsageException("--explain cannot write the format '" + format + "'; end the name with one of "
                    + String.join(", ", SubgraphFiles.EXTENSIONS));
        }
    }

    boolean takesColoring() {
        return output != null;
    }

    boolean takesCertificate() {
        return certificate != null;
    }

    /** Tells whether a file needs the solver's own result, and not just the best coloring and bound of its log. */
    boolean needsWholeResult() {
        return certificate != null || report != null || explain != null;
    }

    boolean takesExplanation() {
        return explain != null;
    }

    /** Refuses the files that a variant cannot fill. */
    void checkFor(VariantOptions variant) {
        if (explain != null) {
            throw variant.refusal("--explain", "a subgraph explains only a bound of plain coloring");
        }
        String format = output == null ? "" : FileName.of(output.toString()).extension();
        if (format.equals("sets") && variant.numbersColors()) {
            throw variant.refusal(
                    "--output in the format sets", "that does not keep the colors' numbers; use txt, csv or json");
        }
        if (List.of("dot", "gv", "graphml").contains(format) && variant.problem() == ProblemKind.MULTICOLORING) {
            throw variant.refusal(
                    "--output in the format " + format, "that holds one color a vertex; use txt, csv or json");
        }
    }

    void writeCertificate(SolveAnswer answer) throws IOException {
        if (certificate != null) {
            answer.plainResult(certificate).writeCertificate(orStandardOutput(certificate));
        }
    }

    void writeReport(SolveAnswer answer) throws IOException {
        if (report != null) {
            HtmlReport.write(orStandardOutput(report), answer.report(title(answer), report));
        }
    }

    void writeExplanation(SolveAnswer answer) throws IOException {
        if (explain != null) {
            Coloring coloring = answer.plainResult(explain).coloring();
            Explanation why = answer.explanation().orElseThrow();
            int[] vertices = why.vertices();
            String title = "a subgraph of " + title(answer) + " that needs " + Words.count(why.colors(), "color");
            SubgraphFiles.write(orStandardOutput(explain), title, why.subgraph(), v -> coloring.color(vertices[v]));
        }
    }

    void writeColoring(SolveAnswer answer, Session session) throws IOException {
        if (output != null && !answer.writeColoring(orStandardOutput(output))) {
            session.warn(output + " was not written, as there is no coloring "
                    + (answer instanceof DecisionAnswer ? "with that many colors " : "") + "to put in it");
        }
    }

    private static String title(SolveAnswer answer) {
        return answer.job().name() + (answer.derive() == Derive.NONE ? "" : " (derived: " + answer.derive() + ")");
    }

    private static Path orStandardOutput(Path file) {
        return file.equals(InputOptions.STANDARD_STREAM) ? Path.of("/dev/stdout") : file;
    }
}

package dev.tinct.cli.bench;

import dev.tinct.cli.console.BaseCommand;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.options.OutputPaths;
import dev.tinct.io.internal.output.AtomicFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Compare results of bench, each with the first, as tables and a plot.",
            "It says when a difference is within the noise, and when the runs are not comparable."
        },
        footer = "  tinct compare default textbook --output comparison")
public final class CompareCommand extends BaseCommand {
    private static final String NOT_COMPARABLE = "The runs are not comparable as they stand.";

    @Parameters(paramLabel = "DIR", arity = "1..*", description = "A folder that bench wrote. Its name labels it.")
    private List<Path> folders = new ArrayList<>();

    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "Where compare.md, compare.tex and compare.svg go. Default: comparison.")
    private Path output = Path.of("comparison");

    @Option(
            names = "--shift",
            paramLabel = "S",
            description = "The seconds added to each time in a geometric mean. Default: 1.")
    private double shift = 1;

    @Override
    public Integer call() throws IOException {
        if (!(shift >= 0 && shift <= 1e6)) {
            throw new UsageException("--shift must be from 0 to a million seconds, but it is " + shift);
        }
        List<Experiment> given = new ArrayList<>();
        for (Path folder : folders) {
            boolean unique = folders.stream()
                            .filter(other -> name(other).equals(name(folder)))
                            .count()
                    == 1;
            given.add(Experiment.read(folder, unique ? name(folder) : folder.toString()));
        }
        Comparability basis = Comparability.of(given);
        Comparison comparison = new Comparison(basis.experiments(), basis.instances(), shift);
        List<String> findings = new ArrayList<>(basis.contradictions());
        if (!basis.doubts().isEmpty()) {
            findings.add(NOT_COMPARABLE + " " + String.join(" ", basis.doubts()));
        }
        findings.addAll(comparison.verdicts());

        OutputPaths.makeFolder("--output", output);
        String summary = comparison.summary().markdown() + paragraphs(findings, PaperTable::markdown);
        write(
                "compare.md",
                summary + "\n" + comparison.byInstance().markdown() + paragraphs(origins(basis), PaperTable::markdown));
        write(
                "compare.tex",
                "% Needs \\usepackage{booktabs,longtable}.\n"
                        + comparison.summary().latex() + paragraphs(findings, PaperTable::latex) + "\n"
                        + comparison.byInstance().latex() + paragraphs(origins(basis), line -> "% " + line));
        BenchPlot plot = new BenchPlot(basis.experiments().stream()
                .map(each -> new BenchPlot.Curve(each.label(), each.runs()))
                .toList());
        write("compare.svg", plot.svg(basis.doubts().isEmpty() ? List.of() : List.of(NOT_COMPARABLE)));
        session().out().write(summary);
        return basis.contradictions().isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private static String name(Path folder) {
        return String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    }

    private static List<String> origins(Comparability basis) {
        return basis.experiments().stream()
                .map(each -> each.label() + ": " + each.command().withSeeds(each.seeds()) + ", on " + each.hardware())
                .toList();
    }

    private static String paragraphs(List<String> lines, UnaryOperator<String> escape) {
        return lines.stream()
                .map(line -> "\n" + escape.apply(line.replaceAll("\\R", " ")) + "\n")
                .collect(Collectors.joining());
    }

    private void write(String name, String text) throws IOException {
        AtomicFiles.writeText(output.resolve(name), out -> out.write(text));
    }
}

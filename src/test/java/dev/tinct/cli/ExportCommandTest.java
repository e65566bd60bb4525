package dev.tinct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import dev.tinct.io.GraphWriter;
import dev.tinct.testing.BruteForce;
import dev.tinct.testing.TestGraphs;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Independent programs read the exports. A test that needs one is skipped where it is not installed. */
class ExportCommandTest {
    @TempDir
    Path folder;

    static List<Graph> graphs() {
        return List.of(
                Graph.builder(0).build(),
                Graph.builder(3).build(),
                Graph.builder(4).addEdge(1, 2).build(),
                Generators.cycle(5),
                TestGraphs.random(7, 0.5, 1),
                TestGraphs.random(7, 0.6, 2));
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void glpkAgreesWithBruteForce(Graph graph) throws IOException {
        int chromatic = BruteForce.chromaticNumber(graph);
        Path file = write(graph);
        for (String format : List.of("lp", "mps")) {
            assertThat(glpk(file, "assignment", format)).hasValue(chromatic);
            for (int k = Math.max(1, chromatic - 1); k <= chromatic; k++) {
                assertThat(glpk(file, "boolean", format, "--colors", k).isPresent())
                        .isEqualTo(k == chromatic);
                assertThat(glpk(file, "integer", format, "--colors", k).isPresent())
                        .isEqualTo(k == chromatic);
                assertThat(glpk(file, "relaxed", format, "--colors", k).orElseThrow() < 0.5)
                        .isEqualTo(k == chromatic);
            }
        }
    }

    /** With only a lower side to HSN, the optimum for 2 colors would be the 2.5 of a padded cover. */
    @ParameterizedTest
    @ValueSource(strings = {"lp", "mps"})
    void theMasterGivesTheFractionalChromaticNumberAndDecidesFromAbove(String format) throws IOException {
        Path pentagon = write(Generators.cycle(5));
        assertThat(glpk(pentagon, "branch-and-price", format)).hasValueCloseTo(2.5, within(1e-6));
        assertThat(glpk(pentagon, "branch-and-price", format, "--colors", 2)).hasValueCloseTo(3.0, within(1e-6));
        assertThat(glpk(pentagon, "branch-and-price", format, "--colors", 4)).hasValueCloseTo(4.0, within(1e-6));
    }

    @Test
    void glpkSolvesTheCrossoverOfParentsWithConflicts() throws IOException {
        Path graph = write(Graph.builder(4).addEdge(0, 1).build());
        Path a = Files.writeString(folder.resolve("a.txt"), "1 1\n2 1\n3 1\n4 2\n");
        Path b = Files.writeString(folder.resolve("b.txt"), "1 1\n2 2\n3 3\n4 2\n");
        assertThat(glpk(graph, "crossover", "lp", "--parent", a, "--parent", b, "--max-share", 0.5))
                .hasValue(3.5);
        assertThat(glpk(graph, "crossover", "mps", "--parent", a, "--parent", b, "--max-share", "1,0"))
                .hasValue(-3);
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void cadicalAgreesWithBruteForce(Graph graph) throws IOException {
        int chromatic = BruteForce.chromaticNumber(graph);
        if (chromatic > 1) {
            assertThat(cadical(graph, chromatic - 1)).contains("s UNSATISFIABLE");
        }
        int k = Math.max(1, chromatic);
        int[] colors = cadical(graph, k)
                .lines()
                .filter(line -> line.startsWith("v "))
                .flatMap(line -> Arrays.stream(line.substring(2).trim().split(" +")))
                .mapToInt(Integer::parseInt)
                .filter(literal -> literal > 0)
                .map(variable -> (variable - 1) % k)
                .toArray();
        assertThat(Coloring.of(colors).isProper(graph)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"boolean", "relaxed", "integer", "assignment", "branch-and-price"})
    void gamsDeclaresExactlyWhatItUses(String model) throws IOException {
        String program = export(write(Generators.queen(4, 4)), model, "gams");
        assertThat(program.lines()).allMatch(line -> line.length() < 120);
        List<String> statements =
                List.of(program.replaceAll("(?m)^\\*.*$", "").strip().split(";\\s*"));
        List<String> defined = statements.stream()
                .filter(statement -> statement.contains(".."))
                .toList();
        assertThat(defined).allMatch(equation -> equation.matches("(?s)\\w+\\.\\.[\\w\\s+*-]+ =[elg]= -?\\w+"));
        assertThat(names(defined, "\\w+(?=\\.\\.)"))
                .doesNotHaveDuplicates()
                .isEqualTo(names(starting(statements, "Equation"), "\\b[A-Z]{3}\\w*"));
        assertThat(names(starting(statements, "(Binary|Integer|Positive) Variables"), "\\b[a-z]_\\w+"))
                .doesNotHaveDuplicates()
                .hasSameElementsAs(names(defined, "\\b[a-z]_\\w+"));
        assertThat(starting(statements, "Solve coloring using (lp|mip) minimizing objective"))
                .hasSize(1);
    }

    @Test
    void rowsCarryTheirTagsAndVerticesTheirNames() {
        assertThat(Cli.withInput("ann bob\nbob eve\n", "export", "-", "--model", "relaxed", "--to", "lp")
                        .succeeds()
                        .out())
                .contains("\\ Vertex 3 is eve\n", " OCN: y_1_2 + y_2_3\n", " HSC_2: x_2_1 + x_2_2 = 1\n")
                .contains(" HCA_2_3_1: x_2_1 + x_3_1 - y_2_3 <= 1\n");
    }

    @Test
    void refusesWhatItCannotWrite() throws IOException {
        Path file = write(Generators.complete(50));
        Cli.run("export", file, "--model", "integer", "--to", "cnf").isRefused("--model boolean");
        Cli.run("export", file, "--model", "auto", "--to", "lp").isRefused("not one of", "assignment");
        Cli.run("export", file, "--model", "crossover", "--to", "lp").isRefused("--parent");
        Cli.run("export", file, "--model", "boolean", "--to", "lp", "--colors", 0)
                .isRefused("at least 1");
        Cli.run("export", file, "--model", "boolean", "--to", "lp", "--colors", 1_000_000)
                .isRefused("50,000,000 variables");
    }

    private Path write(Graph graph) throws IOException {
        Path file = folder.resolve("graph.col");
        try (Writer out = Files.newBufferedWriter(file)) {
            GraphWriter.writeDimacs(graph, "a test", out);
        }
        return file;
    }

    private static String export(Path graph, String model, String format, Object... more) {
        List<Object> arguments = new ArrayList<>(List.of("export", graph, "--model", model, "--to", format));
        arguments.addAll(List.of(more));
        return Cli.run(arguments.toArray()).succeeds().out();
    }

    /** Returns the optimum, or nothing if the model is infeasible. */
    private OptionalDouble glpk(Path graph, String model, String format, Object... more) throws IOException {
        Path file = Files.writeString(folder.resolve("model"), export(graph, model, format, more));
        Path report = folder.resolve("report");
        Files.deleteIfExists(report);
        String log = run("glpsol", format.equals("lp") ? "--lp" : "--freemps", file, "-o", report);
        assertThat(report).as(log).exists();
        if (Pattern.compile("HAS NO (PRIMAL |INTEGER )?FEASIBLE SOLUTION")
                .matcher(log)
                .find()) {
            return OptionalDouble.empty();
        }
        String text = Files.readString(report);
        assertThat(text).containsPattern("Status: +(INTEGER )?OPTIMAL");
        return OptionalDouble.of(Double.parseDouble(
                names(List.of(text), "\\S+(?= \\(M..imum\\))").get(0)));
    }

    private String cadical(Graph graph, int k) throws IOException {
        String formula = export(write(graph), "boolean", "cnf", "--colors", k);
        String log = run("cadical", "-q", "--strict", Files.writeString(folder.resolve("model.cnf"), formula));
        assertThat(log).contains("SATISFIABLE");
        return log;
    }

    private static String run(Object... command) throws IOException {
        Process process;
        try {
            process = new ProcessBuilder(Cli.words(command))
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            return abort(command[0] + " is not installed");
        }
        return new String(process.getInputStream().readAllBytes(), UTF_8);
    }

    private static List<String> starting(List<String> statements, String pattern) {
        return statements.stream()
                .filter(statement -> statement.matches("(?s)" + pattern + ".*"))
                .toList();
    }

    private static List<String> names(List<String> texts, String pattern) {
        return texts.stream()
                .flatMap(text -> Pattern.compile(pattern).matcher(text).results())
                .map(MatchResult::group)
                .toList();
    }
}

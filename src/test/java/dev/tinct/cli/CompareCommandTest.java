package dev.tinct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    @TempDir
    Path root;

    @Test
    void theFiguresAreThoseOfAHandCalculation() throws Exception {
        // Shifted by 1, the means by seed are 3 and 3 for the first, and 7 and 15 for the second, whose 99 is a miss.
        Cli run = compare(results("base", "", "1 7", "1 7"), results("new_&", "", "0 63", "3 99"))
                .succeeds();

        assertThat(run.out().replaceAll(" +", " "))
                .contains(
                        "| base | 2 | 2 | 3.00 ± 0.00 | 0 ± 0 | | | |",
                        "| new_& | 2 | 1.5 (1–2) | 10.3 ± 5.7 | 0 ± 0 | 3.44 | 0 | 1 |");
        assertThat(root.resolve("out/compare.md"))
                .content(UTF_8)
                .startsWith(run.out())
                .contains("63.000 (1 of 2) (loss)", "--seeds 1,2");
        assertThat(root.resolve("out/compare.tex"))
                .content(UTF_8)
                .contains("new\\_\\& & 2 & 1.5 (1--2) & 10.3 $\\pm$ 5.7");
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(root.resolve("out/compare.svg").toFile())
                        .getDocumentElement()
                        .getTextContent())
                .contains("base", "new_&");
    }

    @ParameterizedTest
    @CsvSource({
        "10 20; 11 21; 9 19, 20 40; 21 42; 19 41, It is slower",
        "10 20; 11 21; 9 19, 5 10; 6 11; 5 9, It is faster",
        "10 20; 30 50; 5 9, 20 40; 9 15; 30 30, within the noise",
        "10 20; 10 20, 10.3 20.6; 10.3 20.6, within the noise",
        "10 20 30, 20 41 59, It is slower",
        "10 20 30, 40 10 50, within the noise",
        "10, 50, cannot be told from noise"
    })
    void aDifferenceCountsOnlyBeyondTheNoise(String first, String second, String verdict) throws IOException {
        assertThat(compare(results("a", "", first.split("; ", -1)), results("b", "", second.split("; ", -1)))
                        .succeeds()
                        .out())
                .contains(verdict)
                .doesNotContain("not comparable");
    }

    @Test
    void runsUnderOtherConditionsAreCalledNotComparable() throws IOException {
        Path other = results("b", " --shuffle --problem equitable", "1 2", "1");
        Path csv = other.resolve("results.csv");
        Files.writeString(
                csv, Files.readString(csv).replace("abacus", "slide rule").replace("63.0 --", "10.0 --"));

        assertThat(compare(results("a", "", "1 2 3"), other).succeeds().out())
                .contains(
                        "not comparable",
                        "a ran with no --shuffle",
                        "--problem equitable",
                        "--time-limit 10.0",
                        "slide rule",
                        "2 of the 3 graphs",
                        "not finished seed 2");
        assertThat(root.resolve("out/compare.svg")).content().contains("not comparable");
    }

    @Test
    void twoAnswersThatCannotBothBeRightFail() throws IOException {
        Path wrong = results("b", "", "1");
        Path csv = wrong.resolve("results.csv");
        Files.writeString(csv, Files.readString(csv).replace("optimal,3,3", "optimal,4,4"));

        Cli run = compare(results("a", "", "1"), wrong);

        assertThat(run.code()).isEqualTo(1);
        assertThat(run.out()).contains("One of them is wrong");
    }

    @Test
    void foldersWithoutCommonResultsAreRefused() throws IOException {
        Path other = results("b", "", "1");
        Path csv = other.resolve("results.csv");
        Files.writeString(csv, Files.readString(csv).replace(",print,", ",another,"));

        compare(results("a", "", "1"), other).isRefused("no graph in common");
        compare(other, root).isRefused("has no results.csv");
    }

    /**
     * Writes a folder in the oldest layout, with the seconds of each graph for each seed. Above 63 there is no proof.
     */
    private Path results(String name, String options, String... seeds) throws IOException {
        StringBuilder csv = new StringBuilder(
                "instance,vertices,edges,status,lowerBound,upperBound,provedBy,nodes,columns,seconds,fingerprint,known,command,hardware\n");
        for (int seed = 1; seed <= seeds.length; seed++) {
            String[] times = seeds[seed - 1].split(" ", -1);
            for (int graph = 0; graph < times.length; graph++) {
                boolean proved = Double.parseDouble(times[graph]) <= 63;
                csv.append(
                        "g%d,5,5,%s,sat,0,0,%s,print,,tinct bench g --time-limit 63.0 --threads 1 --seed %d%s,abacus\n"
                                .formatted(
                                        graph,
                                        proved ? "optimal,3,3" : "feasible,2,3",
                                        proved ? times[graph] : "1",
                                        seed,
                                        options));
            }
        }
        return Files.writeString(Files.createDirectories(root.resolve(name)).resolve("results.csv"), csv)
                .getParent();
    }

    private Cli compare(Path first, Path second) {
        return Cli.run("compare", first, second, "--output", root.resolve("out"));
    }
}

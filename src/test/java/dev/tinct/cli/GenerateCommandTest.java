package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
    @ParameterizedTest
    @CsvSource({
        "mycielski 4, 23 71",
        "queen 5, 25 160",
        "queen 8 12, 96 1368",
        "complete 6, 6 15",
        "cycle 7 --shuffle, 7 7",
        "random 5 1, 5 10",
        "geometric 5 2, 5 10",
        "power-law 100 300, 100 300"
    })
    void writesEachFamily(String arguments, String size) {
        assertThat(run("generate " + arguments)).contains("\np edge " + size + "\n");
    }

    @Test
    void theSeedFixesTheGraph(@TempDir Path folder) {
        Path file = folder.resolve("graph.col");
        Cli.run("generate", "random", 30, 0.5, "--seed", 7, "--output", file).succeeds();

        assertThat(file).hasContent(run("generate random 30 0.5 --seed 7"));
        assertThat(run("generate random 30 0.5 --seed 8").lines().skip(1).toList())
                .isNotEqualTo(
                        run("generate random 30 0.5 --seed 7").lines().skip(1).toList());
    }

    @Test
    void eachCommittedInstanceIsWhatItsFirstLineWrites() throws IOException {
        List<Path> generated;
        try (Stream<Path> files = Files.list(Path.of("instances"))) {
            generated = files.filter(file -> file.getFileName().toString().matches("(myciel|queen|random).*"))
                    .toList();
        }
        assertThat(generated).isNotEmpty();
        for (Path file : generated) {
            assertThat(file).hasContent(run(Files.readAllLines(file).get(0).replace("c tinct ", "")));
        }
    }

    private static String run(String command) {
        return Cli.run((Object[]) command.split(" ", -1)).succeeds().out();
    }
}

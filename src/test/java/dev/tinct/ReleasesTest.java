package dev.tinct;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the releases, commits 6a964a4 and 5e427c8, offered and stored. Their records are never made again. */
class ReleasesTest {
    private static final Path RESOURCES = Path.of("src/test/resources/dev/tinct");
    private static final List<String> FIRST = List.of(
            "proof/format1.cert",
            "release1/flags.txt",
            "release1/runs.txt",
            "release1/signatures.txt",
            "solver/internal/checkpoint/format1/all-proofs/graph.col",
            "solver/internal/checkpoint/format1/all-proofs/tinct.state",
            "solver/internal/checkpoint/format1/all-proofs/tinct.tree-1-1",
            "solver/internal/checkpoint/format1/open-tree/graph.col",
            "solver/internal/checkpoint/format1/open-tree/tinct.state",
            "solver/internal/checkpoint/format1/open-tree/tinct.tree-1-1");

    private static final List<String> SECOND_ELSEWHERE = List.of(
            "cli/bench/release2.csv",
            "proof/format2.cert",
            "solver/internal/checkpoint/format2/tinct.state",
            "solver/internal/checkpoint/format2/tinct.tree-1-1");

    @ParameterizedTest
    @ValueSource(strings = {"release1", "release2"})
    void everySignatureIsStillOffered(String release) throws IOException {
        assertThat(OfferedApiTest.OFFERED)
                .containsAll(Files.readAllLines(RESOURCES.resolve(release).resolve("signatures.txt")));
    }

    @Test
    void theRecordsOfTheFirstAreUnchanged() throws Exception {
        assertUnchanged(FIRST, "646cc0bac6521dafb363f58431de2c3a3e60b6780cf031400532e055390043fe");
    }

    @Test
    void theRecordsOfTheSecondAreUnchanged() throws Exception {
        try (Stream<Path> files = Files.walk(RESOURCES.resolve("release2"))) {
            Stream<String> names = files.filter(Files::isRegularFile)
                    .map(file -> RESOURCES.relativize(file).toString())
                    .sorted();
            assertUnchanged(
                    Stream.concat(names, SECOND_ELSEWHERE.stream()).toList(),
                    "12835533fa32299469bcbc50ce19d9d8b873c531f08ef37824201c629db7b931");
        }
    }

    private static void assertUnchanged(List<String> records, String checksum) throws Exception {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (String name : records) {
            digest.update(Files.readAllBytes(RESOURCES.resolve(name)));
        }
        assertThat(HexFormat.of().formatHex(digest.digest()))
                .as("a failing promise is mended in the code, not in its record")
                .isEqualTo(checksum);
    }
}

package examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadmeTest {
    @ParameterizedTest
    @CsvSource({
        "README.md, Quickstart",
        "docs/engine.md, CrewScheduling CuttingStock BinPacking Assignment OwnPricer VehicleRouting MaxColoring SelectiveColoring"
    })
    void theCodeOnAPageIsThatOfACompiledExample(String page, String examples) throws IOException {
        StringBuilder source = new StringBuilder();
        for (String example : examples.split(" ", -1)) {
            source.append(Files.readString(Path.of("examples", example + ".java")));
        }
        assertThat(matches("(?s)```java\n(.*?)```", Path.of(page)))
                .isNotEmpty()
                .allSatisfy(code -> assertThat(source).containsIgnoringWhitespaces(code));
    }

    @Test
    void theReadmeLinksToEveryPageAndToNothingMissing() throws IOException {
        List<Path> links = matches("]\\(([^)#]+)[)#]", Path.of("README.md")).stream()
                .map(Path::of)
                .toList();
        assertThat(links).allSatisfy(link -> assertThat(link).exists());
        try (Stream<Path> pages = Files.list(Path.of("docs"))) {
            assertThat(links)
                    .containsAll(pages.filter(page -> page.toString().endsWith(".md"))
                            .toList());
        }
    }

    private static List<String> matches(String regex, Path page) throws IOException {
        return Pattern.compile(regex)
                .matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}

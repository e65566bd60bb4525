package dev.tinct.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.tinct.control.internal.Param;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
    private final Parameters defaults = Parameters.defaults();

    @Test
    void aValueIsTakenAsItselfOrAsText() {
        Parameters changed =
                defaults.with("list.cuts", "false").with("list.max-rows", 5).with("tree.order", " depth-first");

        assertThat(changed.changes())
                .isEqualTo(Map.of("list.cuts", false, "list.max-rows", 5L, "tree.order", "depth-first"));
        assertThat(defaults.get("list.cuts")).isEqualTo(true);
        assertThat(defaults.with("list.cuts", false).with("list.cuts", true)).isEqualTo(defaults);
    }

    @ParameterizedTest
    @CsvSource({
        "list.cut, false, did you mean list.cuts",
        "cuts, false, did you mean list.cuts",
        "list.cuts, perhaps, perhaps",
        "list.max-rows, -1, -1",
        "list.max-rows, 5001, 5001",
        "list.max-rows, 1.5, 1.5",
        "tree.order, random, best-bound"
    })
    void aMistakeIsNamed(String name, String value, String words) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> defaults.with(name, value))
                .withMessageContaining(words);
    }

    @Test
    void aRetiredNameIsAcceptedWithOneWarning() {
        Map<String, String> retired = Map.of("old.trick", "it never paid");
        Parameters given = defaults.with("old.trick", false, retired)
                .with("list.cuts", false)
                .with("old.trick", 7, retired);

        assertThat(given.changes()).containsOnlyKeys("list.cuts");
        assertThat(given.warnings()).singleElement().asString().contains("old.trick", "it never paid");
    }

    /** To promise a new name, add it to the file. */
    @Test
    void everyNameEverOfferedIsAccepted() throws IOException {
        List<String> promised = Files.readAllLines(Path.of("src/test/resources/offered-parameters.txt"));

        assertThat(Parameters.all()).extracting(Parameter::name).isSubsetOf(promised);
        for (String name : promised) {
            assertThat(Param.named(name).isPresent()).as(name).isNotEqualTo(Param.RETIRED.containsKey(name));
        }
    }
}

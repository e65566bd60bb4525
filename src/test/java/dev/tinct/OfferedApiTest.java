package dev.tinct;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Holds the promise that an offered signature is never removed or changed. Additions pass; to promise them too, run
 * {@code mvn test -Dtest=OfferedApiTest -Dtinct.recordApi}, which adds lines and never removes one.
 */
class OfferedApiTest {
    private static final Path PROMISED = Path.of("src/test/resources/offered-api.txt");
    private static final Pattern HIDDEN_TYPE = Pattern.compile("com\\.google\\.|org\\.apache\\.ignite\\."
            + "|\\b(internal|ortools|presolve|bound|heuristic|model|cluster|report|cli|sat|symmetry)\\.");
    static final List<String> OFFERED = ArchitectureTest.CLASSES.stream()
            .filter(type -> List.of(ArchitectureTest.OFFERED_PACKAGES).contains(type.getPackageName()))
            .map(JavaClass::reflect)
            .filter(Signatures::isOffered)
            .flatMap(type -> Signatures.of(type).stream())
            .toList();

    @Test
    void everyPromisedSignatureIsStillOffered() throws IOException {
        Set<String> promised = new TreeSet<>(Files.readAllLines(PROMISED));
        if (System.getProperty("tinct.recordApi") != null) {
            promised.addAll(OFFERED);
            Files.write(PROMISED, promised);
        }
        assertThat(promised).isNotEmpty();
        promised.removeAll(Set.copyOf(OFFERED));
        assertThat(promised).as("signatures that were removed or changed").isEmpty();
    }

    @Test
    void noOfferedSignatureNamesAnInternalType() {
        assertThat(OFFERED).isNotEmpty();
        assertThat(OFFERED.stream().filter(HIDDEN_TYPE.asPredicate())).isEmpty();
    }

    @Test
    void aCompatibleChangeKeepsEveryLine() {
        assertThat(linesOf(WithDefaultMethod.class)).containsAll(linesOf(Original.class));
    }

    @Test
    void aBreakingChangeLosesALine() {
        for (Class<?> changed : List.of(WithWiderResult.class, WithAbstractMethod.class, WithCheckedException.class)) {
            assertThat(linesOf(changed).containsAll(linesOf(Original.class)))
                    .as(changed.getSimpleName())
                    .isFalse();
        }
    }

    private static List<String> linesOf(Class<?> type) {
        return Signatures.of(type).stream()
                .map(line -> line.substring(line.indexOf(':')))
                .toList();
    }

    interface Original {
        int size();
    }

    interface WithDefaultMethod {
        int size();

        default boolean isEmpty() {
            return size() == 0;
        }
    }

    interface WithWiderResult {
        long size();
    }

    interface WithAbstractMethod {
        int size();

        boolean isEmpty();
    }

    interface WithCheckedException {
        int size() throws IOException;
    }
}

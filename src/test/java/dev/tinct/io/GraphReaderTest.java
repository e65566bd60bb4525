package dev.tinct.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tinct.graph.Generators;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphReaderTest {
    private static final ReadOptions DEFAULTS = ReadOptions.defaults();

    @TempDir
    Path folder;

    @Test
    void aStreamYieldsAGraphBeforeItsWriterHasFinished() throws IOException {
        InputStream stalled = new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("the reader waited for more input");
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return read();
            }
        };
        InputStream pipe =
                new SequenceInputStream(new ByteArrayInputStream("D??\nD?_\nD?o\n".getBytes(UTF_8)), stalled);
        try (GraphReader reader = GraphReader.open(pipe, "all.g6", DEFAULTS)) {
            assertThat(reader.next().name()).isEqualTo("all#1");
            assertThat(reader.next().graph().edgeCount()).isEqualTo(1);
            assertThat(reader.next().name()).isEqualTo("all#3");
        }
    }

    @Test
    void aBadGraphInAStreamNamesItsLineAndEndsIt() throws IOException {
        try (GraphReader reader =
                GraphReader.open(Files.writeString(folder.resolve("a"), "D??\nD?_\nD?\nD??\n"), DEFAULTS)) {
            reader.next();
            reader.next();
            assertThatThrownBy(reader::next).hasMessageContaining(":3: the line is too short for its 5 vertices");
            assertThat(reader.hasNext()).isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "p edge 3 1\nn 1 5\ne 1 2\nn 2 9000000000\n",
                "3 1 10\n5 2\n9000000000 1\n1\n",
                "graph { 1 [weight=5] 2 [weight=9000000000] 3 }",
                "graph [ node [ id 1 weight 5.0 ] node [ id 2 weight 9000000000 ] node [ id 3 ] ]",
                "<graphml><key id='w' for='node' attr.name='weight'><default>1</default></key><graph><node id='1'>"
                        + "<data key='w'>5</data></node><node id='2'><data key='w'>9000000000</data></node><node id='3'/></graph></graphml>"
            })
    void vertexWeightsAreKeptOnRequestAndOtherwiseReported(String file) throws IOException {
        Reading kept = Reading.of(file, DEFAULTS.withVertexWeights());
        assertThat(kept.input().weights()).containsExactly(5, 9_000_000_000L, 1);
        assertThat(kept.warnings()).isEmpty();
        assertThat(Reading.of(file).warnings()).containsExactly("in: ignored vertex weights");
    }

    @Test
    void writtenWeightsComeBack() throws IOException {
        StringWriter out = new StringWriter();
        GraphWriter.writeDimacs(Generators.cycle(3), new long[] {0, Long.MAX_VALUE, 2}, "", out);
        assertThat(Reading.of(out.toString(), DEFAULTS.withVertexWeights())
                        .input()
                        .weights())
                .containsExactly(0, Long.MAX_VALUE, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.5", "-1", "1e999999999", "x"})
    void aWeightMustBeAWholeNumber(String weight) {
        assertThatThrownBy(() -> Reading.of("p edge 3 0\nn 1 " + weight + "\nn 3 1\n", DEFAULTS.withVertexWeights()))
                .hasMessageStartingWith("in:2: the vertex weight");
    }

    @Test
    void aLegacyCodePageIsReadWithAWarningOrAsNamed() throws IOException {
        Reading guessed = Reading.of("Zoë,b\nb,c\n".getBytes(ISO_8859_1), DEFAULTS);
        assertThat(guessed.shape()).isEqualTo("Zoë-b b-c");
        assertThat(guessed.warnings()).singleElement().asString().contains("--encoding");
        Charset cyrillic = Charset.forName("windows-1251");
        assertThat(Reading.of("Яна,b\n".getBytes(cyrillic), DEFAULTS.withEncoding(cyrillic))
                        .shape())
                .isEqualTo("b-Яна");
        String xml = "<?xml version='1.0' encoding='windows-1251'?><graphml><graph><node id='Яна'/></graph></graphml>";
        assertThat(Reading.of(xml.getBytes(cyrillic), DEFAULTS).shape()).isEqualTo("Яна");
    }

    @Test
    void gzipMayHaveSeveralMembersButNotBeCut() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(Reading.gzipped("a b\n".getBytes(UTF_8)));
        members.write(Reading.gzipped("b c\n".getBytes(UTF_8)));
        assertThat(Reading.of(members.toByteArray(), DEFAULTS).shape()).isEqualTo("a-b b-c");
        assertThatThrownBy(() -> Reading.of(Arrays.copyOf(members.toByteArray(), members.size() - 9), DEFAULTS))
                .hasMessageContaining("damaged or cut short");
    }

    @Test
    void aGzipBombAndAnEndlessLineAreRefused() throws IOException {
        byte[] comments = Reading.gzipped(("c " + "x".repeat(1 << 20) + "\n").getBytes(UTF_8));
        byte[] endless = Reading.gzipped("x".repeat(1 << 20).getBytes(UTF_8));
        assertThatThrownBy(() -> Reading.of(dimacsWith(comments, 200), DEFAULTS))
                .hasMessageContaining("unpacks to more than the limit");
        assertThatThrownBy(() -> Reading.of(dimacsWith(endless, 70), DEFAULTS))
                .hasMessageContaining("in:2: the line is longer than the limit");
    }

    @Test
    void deepNestingIsRefused() {
        for (String file : new String[] {
            "graph " + "{".repeat(9999), "graph [" + " a [".repeat(9999), "<graphml>" + "<a>".repeat(9999)
        }) {
            assertThatThrownBy(() -> Reading.of(file)).hasMessageContaining("nesting is deeper than the limit");
        }
    }

    @Test
    void theExtensionBreaksATieAndLeavesTheName() throws IOException {
        Path file = Files.write(
                folder.resolve("c4.5.GRAPH.gz"), Reading.gzipped("4 4\n2 4\n1 3\n2 4\n1 3\n".getBytes(UTF_8)));
        InputGraph input = GraphReader.read(file, DEFAULTS);
        assertThat(input.name()).isEqualTo("c4.5");
        assertThat(input.graph().edgeCount()).isEqualTo(4);
    }

    @Test
    void aWrongPathOrFormatIsExplained() {
        assertThatThrownBy(() -> GraphReader.read(folder.resolve("none"))).hasMessageContaining("no such file");
        assertThatThrownBy(() -> GraphReader.read(folder)).hasMessageContaining("this is a folder");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DEFAULTS.withFormat("pdf"))
                .withMessageContaining("dimacs");
    }

    private static byte[] dimacsWith(byte[] member, int copies) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.write(Reading.gzipped("p edge 1 0\n".getBytes(UTF_8)));
        for (int i = 0; i < copies; i++) {
            file.write(member);
        }
        return file.toByteArray();
    }
}

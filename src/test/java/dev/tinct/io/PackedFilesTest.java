package dev.tinct.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class PackedFilesTest {
    private static final ReadOptions DEFAULTS = ReadOptions.defaults();

    @Test
    void notesBesideTheGraphArePassedOverAndItsExtensionCounts() throws IOException {
        byte[] archive =
                zip("4 4\n2 4\n1 3\n2 4\n1 3\n", "net/", "net/README.net", "net/g.graph", "__MACOSX/net/._g.graph");
        assertThat(Reading.of(archive, DEFAULTS).shape()).isEqualTo("1-2 1-4 2-3 3-4");
    }

    @Test
    void anArchiveMustHoldOneWholeFile() throws IOException {
        byte[] whole = zip("a b\n".repeat(50), "g");
        assertThatThrownBy(() -> Reading.of(zip("a b\n", "nodes", "edges"), DEFAULTS))
                .hasMessageContaining("more than one file: 'nodes' and 'edges'");
        assertThatThrownBy(() -> Reading.of(zip("a b\n", "README"), DEFAULTS)).hasMessageContaining("no file");
        assertThatThrownBy(() -> Reading.of(zip("", "[Content_Types].xml"), DEFAULTS))
                .hasMessageContaining("as CSV");
        assertThatThrownBy(() -> Reading.of(Arrays.copyOf(whole, 36), DEFAULTS)).hasMessageContaining("cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xz", "bzip2"})
    void aCompressedFileMayHaveSeveralStreamsButNotBeCut(String kind) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String part : List.of("a b\n", "b c\n")) {
            try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(kind, bytes)) {
                out.write(part.getBytes(UTF_8));
            }
        }
        assertThat(Reading.of(bytes.toByteArray(), DEFAULTS).shape()).isEqualTo("a-b b-c");
        assertThatThrownBy(() -> Reading.of(Arrays.copyOf(bytes.toByteArray(), bytes.size() - 9), DEFAULTS))
                .hasMessageContaining("the " + kind + " data is damaged or cut short");
    }

    @Test
    void layersAreLimited() throws IOException {
        byte[] bytes = "a b\n".getBytes(UTF_8);
        for (int layer = 0; layer < 4; layer++) {
            bytes = Reading.gzipped(bytes);
        }
        assertThat(Reading.of(bytes, DEFAULTS).shape()).isEqualTo("a-b");
        byte[] deeper = Reading.gzipped(bytes);
        assertThatThrownBy(() -> Reading.of(deeper, DEFAULTS)).hasMessageContaining("packed more than 4 times");
    }

    private static byte[] zip(String content, String... names) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(content.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void theRealCauseOfARefusalIsNamed() throws IOException {
        byte[] locked = zip("a b\n", "g");
        locked[6] |= 1; // The flag of encryption
        assertThatThrownBy(() -> Reading.of(locked, DEFAULTS)).hasMessageContaining("is encrypted");

        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new XZOutputStream(packed, new LZMA2Options(0))) {
            out.write("a b\n".getBytes(UTF_8));
        }
        // The block's header, from byte 12, gets a dictionary of 1 GB and a new checksum.
        ByteBuffer large = ByteBuffer.wrap(packed.toByteArray())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(16, (byte) 36);
        CRC32 checksum = new CRC32();
        checksum.update(large.array(), 12, 8);
        large.putInt(20, (int) checksum.getValue());
        assertThatThrownBy(() -> Reading.of(large.array(), DEFAULTS))
                .hasMessageContaining("the xz dictionary needs 1024 MB");
    }
}

package dev.tinct.io.internal.packing;

import dev.tinct.io.InputException;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** Opens one layer of packing. The libraries load only when this class does. */
final class Packings {
    /** The most memory for xz's dictionary, in KB: four times what {@code xz -9} takes. */
    private static final int XZ_KILOBYTES = 256 << 10;

    private Packings() {}

    static InputStream open(String kind, InputStream raw, String name) throws IOException {
        InputStream packed = new BufferedInputStream(raw, 1 << 16);
        return switch (kind) {
            case "gzip" -> gzip(packed);
            case "bzip2" -> new BZip2CompressorInputStream(packed, true);
            case "xz" ->
                new XZInputStream(packed, (int)
                        Math.min(XZ_KILOBYTES, Runtime.getRuntime().maxMemory() >> 11));
            case "tar" -> new OnlyMember(new TarArchiveInputStream(packed, "UTF-8"), packed, name);
            case "zip" -> new OnlyMember(new ZipArchiveInputStream(packed, "UTF-8", true, true), packed, name);
            default ->
                throw new InputException(
                        name, 0, "the file is packed with " + kind + ", which is not read", "unpack it first");
        };
    }

    /** Padding may follow the last member. The JDK's reader takes a member that is cut in its header for such. */
    private static InputStream gzip(InputStream packed) throws IOException {
        return new FilterInputStream(new GzipCompressorInputStream(packed)) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = in.read(buffer, offset, length);
                while (read < 0 && startsMember()) {
                    in = new GzipCompressorInputStream(packed);
                    read = in.read(buffer, offset, length);
                }
                return read;
            }

            private boolean startsMember() throws IOException {
                packed.mark(1);
                int next = packed.read();
                packed.reset();
                return next == 0x1F;
            }
        };
    }
}

package dev.tinct.report;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Encodes a gray picture. ImageIO would need the desktop module, which small Java runtimes leave out. */
final class Png {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final byte BITS_PER_PIXEL = 8;
    private static final int NO_FILTER = 0;

    private Png() {}

    /** Takes the pixels of a square, row by row. */
    static byte[] gray(int side, byte[] pixels) throws IOException {
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        try (DeflaterOutputStream packed = new DeflaterOutputStream(rows)) {
            for (int row = 0; row < side; row++) {
                packed.write(NO_FILTER);
                packed.write(pixels, row * side, side);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(png);
        out.writeLong(SIGNATURE);
        // The header's last four bytes stay 0: gray, deflated, filtered by row, not interlaced.
        chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(side)
                        .putInt(side)
                        .put(BITS_PER_PIXEL)
                        .array(),
                out);
        chunk("IDAT", rows.toByteArray(), out);
        chunk("IEND", new byte[0], out);
        return png.toByteArray();
    }

    private static void chunk(String type, byte[] data, DataOutputStream out) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(type.getBytes(StandardCharsets.US_ASCII));
        checksum.update(data);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }
}

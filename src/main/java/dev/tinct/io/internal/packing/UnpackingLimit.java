package dev.tinct.io.internal.packing;

import dev.tinct.io.InputException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.tukaani.xz.MemoryLimitException;

/** The packed bytes of a file, counted, so that no layer of it can unpack to more than its size warrants. */
final class UnpackingLimit extends FilterInputStream {
    private static final long MOST_BYTES = 16L << 30;

    /** Past {@link #FREE_BYTES}, a file may expand this many times. Edge lists expand 3 to 10 times. */
    private static final int EXPANSION = 100;

    private static final long FREE_BYTES = 128L << 20;

    private final String name;
    private long packedBytes;

    UnpackingLimit(InputStream raw, String name) {
        super(raw);
        this.name = name;
    }

    @Override
    public int read() throws IOException {
        packedBytes++;
        return in.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        packedBytes += Math.max(read, 0);
        return read;
    }

    /** Returns a layer's bytes, which end in a refusal if they pass the limit or cannot be unpacked. */
    InputStream guard(String kind, InputStream unpacked) {
        return new InputStream() {
            private long count;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                try {
                    int read = unpacked.read(buffer, offset, length);
                    count += Math.max(read, 0);
                    check(count);
                    return read;
                } catch (IOException | RuntimeException e) {
                    throw explain(kind, e);
                }
            }

            @Override
            public void close() throws IOException {
                unpacked.close();
            }
        };
    }

    /** Returns the refusal for a failure to unpack. */
    InputException explain(String kind, Exception failure) {
        if (failure instanceof MemoryLimitException large) {
            String problem = "the xz dictionary needs " + (large.getMemoryNeeded() >> 10)
                    + " MB of memory, over the limit of " + (large.getMemoryLimit() >> 10) + " MB";
            return new InputException(name, 0, problem, "unpack it first");
        }
        String problem = "the " + kind + " data is damaged or cut short, or of a kind that is not read";
        return failure instanceof InputException refusal
                ? refusal
                : new InputException(
                        name,
                        0,
                        problem,
                        kind.equals("workbook")
                                ? "save the sheet again, as .xlsx or as CSV"
                                : "fetch the file again, or unpack it first");
    }

    void check(long unpackedBytes) throws InputException {
        if (unpackedBytes > Math.min(Math.max(FREE_BYTES, packedBytes * EXPANSION), MOST_BYTES)) {
            throw new InputException(
                    name,
                    0,
                    "the file unpacks to more than the limit of " + EXPANSION + " times its size or "
                            + (MOST_BYTES >> 30) + " GB",
                    "if you trust it, unpack it first");
        }
    }
}

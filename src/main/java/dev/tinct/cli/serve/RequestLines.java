package dev.tinct.cli.serve;

import java.io.IOException;
import java.io.InputStream;

/** A stream that ends at the end of each line, so that a parser never reads past its request, however bad that is. */
final class RequestLines extends InputStream {
    private final InputStream source;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private boolean begun;

    RequestLines(InputStream source) {
        this.source = source;
    }

    /** Passes over the rest of the line, waits for another, and tells whether there is one. */
    boolean nextLine() throws IOException {
        while (begun && fill() && buffer[position++] != '\n') {
            // The condition does the work.
        }
        begun = true;
        return fill();
    }

    @Override
    public int read() throws IOException {
        return fill() && buffer[position] != '\n' ? buffer[position++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (!fill() || buffer[position] == '\n') {
            return -1;
        }
        int count = 0;
        while (count < length && position < limit && buffer[position] != '\n') {
            target[offset + count++] = buffer[position++];
        }
        return count;
    }

    private boolean fill() throws IOException {
        if (position == limit) {
            position = 0;
            limit = source.read(buffer);
        }
        return position < limit;
    }
}

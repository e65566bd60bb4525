package dev.tinct.io.internal.packing;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;

/** A stream whose first bytes can be looked at, and that never waits for more than it must: it may be an open pipe. */
public final class Peekable extends PushbackInputStream {
    public Peekable(InputStream stream) {
        super(stream, Unpacked.HEAD_BYTES);
    }

    /** Returns the first bytes, one character each. In plain text it stops at a line end. */
    public String head(int most) throws IOException {
        StringBuilder head = new StringBuilder();
        boolean plain = true;
        for (int next = read(); next >= 0; next = read()) {
            head.append((char) next);
            plain &= next >= '\t' && next != 0x1F && next < 0xF8;
            if (head.length() == most || (plain && next == '\n' && head.length() > 1)) {
                break;
            }
        }
        unread(head.toString().getBytes(StandardCharsets.ISO_8859_1));
        return head.toString();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, pos < buf.length ? Math.min(length, buf.length - pos) : length);
    }
}

package dev.tinct.control.internal.saving;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Reads what a {@link StateOutput} has written. */
public final class StateInput extends DataInputStream {
    public interface ItemReader<T> {
        T read() throws IOException;
    }

    public StateInput(byte[] bytes, int offset, int length) {
        super(new ByteArrayInputStream(bytes, offset, length));
    }

    public long number() throws IOException {
        long value = 0;
        for (int shift = 0; shift < Long.SIZE; shift += 7) {
            int next = readUnsignedByte();
            value |= (long) (next & 0x7F) << shift;
            if (next < 0x80) {
                return value;
            }
        }
        throw new IOException(StateFile.NAME + " has a number without an end");
    }

    /** Reads a number from 0 up that must be below a limit. */
    public int below(long limit) throws IOException {
        long value = number();
        if (value < 0 || value >= Math.min(limit, 1L << 31)) {
            throw new IOException(StateFile.NAME + " has a number out of range");
        }
        return (int) value;
    }

    /** Each item takes a byte at least, so a wrong count cannot fill the heap. */
    private int count() throws IOException {
        return below(available());
    }

    public int[] numbers() throws IOException {
        int[] values = new int[count()];
        for (int i = 0; i < values.length; i++) {
            values[i] = below(Long.MAX_VALUE);
        }
        return values;
    }

    public byte[] block() throws IOException {
        byte[] bytes = new byte[count()];
        readFully(bytes);
        return bytes;
    }

    public String text() throws IOException {
        return new String(block(), StandardCharsets.UTF_8);
    }

    public <T> List<T> list(ItemReader<T> reader) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            items.add(reader.read());
        }
        return items;
    }

    /** Reads a position in a list, and returns what stands there. */
    public <T> T oneOf(List<T> items) throws IOException {
        return items.get(below(items.size()));
    }
}

package dev.tinct.control.internal.saving;

import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;

/** Collects the body of a state. {@link StateInput} reads it. */
public final class StateOutput extends DataOutputStream {
    private final FastByteArrayOutputStream buffer;

    public interface ItemWriter<T> {
        void write(T item) throws IOException;
    }

    public StateOutput() {
        this(new FastByteArrayOutputStream());
    }

    private StateOutput(FastByteArrayOutputStream buffer) {
        super(buffer);
        this.buffer = buffer;
    }

    /** Writes 7 bits a byte, the lowest first, so that a small number from 0 up is short. */
    public void number(long value) {
        long rest = value;
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            buffer.write((int) (rest & 0x7F) | 0x80);
        }
        buffer.write((int) rest);
    }

    public void numbers(int[] values) {
        number(values.length);
        for (int value : values) {
            number(value);
        }
    }

    public void block(byte[] bytes) throws IOException {
        number(bytes.length);
        write(bytes);
    }

    public void text(String text) throws IOException {
        block(text.getBytes(StandardCharsets.UTF_8));
    }

    public <T> void list(Collection<T> items, ItemWriter<T> writer) throws IOException {
        number(items.size());
        for (T item : items) {
            writer.write(item);
        }
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array, buffer.length);
    }

    /** Returns the SHA-256 of what was written, in hexadecimal. */
    public String sha256() {
        MessageDigest digest = newDigest();
        digest.update(buffer.array, 0, buffer.length);
        return HexFormat.of().formatHex(digest.digest());
    }

    public static MessageDigest newDigest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform must have SHA-256", e);
        }
    }
}

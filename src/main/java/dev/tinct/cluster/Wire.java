package dev.tinct.cluster;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.Set;

/**
 * Turns messages into bytes and back, since Ignite's marshaller cannot handle records. Reading admits Tinct's own
 * records, arrays of numbers and plain lists, and nothing else.
 */
final class Wire {
    /** Rises whenever a message or its meaning changes, so that builds of one version do not misread each other. */
    static final int FORMAT = 3;

    /** Messages nest a few levels deep; this keeps a damaged one from overflowing the stack. */
    private static final int MAX_DEPTH = 20;

    private static final Set<String> LISTS = Set.of(
            "java.util.ArrayList",
            "java.util.CollSer",
            "java.util.ImmutableCollections$List12",
            "java.util.ImmutableCollections$ListN");

    private Wire() {}

    static byte[] encode(Message message) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(message);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Returns a {@link Message.Failure} if the bytes are no message. */
    @SuppressWarnings("BanSerializableRead") // The filter admits only plain values.
    static Message decode(byte[] bytes) {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            in.setObjectInputFilter(info ->
                    admits(info, bytes.length) ? ObjectInputFilter.Status.ALLOWED : ObjectInputFilter.Status.REJECTED);
            return in.readObject() instanceof Message message ? message : new Message.Failure("that is no message");
        } catch (IOException | ClassNotFoundException | RuntimeException e) {
            return new Message.Failure("a message cannot be read: " + e);
        }
    }

    private static boolean admits(ObjectInputFilter.FilterInfo info, int length) {
        Class<?> type = info.serialClass();
        return info.depth() <= MAX_DEPTH && info.arrayLength() <= length && (type == null || isPlain(type));
    }

    private static boolean isPlain(Class<?> type) {
        if (type.isArray()) {
            return type == Object[].class || isPlain(type.componentType());
        }
        return type.isPrimitive()
                || LISTS.contains(type.getName())
                || (type.isRecord() && type.getName().startsWith("dev.tinct."));
    }
}

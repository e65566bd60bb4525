package dev.tinct.engine.internal.checkpoint;

import dev.tinct.control.internal.saving.StateInput;
import dev.tinct.control.internal.saving.StateOutput;
import dev.tinct.engine.IndependentSetPricer;
import dev.tinct.engine.ValueCodec;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads the objects of a user: of the types that are built in, and of those that have a codec. Immutable.
 */
public final class ValueCodecs {
    public static final ValueCodecs BUILT_IN = new ValueCodecs(List.of());

    /** The names of the types that are built in. No class has such a name. */
    private static final String INTEGER = "#i";

    private static final String LONG = "#l";
    private static final String STRING = "#s";
    private static final String LIST = "#[";
    private static final String COST_AT_LEAST = "#c";

    private final List<Typed<?>> codecs;

    private record Typed<T>(Class<T> type, ValueCodec<T> codec) {
        /** A codec that loses something would change the problem, so each object is read back. */
        byte[] encode(Object value) {
            StateOutput out = new StateOutput();
            try {
                codec.write(type.cast(value), out);
            } catch (IOException | RuntimeException e) {
                throw fault("cannot write " + value + ": " + e, e);
            }
            byte[] bytes = out.toBytes();
            Object copy = decode(bytes);
            if (!value.equals(copy)) {
                throw fault("reads " + value + " back as " + copy + ", which does not equal it", null);
            }
            return bytes;
        }

        Object decode(byte[] bytes) {
            try (StateInput in = new StateInput(bytes, 0, bytes.length)) {
                Object value = Objects.requireNonNull(codec.read(in), "it returned null");
                if (in.available() > 0) {
                    throw new IOException("it left " + in.available() + " of " + bytes.length + " bytes");
                }
                return value;
            } catch (IOException | RuntimeException e) {
                throw fault("cannot read what was written: " + e, e);
            }
        }

        private IllegalArgumentException fault(String what, @Nullable Throwable cause) {
            return new IllegalArgumentException("the codec of " + type.getName() + " " + what, cause);
        }
    }

    private ValueCodecs(List<Typed<?>> codecs) {
        this.codecs = codecs;
    }

    /** Returns these codecs and one more, which goes before them. */
    public <T> ValueCodecs with(Class<T> type, ValueCodec<T> codec) {
        List<Typed<?>> all = new ArrayList<>(codecs);
        all.add(0, new Typed<>(Objects.requireNonNull(type), Objects.requireNonNull(codec)));
        return new ValueCodecs(all);
    }

    /** Takes the names of the types that this state has had so far, which are then written as their positions. */
    void write(@Nullable Object value, List<String> names, StateOutput out) throws IOException {
        Typed<?> own = ownCodec(value);
        if (own != null && value != null) {
            name(own.type().getName(), names, out).block(own.encode(value));
        } else if (value instanceof Integer number) {
            name(INTEGER, names, out).writeInt(number);
        } else if (value instanceof Long number) {
            name(LONG, names, out).writeLong(number);
        } else if (value instanceof String text) {
            name(STRING, names, out).text(text);
        } else if (value instanceof List<?> items) {
            name(LIST, names, out).list(items, item -> write(item, names, out));
        } else if (value instanceof IndependentSetPricer.CostAtLeast quantity) {
            name(COST_AT_LEAST, names, out).writeLong(quantity.cost());
        } else {
            throw lacking(
                    "cannot save", value == null ? "null" : value.getClass().getName());
        }
    }

    private @Nullable Typed<?> ownCodec(@Nullable Object value) {
        for (Typed<?> codec : codecs) {
            if (codec.type().isInstance(value)) {
                return codec;
            }
        }
        return null;
    }

    private static StateOutput name(String name, List<String> names, StateOutput out) throws IOException {
        int position = names.indexOf(name);
        out.number(position < 0 ? names.size() : position);
        if (position < 0) {
            names.add(name);
            out.text(name);
        }
        return out;
    }

    Object read(List<String> names, StateInput in) throws IOException {
        int position = in.below(names.size() + 1L);
        if (position == names.size()) {
            names.add(in.text());
        }
        String name = names.get(position);
        return switch (name) {
            case INTEGER -> Integer.valueOf(in.readInt());
            case LONG -> Long.valueOf(in.readLong());
            case STRING -> in.text();
            case LIST -> List.copyOf(in.list(() -> read(names, in)));
            case COST_AT_LEAST -> new IndependentSetPricer.CostAtLeast(in.readLong());
            default ->
                codecs.stream()
                        .filter(codec -> codec.type().getName().equals(name))
                        .findFirst()
                        .orElseThrow(() -> lacking("holds", name))
                        .decode(in.block());
        };
    }

    private static IllegalArgumentException lacking(String verb, String type) {
        return new IllegalArgumentException("the checkpoint " + verb + " an object of the type " + type
                + ", which has no codec; give it one with BranchAndPrice.Builder.codec");
    }
}

package dev.tinct.cli.serve;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.mwis.Rational;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A JSON value with the name of its field. Each method reads it as one type, or says what it should have been. */
final class Field {
    private final String name;

    /** A string, truth value, number, {@link Request}, list of fields, or for an array of ints alone an int[]. */
    private final @Nullable Object value;

    private Field(String name, @Nullable Object value) {
        this.name = name;
        this.value = value;
    }

    /** Reads the value at whose first token the parser stands. */
    static Field read(String name, JsonParser parser) throws IOException {
        return new Field(
                name,
                switch (parser.currentToken()) {
                    case START_OBJECT -> new Request().readFields(parser);
                    case START_ARRAY -> readArray(name, parser);
                    case VALUE_STRING -> parser.getText();
                    case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
                    case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
                    default -> null;
                });
    }

    private static Object readArray(String name, JsonParser parser) throws IOException {
        IntArrayList ints = new IntArrayList();
        while (parser.nextToken() == JsonToken.VALUE_NUMBER_INT
                && parser.getNumberType() == JsonParser.NumberType.INT) {
            ints.add(parser.getIntValue());
        }
        if (parser.currentToken() == JsonToken.END_ARRAY) {
            return ints.toIntArray();
        }
        List<Field> items = new ArrayList<>(new Field(name, ints.toIntArray()).items());
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            items.add(read(name, parser));
        }
        return items.toArray(Field[]::new);
    }

    boolean isNull() {
        return value == null;
    }

    boolean isKey() {
        return value instanceof String || value instanceof Number;
    }

    /** Returns a string or number that the client chose to name something. */
    Object key() {
        if (value == null || !isKey()) {
            throw mustBe("a string or a number");
        }
        return value;
    }

    String text() {
        return as(String.class, "a string");
    }

    /** Returns a string, number or truth value as the command line would spell it. */
    String word() {
        return value instanceof Boolean ? value.toString() : key().toString();
    }

    boolean truth() {
        return as(Boolean.class, "true or false");
    }

    Request object() {
        return as(Request.class, "an object");
    }

    Path path() {
        return Path.of(text());
    }

    <T> T choice(T[] choices) {
        return Arrays.stream(choices)
                .filter(choice -> choice.toString().equals(value))
                .findFirst()
                .orElseThrow(() -> mustBe("one of " + Arrays.toString(choices)));
    }

    /** Returns a whole number, which may be written as 3.0 by a language that has no other. */
    long whole(long least, long most) {
        if (value instanceof Number number && !(value instanceof BigInteger)) {
            long whole = number.longValue();
            if ((double) whole == number.doubleValue() && whole >= least && whole <= most) {
                return whole;
            }
        }
        throw mustBe("a whole number from " + least + " to " + most);
    }

    int count(int least) {
        return (int) whole(least, Integer.MAX_VALUE - 1);
    }

    Duration seconds() {
        if (value instanceof Number number && number.doubleValue() >= 0) {
            return Duration.ofNanos((long) (number.doubleValue() * 1e9));
        }
        throw mustBe("a number of seconds, at least 0");
    }

    /** Tells whether this is a number with a point or an exponent. */
    boolean isFloatingPoint() {
        return value instanceof Double;
    }

    /** Returns a number, or a string with a decimal or a fraction. A floating-point number is the nearest double. */
    Rational real() {
        try {
            return value instanceof Double number ? Rational.ofDouble(number) : Rational.parse(String.valueOf(value));
        } catch (NumberFormatException e) {
            throw mustBe("a finite number, or a string such as \"0.1\" or \"2/3\"");
        }
    }

    /** As {@link #real}, but a floating-point number is the decimal that it prints as, so that 0.1 + 0.2 is 0.3. */
    Rational decimal() {
        return value instanceof Double number && Double.isFinite(number)
                ? Rational.of(BigDecimal.valueOf(number))
                : real();
    }

    List<Field> items() {
        return value instanceof int[] ints
                ? Arrays.stream(ints).mapToObj(item -> new Field(name, item)).toList()
                : Arrays.asList(as(Field[].class, "an array"));
    }

    List<Field> oneForEachVertex(int vertexCount) {
        List<Field> items = items();
        if (items.size() != vertexCount) {
            throw new UsageException(
                    "'" + name + "' has " + items.size() + " entries, but the graph has " + vertexCount + " vertices");
        }
        return items;
    }

    int[] ints() {
        return value instanceof int[] ints
                ? ints
                : items().stream().mapToInt(item -> item.count(0)).toArray();
    }

    /** Returns the ends of pairs of vertices, one after another. They may be given like that, or as arrays of two. */
    int[] pairs(int vertexCount) {
        int[] ends = value instanceof Field[] items && !items[0].isKey()
                ? Arrays.stream(items).flatMapToInt(Field::pair).toArray()
                : ints();
        if (ends.length % 2 != 0) {
            throw new UsageException("'" + name + "' must hold pairs, but it has " + ends.length + " ends");
        }
        for (int i = 0; i < ends.length; i += 2) {
            int u = ends[i];
            int v = ends[i + 1];
            if (u == v || Math.min(u, v) < 0 || Math.max(u, v) >= vertexCount) {
                throw new UsageException("each pair of '" + name + "' needs two different vertices from 0 to "
                        + (vertexCount - 1) + ", not " + u + " and " + v);
            }
        }
        return ends;
    }

    private IntStream pair() {
        int[] ends = ints();
        if (ends.length != 2) {
            throw new UsageException("'" + name + "' must hold pairs, but one entry has " + ends.length + " ends");
        }
        return Arrays.stream(ends);
    }

    /** Returns a graph, whose vertices are named for messages by their numbers unless it gives names. */
    Graph graph() {
        Request fields = object();
        int vertexCount = fields.required("vertices").count(0);
        int[] ends = fields.required("edges").pairs(vertexCount);
        List<String> names = fields.optional("names")
                .map(given -> given.oneForEachVertex(vertexCount).stream().map(Field::word))
                .orElseGet(() -> IntStream.range(0, vertexCount).mapToObj(Integer::toString))
                .toList();
        fields.finish();
        GraphBuilder graph = Graph.builder(vertexCount).names(names);
        for (int i = 0; i < ends.length; i += 2) {
            graph.addEdge(ends[i], ends[i + 1]);
        }
        return graph.build();
    }

    private <T> T as(Class<T> type, String description) {
        if (!type.isInstance(value)) {
            throw mustBe(description);
        }
        return type.cast(value);
    }

    private UsageException mustBe(String description) {
        String found = value instanceof Request
                ? "an object"
                : value instanceof int[] || value instanceof Field[]
                        ? "an array"
                        : value instanceof String ? "\"" + value + "\"" : String.valueOf(value);
        return new UsageException("'" + name + "' needs " + description + ", not " + found);
    }
}

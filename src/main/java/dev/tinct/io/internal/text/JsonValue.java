package dev.tinct.io.internal.text;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A value of JSON: a scalar, a list or an object. Equal scalars and equal sets of keys are stored once, so a large
 * graph takes a few words for each edge.
 *
 * @param text a scalar as it is written, but 7.0 as 7 and null as ""; otherwise null
 * @param quoted whether a scalar is a string
 * @param keys those of an object, in order; otherwise null
 * @param values the elements of a list, or the values of an object
 */
public record JsonValue(
        @Nullable String text, boolean quoted, @Nullable List<String> keys, List<JsonValue> values) {

    public static JsonValue list(List<JsonValue> elements) {
        return new JsonValue(null, false, null, elements);
    }

    public boolean isScalar() {
        return text != null;
    }

    public boolean isObject() {
        return keys != null;
    }

    public boolean isList() {
        return text == null && keys == null;
    }

    /** Returns the keys of an object, and none of any other value. */
    public List<String> fields() {
        return keys == null ? List.of() : keys;
    }

    /**
     * Returns the value of the first of these fields that an object has. An exact key comes before one in another case.
     */
    public @Nullable JsonValue get(String... names) {
        for (String name : names) {
            int exact = fields().indexOf(name);
            for (int i = Math.max(exact, 0); i < fields().size(); i++) {
                if (fields().get(i).equalsIgnoreCase(name)) {
                    return values.get(i);
                }
            }
        }
        return null;
    }

    /** Returns the name of the first of these fields, or "" if there is none. */
    public String nameOf(String... names) {
        JsonValue value = get(names);
        return value == null ? "" : value.name();
    }

    /** Returns the names of the elements. */
    public List<String> names() {
        return values.stream().map(JsonValue::name).toList();
    }

    /** Returns the weight of an edge, from its own fields or its object of attributes, or null if it has none. */
    public @Nullable String weight() {
        JsonValue attributes = get("attributes", "metadata");
        JsonValue own = get("weight", "value");
        JsonValue weight = own == null && attributes != null ? attributes.get("weight") : own;
        return weight == null ? null : weight.name();
    }

    public boolean all(Predicate<JsonValue> test) {
        return values.stream().allMatch(test);
    }

    /** Returns the value as the name of a vertex. A list is a tuple, but R puts each scalar in a list of its own. */
    public String name() {
        if (text != null) {
            return text;
        }
        return values.size() == 1
                ? values.get(0).name()
                : values.stream().map(JsonValue::name).collect(Collectors.joining(", ", "(", ")"));
    }
}

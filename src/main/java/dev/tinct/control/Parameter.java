package dev.tinct.control;

import dev.tinct.control.internal.Param;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** One line of the table of {@link Parameters}: a switch, a whole number in a range, or one of a few choices. */
public final class Parameter {
    private final Param param;

    Parameter(Param param) {
        this.param = param;
    }

    /** Returns the name, such as {@code tree.order}. */
    public String name() {
        return param.key;
    }

    /** Returns a {@link Boolean} for a switch, a {@link Long} for a number, and a {@link String} for a choice. */
    public Object defaultValue() {
        return param.defaultValue;
    }

    /** Returns a sentence on what it does. */
    public String help() {
        return param.help;
    }

    /** Returns the least value of a number. */
    public OptionalLong min() {
        return param.defaultValue instanceof Long ? OptionalLong.of(param.min) : OptionalLong.empty();
    }

    /** Returns the greatest value of a number. */
    public OptionalLong max() {
        return param.defaultValue instanceof Long ? OptionalLong.of(param.max) : OptionalLong.empty();
    }

    /** Returns the values of a switch or a choice. A number has none. */
    public List<?> choices() {
        return param.isSwitch() ? List.of(true, false) : param.choices;
    }

    /** Returns the value that a text stands for. */
    Object parse(String text) {
        for (Object choice : choices()) {
            if (choice.toString().equalsIgnoreCase(text)) {
                return choice;
            }
        }
        if (min().isPresent() && text.matches("[+-]?\\d{1,18}")) {
            long number = Long.parseLong(text);
            if (number >= param.min && number <= param.max) {
                return number;
            }
        }
        String allowed = min().isPresent()
                ? "a whole number from " + param.min + " to " + param.max
                : choices().stream().map(Object::toString).collect(Collectors.joining(" or "));
        throw new IllegalArgumentException(name() + " must be " + allowed + ", but it is '" + text + "'");
    }

    @Override
    public String toString() {
        return name();
    }
}

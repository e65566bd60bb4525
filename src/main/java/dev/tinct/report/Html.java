package dev.tinct.report;

import dev.tinct.io.internal.output.Escapes;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;

/** Markup under construction. Every string that enters as an argument is escaped, so names stay text. */
final class Html {
    private final StringBuilder markup = new StringBuilder();

    /** Appends a line of markup, whose arguments are as in {@link String#format}. */
    @SuppressWarnings("AnnotateFormatMethod")
    Html add(String template, Object... arguments) {
        Object[] escaped = Arrays.stream(arguments)
                .map(argument -> argument instanceof Number ? argument : Escapes.markup(argument.toString()))
                .toArray();
        return addTrusted(String.format(Locale.ROOT, template, escaped));
    }

    /** Appends a line that holds nothing from the input. */
    Html addTrusted(String line) {
        markup.append(line).append('\n');
        return this;
    }

    static String count(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }

    static String capitalized(String words) {
        return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    static double seconds(Duration time) {
        return time.toNanos() / 1e9;
    }

    static String time(Duration time) {
        double seconds = seconds(time);
        return seconds < 1
                ? String.format(Locale.ROOT, "%.1f ms", 1000 * seconds)
                : String.format(Locale.ROOT, "%,.1f s", seconds);
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}

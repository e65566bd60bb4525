package dev.tinct.io.internal.format.json;

import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.JsonValue;
import dev.tinct.io.internal.text.JsonValues;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * JSON, JSON Lines, and Python's printed lists and dictionaries. The shape of the value says what kind of graph it is.
 */
public final class JsonFormat extends Format {
    /**
     * An object's first key, or a list of lists or objects. {@code [0, 1]} and {@code {0, 1}} start rows of a table.
     */
    private static final Pattern START =
            Pattern.compile("\\[?\\s*+\\{\\s*+(\"[^\"]*+\"|'[^']*+'|\\w++)\\s*+:|\\[\\s*+[\\[(]");

    /** What shows that brackets hold the rows of a table instead: numbers without commas, or names without quotes. */
    private static final Pattern NO_JSON = Pattern.compile(
            "^[\\[(\\s]*+([-\\d.]++[ \\t]++[-\\d]|(?!None|True|False|true|false|null)\\p{L})|^[^\"']*?[\\])]\\s++[\\[(]");

    private static final int GLANCE = 500;

    public JsonFormat() {
        super("json", "json", "jsonl", "cyjs");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        if (!sample.firstLine().startsWith("{") && !sample.firstLine().startsWith("[")) {
            return Fit.NO;
        }
        char[] start = new char[GLANCE];
        String text = new String(start, 0, Math.max(sample.source().reader().read(start), 0)).strip();
        text = isWholeValue(sample.firstLine()) ? text.lines().findFirst().orElse("") : text;
        return START.matcher(text).lookingAt() && !NO_JSON.matcher(text).find() ? Fit.CERTAIN : Fit.NO;
    }

    /** JSON needs no more of a sample than its start, or a first line that is a whole value. */
    @Override
    public boolean startsStream(Sample sample) throws IOException {
        return (sample.firstLine().length() > GLANCE || isWholeValue(sample.firstLine())) && fit(sample) == Fit.CERTAIN;
    }

    @Override
    public boolean hasAnother(Lines lines) throws IOException {
        return lines.source().json().hasNext();
    }

    /** In JSON Lines, each value is a graph, unless the first is one record of a table. */
    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        JsonValues values = lines.source().json();
        JsonValue first = values.next();
        new JsonShapes(lines, draft).read(JsonShapes.isRecord(first) ? values.withRest(first) : first);
    }

    private static boolean isWholeValue(String line) {
        long open = line.chars().filter(c -> c == '[' || c == '{').count();
        return line.matches("\\{.*}|\\[\\s*+[\\[({].*,.*]")
                && open == line.chars().filter(c -> c == ']' || c == '}').count();
    }
}

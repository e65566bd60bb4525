package dev.tinct.io.internal.text;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.Table.Row;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The start of a file, which each format may read afresh to see whether it fits. */
public final class Sample {
    /** The most bytes in a sample: more tells look-alike formats apart better, and takes longer. */
    public static final int SIZE = 1 << 18;

    /** The bytes in which a stream of small graphs shows itself, so that a slow pipe need not fill a whole sample. */
    static final int GLANCE = 1 << 12;

    /** The rows that decide a table's shape: more are safer and slower. */
    public static final int ROWS = 1000;

    private final Source source;
    private final byte[] head;
    private final boolean wholeFile;
    private @Nullable List<Row> rows;
    private boolean badQuote;

    Sample(Source source, byte[] head, boolean wholeFile) {
        this.source = source;
        this.head = head;
        this.wholeFile = wholeFile;
    }

    /** If not, the last line may be cut. */
    public boolean isWholeFile() {
        return wholeFile;
    }

    /** Tells whether the file is longer than a sample can be. */
    public boolean isCut() {
        return head.length == SIZE;
    }

    /** Tells whether the bytes hold control characters that text does not. */
    public boolean isBinary() {
        for (byte b : head) {
            if (b >= 0 && b < '\t') {
                return true;
            }
        }
        return false;
    }

    /** Returns the first complete rows of the file as a table. A row that cannot be split ends them. */
    public List<Row> rows() throws IOException {
        if (rows == null) {
            rows = new ArrayList<>();
            Lines lines = lines();
            Table table = new Table(lines, this);
            try {
                for (Row row = table.next(); row != null && rows.size() < ROWS; row = table.next()) {
                    if (wholeFile || lines.isTerminated()) {
                        rows.add(row);
                    }
                }
            } catch (InputException e) {
                badQuote = true;
            }
        }
        return rows;
    }

    /** Tells whether {@link #rows} ended at a row that cannot be split, which a parser can explain. */
    public boolean hasBadQuote() {
        return badQuote;
    }

    /** Returns a new cursor before the first line. It raises no warnings. */
    public Lines lines() {
        return new Lines(source(), head);
    }

    /** Returns the sample as a file of its own, which raises no warnings. */
    public Source source() {
        return source.silent(head);
    }

    public String extension() {
        return source.fileName().extension();
    }

    /** Tells whether {@link #rows} are all that the file has. */
    public boolean hasAllRows() throws IOException {
        return wholeFile && rows().size() < ROWS;
    }

    /** As {@link #firstLine}, but past comments. */
    String firstRow() throws IOException {
        Lines lines = lines();
        return lines.nextData() ? lines.text().strip() : "";
    }

    /** Returns the first line that has a word, without the white space around it. */
    public String firstLine() throws IOException {
        Lines lines = lines();
        return lines.nextFilled() ? lines.text().strip() : "";
    }

    public boolean hasLine(Predicate<Lines> test) throws IOException {
        Lines lines = lines();
        while (lines.nextFilled()) {
            if (test.test(lines)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the bytes as characters, without a last line that may be cut. */
    String wholeLines() {
        String text = new String(head, StandardCharsets.ISO_8859_1);
        return wholeFile ? text : text.substring(0, text.lastIndexOf('\n') + 1);
    }
}

package dev.tinct.io.internal.text;

import dev.tinct.io.InputException;
import java.io.IOException;
import java.util.Arrays;

/**
 * A cursor over the lines of a file and the words of a line. It works on bytes and allocates nothing for a number.
 * Lines end with LF, CRLF or CR. Words are separated by white space, commas, semicolons and double quotes, so a file
 * of numbers reads the same after a trip through a spreadsheet.
 */
public final class Lines {
    /** What {@link #tryNumber} returns for a word that is not a whole number from 0. */
    public static final long NO_NUMBER = -1;

    private static final int LONGEST_QUOTATION = 40;

    private final Source source;
    private byte[] buffer;

    /** The current line is {@code buffer[start, end)}; {@code buffer[next, filled)} is read but not yet reached. */
    private int start;

    private int cursor;
    private int end;
    private int next;
    private int filled;
    private long number;
    private boolean afterCarriageReturn;
    private boolean exhausted;
    private boolean repeat;

    public Lines(Source source) {
        this.source = source;
        this.buffer = new byte[1 << 16];
    }

    /** Reads these bytes alone, and leaves them unchanged. */
    public Lines(Source source, byte[] all) {
        this.source = source;
        this.buffer = all;
        this.filled = all.length;
        this.exhausted = true;
    }

    public Source source() {
        return source;
    }

    public ReadSettings options() {
        return source.options();
    }

    public Sample sample() throws IOException {
        return source.sample();
    }

    /** Returns the rest of the file as rows of cells. */
    public Table table() throws IOException {
        return new Table(this, sample());
    }

    /** Moves to the next line, if there is one. */
    public boolean next() throws IOException {
        if (repeat) {
            repeat = false;
            cursor = start;
            return true;
        }
        if (afterCarriageReturn && (next < filled || refill()) && buffer[next] == '\n') {
            next++;
        }
        int length = 0;
        do {
            int i = next + length;
            while (i < filled && buffer[i] != '\n' && buffer[i] != '\r') {
                i++;
            }
            length = i - next;
        } while (next + length == filled && refill());
        start = next;
        cursor = start;
        end = start + length;
        afterCarriageReturn = end < filled && buffer[end] == '\r';
        next = Math.min(end + 1, filled);
        if (start == filled) {
            return false;
        }
        number++;
        return true;
    }

    /** Moves to the next line that has a word. */
    public boolean nextFilled() throws IOException {
        while (next()) {
            if (hasWord()) {
                return true;
            }
        }
        return false;
    }

    /** Moves to the next line that has a word and is no comment. */
    public boolean nextData() throws IOException {
        while (nextFilled()) {
            if (!isComment()) {
                return true;
            }
        }
        return false;
    }

    /** Makes the next move stay on this line. */
    public void unread() {
        repeat = true;
    }

    /** Returns the byte that follows the lines read so far, or -1 at the end: for binary data behind a text header. */
    public int nextByte() throws IOException {
        return next < filled || refill() ? buffer[next++] & 0xFF : -1;
    }

    /** The number of the line, from 1. */
    public long number() {
        return number;
    }

    /** Sets the line that errors name, for a parser that reads the source by other means. */
    public void reportAt(long line) {
        number = line;
    }

    /** Tells whether the line has a line end, as all but the last must. */
    public boolean isTerminated() {
        return end < next;
    }

    public boolean isComment() {
        return peek() == '#' || peek() == '%';
    }

    /** Skips separators, and tells whether a word follows on this line. */
    public boolean hasWord() {
        while (cursor < end && isSeparator(buffer[cursor])) {
            cursor++;
        }
        return cursor < end;
    }

    /** The first byte of the next word, or -1 if there is none. */
    public int peek() {
        return hasWord() ? buffer[cursor] & 0xFF : -1;
    }

    /** The byte after that, or -1 if the line ends before it. */
    int peekSecond() {
        return hasWord() && cursor + 1 < end ? buffer[cursor + 1] & 0xFF : -1;
    }

    /** Takes the next word if it is this lower-case letter alone, in either case. */
    public boolean take(char letter) {
        if (hasWord() && (buffer[cursor] | 0x20) == letter && (cursor + 1 == end || isSeparator(buffer[cursor + 1]))) {
            cursor++;
            return true;
        }
        return false;
    }

    /** Takes the next word; at the end of the line that is empty. */
    public String word() {
        hasWord();
        int from = cursor;
        skipWord();
        return source.decode(buffer, from, cursor);
    }

    /** Skips the words that are left, and counts them. */
    public int countWords() {
        int count = 0;
        for (; hasWord(); count++) {
            skipWord();
        }
        return count;
    }

    /** Takes the next word if it is a whole number, such as 7, +7 or 7.0; otherwise returns {@link #NO_NUMBER}. */
    public long tryNumber() {
        hasWord();
        int from = cursor < end && buffer[cursor] == '+' ? cursor + 1 : cursor;
        int i = from;
        long value = 0;
        while (i < end && buffer[i] >= '0' && buffer[i] <= '9') {
            value = value * 10 + (buffer[i++] - '0');
        }
        if (i == from || i - from > Numbers.MOST_DIGITS) {
            return NO_NUMBER;
        }
        if (i < end && buffer[i] == '.') {
            int point = i;
            do {
                i++;
            } while (i < end && buffer[i] == '0');
            if (i - point == ".000".length()) {
                return NO_NUMBER; // 1.000 is a thousand in much of the world
            }
        }
        if (i < end && !isSeparator(buffer[i])) {
            return NO_NUMBER;
        }
        cursor = i;
        return value;
    }

    /** As {@link #tryNumber}, but only for digits right at the cursor, without a leading zero. */
    public long tryPlainNumber() {
        int from = cursor;
        if (from == end || buffer[from] < '0' || buffer[from] > '9') {
            return NO_NUMBER;
        }
        long value = tryNumber();
        return buffer[from] == '0' && cursor > from + 1 ? NO_NUMBER : value;
    }

    /** Takes the very next byte if it is this one. */
    public boolean takeDelimiter(char delimiter) {
        boolean present = cursor < end && buffer[cursor] == delimiter;
        cursor += present ? 1 : 0;
        return present;
    }

    /** Tells whether two whole numbers follow, and takes as many of them as do. */
    public boolean takeTwoNumbers() {
        long first = tryNumber();
        return first != NO_NUMBER && tryNumber() != NO_NUMBER;
    }

    /** Takes a whole number from 0, which an error message calls {@code what}. */
    public long number(String what) throws InputException {
        long value = tryNumber();
        if (value == NO_NUMBER) {
            throw expected(what);
        }
        return value;
    }

    /** The whole line as text. */
    public String text() {
        return source.decode(buffer, start, end);
    }

    /** The error for a next word that is missing, or is not {@code what}. */
    public InputException expected(String what) {
        if (hasWord()) {
            return error("expected " + what + ", found " + quoted(word()), "correct the line, or check --format");
        }
        return isTerminated()
                ? error("the line ends where " + what + " should follow", "complete or remove the line")
                : cutShort("where " + what + " should follow");
    }

    /** Tells the user that this line was skipped, unless one above it was too. */
    public void warnOfTitle() {
        source.warnOnce("title", "skipped line " + number + " as a title");
    }

    public void warn(String message) {
        source.warn(message);
    }

    /** Returns the error for a fault that is in no one line. */
    public InputException fileError(String problem, String remedy) {
        return source.error(problem, remedy);
    }

    public InputException cutShort(String where) {
        return error("the file ends " + where, "it seems cut short: fetch or write it again");
    }

    public InputException error(String problem, String remedy) {
        return source.error(number, problem, remedy);
    }

    /** Quotes input for a message: shortened, and with nothing that a terminal would act on. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text;
        return "'" + printable(shown) + "'";
    }

    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }

    private void skipWord() {
        while (cursor < end && !isSeparator(buffer[cursor])) {
            cursor++;
        }
    }

    /** Ctrl-Z ends a DOS text file. */
    private static boolean isSeparator(byte b) {
        return b == ' ' || b == '\t' || b == ',' || b == ';' || b == '"' || b == '\f' || b == 0x1A;
    }

    /** Reads more bytes behind those not yet reached, which move to the front. Returns false at the end. */
    private boolean refill() throws IOException {
        if (exhausted) {
            return false;
        }
        if (next > 0) {
            System.arraycopy(buffer, next, buffer, 0, filled - next);
            filled -= next;
            next = 0;
        } else if (filled == buffer.length) {
            if (filled >= Limits.LINE_BYTES) {
                throw source.error(
                        number + 1,
                        "the line is longer than the limit of " + (Limits.LINE_BYTES >> 20) + " MB",
                        "check that this is the right file, or use a format with one edge a line");
            }
            buffer = Arrays.copyOf(buffer, 2 * filled);
        }
        int count = source.read(buffer, filled, buffer.length - filled);
        exhausted = count < 0;
        filled += Math.max(count, 0);
        return !exhausted;
    }
}

package dev.tinct.io.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Map;

/**
 * Turns what Python prints into JSON as it is read: tuples into lists, and None, True and False into their JSON
 * spellings.
 */
final class PythonLiterals extends Reader {
    private static final Map<String, String> WORDS =
            Map.of("None", "null", "nan", "null", "NaN", "null", "True", "true", "False", "false");

    private final Reader python;
    private final char[] block = new char[1 << 13];
    private final StringBuilder json = new StringBuilder();
    private final StringBuilder word = new StringBuilder();
    private int at;

    /** The quote that opened the current string, or 0 outside of one. */
    private char quote;

    private boolean escaped;

    PythonLiterals(Reader python) {
        this.python = python;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (at == json.length()) {
            json.setLength(0);
            at = 0;
            int count = python.read(block);
            if (count < 0 && word.isEmpty()) {
                return -1;
            }
            for (int i = 0; i < count; i++) {
                translate(block[i]);
            }
            if (count < 0) {
                endWord();
            }
        }
        int count = Math.min(length, json.length() - at);
        json.getChars(at, at + count, buffer, offset);
        at += count;
        return count;
    }

    private void translate(char c) {
        if (quote != 0) {
            quote = c == quote && !escaped ? 0 : quote;
            escaped = c == '\\' && !escaped;
            json.append(c);
        } else if (Character.isLetter(c)) {
            word.append(c);
        } else {
            endWord();
            quote = c == '"' || c == '\'' ? c : 0;
            json.append(c == '(' ? '[' : c == ')' ? ']' : c == '\u00A0' || c == 0x1A ? ' ' : c);
        }
    }

    private void endWord() {
        if (!word.isEmpty()) {
            json.append(WORDS.getOrDefault(word.toString(), word.toString()));
            word.setLength(0);
        }
    }

    /** The source's owner closes it. */
    @Override
    public void close() {}
}

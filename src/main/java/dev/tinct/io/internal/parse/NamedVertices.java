package dev.tinct.io.internal.parse;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.Limits;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of a file that declares none. In the graph they stand in ascending order if all names are numbers, and
 * otherwise as they first appear.
 */
public final class NamedVertices {
    private static final long NO_NUMBER = -1;

    /** If there are this many numeric names for each other name, the others may be typos, and get a warning. */
    private static final long MOSTLY = 4;

    /** The names that are compared for typos. Nobody types more, and comparing takes time and memory. */
    private static final int PROOFREAD = 100_000;

    private static final Pattern UNSEEN = Pattern.compile("[\\s\\p{Cf}]|\\.$|^0++(?=\\d)");

    private final Lines lines;
    private final Long2IntOpenHashMap byNumber = new Long2IntOpenHashMap();
    private final NameTable words = new NameTable();
    private final IntArrayList byWord = new IntArrayList();

    /** For each vertex, the number that names it, or else the complement of its place among the words. */
    private final LongArrayList keys = new LongArrayList();

    private long largest = NO_NUMBER;
    private @Nullable String firstWord;

    NamedVertices(Lines lines) {
        this.lines = lines;
        byNumber.defaultReturnValue(-1);
    }

    public int vertex(long number) throws InputException {
        int v = byNumber.get(number);
        if (v < 0) {
            v = add(number);
            byNumber.put(number, v);
            largest = Math.max(largest, number);
        }
        return v;
    }

    /** The names 7 and 7.0 are one vertex; 007 is another. */
    public int vertex(String name) throws InputException {
        long number = Numbers.whole(name);
        if (number >= 0 && !Numbers.isPadded(name)) {
            return vertex(number);
        }
        int word = words.find(name);
        if (word < 0) {
            word = words.add(name);
            byWord.add(add(~word));
            firstWord = firstWord == null && number < 0 ? name : firstWord;
        }
        return byNumber.isEmpty() ? word : byWord.getInt(word); // The look-up would miss the cache.
    }

    public int vertexCount() {
        return keys.size();
    }

    public boolean isNumeric() {
        return byWord.isEmpty();
    }

    public boolean has(long number) {
        return byNumber.containsKey(number);
    }

    /** Tells whether these could be the edges of n vertices: named, or numbered from 0 or from 1. */
    public boolean fitsIn(long n) {
        return isNumeric() ? largest < (has(0) ? n : n + 1) : vertexCount() <= n;
    }

    /** Adds the numbers that are in no edge, to make the n vertices of a header. Other names cannot be guessed. */
    public void complete(long n) throws InputException {
        if (isNumeric() && fitsIn(n)) {
            int first = has(0) ? 0 : 1;
            for (int i = 0, count = Limits.checkVertices(n, lines); i < count; i++) {
                vertex((long) first + i);
            }
        } else if (vertexCount() < n) {
            lines.warn("only " + vertexCount() + " of the header's " + n + " vertices are named and read");
        }
    }

    /** Ends the reading, and returns the vertices in the graph's order. */
    int[] order() {
        words.seal();
        long[] sorted = isNumeric() ? keys.toLongArray() : new long[0];
        Arrays.sort(sorted);
        return IntStream.range(0, vertexCount())
                .map(i -> isNumeric() ? byNumber.get(sorted[i]) : i)
                .toArray();
    }

    /** Warns of names that may be typos. Nothing declares the vertices, so each typo makes a new one. */
    void warnOfTypos(boolean vertices) {
        Map<String, String> byLook = new HashMap<>();
        for (int v = 0; !isNumeric() && v < Math.min(vertexCount(), PROOFREAD); v++) {
            String name = name(v);
            String other = name.length() > 1 || Numbers.isDecimal(name) ? byLook.put(look(name), name) : null;
            if (other != null) {
                lines.source()
                        .warnOnce(
                                "alike",
                                Lines.quoted(other) + " and " + Lines.quoted(name)
                                        + " look alike, but were read as two " + (vertices ? "vertices" : "groups"));
            }
        }
        if (vertices && firstWord != null && words.size() * MOSTLY <= byNumber.size()) {
            lines.warn("most vertices are numbers, but " + Lines.quoted(firstWord) + " was read as a vertex too");
        }
    }

    private static String look(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return UNSEEN.matcher(plain).replaceAll("");
    }

    String name(int v) {
        long key = keys.getLong(v);
        return key >= 0 ? Long.toString(key) : words.name((int) ~key);
    }

    private int add(long key) throws InputException {
        Limits.checkVertices(keys.size() + 1L, lines);
        Limits.checkHeap(keys.size() + 1L, 0, lines);
        keys.add(key);
        return keys.size() - 1;
    }
}

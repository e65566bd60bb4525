package dev.tinct.io.internal.parse;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Numbers names from 0 as they first appear. It keeps no object for a name: millions of those make each collection
 * take a second, and a map of them misses the cache three times for each slot that it tries.
 */
final class NameTable {
    /** The names whose text shares one buffer. */
    private static final int PAGE = 1 << 10;

    private static final int ASCII_BITS = 7;

    /** The most characters that fit a key. */
    private static final int SHORT = 8;

    private final List<StringBuilder> pages = new ArrayList<>();

    /** Where each name ends in its page. */
    private final IntArrayList ends = new IntArrayList();

    /** Open addressing. A slot is two words: a name's {@link #key}, or 0 if it is free, and the name's number. */
    private long[] slots = new long[32];

    int size() {
        return ends.size();
    }

    /** Returns -1 for a name that has not been added. */
    int find(String name) {
        long key = key(name);
        for (int at = home(key); slots[at] != 0; at = next(at)) {
            int number = (int) slots[at + 1];
            if (slots[at] == key && (key > 0 || matches(number, name))) {
                return number;
            }
        }
        return -1;
    }

    /** Adds a name that is not here yet, and returns its number. */
    int add(String name) {
        int number = size();
        if (number % PAGE == 0) {
            pages.add(new StringBuilder());
        }
        StringBuilder page = pages.get(number / PAGE).append(name);
        ends.add(page.length());
        if (size() % PAGE == 0) {
            page.trimToSize();
        }
        if (8L * size() > 3L * slots.length) {
            grow();
        }
        place(key(name), number);
        return number;
    }

    /** Gives up the room that finding takes. Only {@link #name} may follow. */
    void seal() {
        slots = new long[0];
    }

    String name(int number) {
        return pages.get(number / PAGE).substring(start(number), ends.getInt(number));
    }

    /**
     * Packs a short ASCII name behind a leading 1, so that its key alone identifies it. Any other name gets a negative
     * key from its hash code.
     */
    private static long key(String name) {
        long key = 1;
        for (int i = 0; i < name.length(); i++) {
            if (name.length() > SHORT || name.charAt(i) >> ASCII_BITS != 0) {
                return Long.MIN_VALUE | Integer.toUnsignedLong(name.hashCode());
            }
            key = key << ASCII_BITS | name.charAt(i);
        }
        return key;
    }

    private boolean matches(int number, String name) {
        int start = start(number);
        if (ends.getInt(number) - start != name.length()) {
            return false;
        }
        StringBuilder page = pages.get(number / PAGE);
        for (int i = 0; i < name.length(); i++) {
            if (page.charAt(start + i) != name.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private int start(int number) {
        return number % PAGE == 0 ? 0 : ends.getInt(number - 1);
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (int at = 0; at < old.length; at += 2) {
            if (old[at] != 0) {
                place(old[at], old[at + 1]);
            }
        }
    }

    private void place(long key, long number) {
        int at = home(key);
        while (slots[at] != 0) {
            at = next(at);
        }
        slots[at] = key;
        slots[at + 1] = number;
    }

    private int home(long key) {
        return (int) HashCommon.mix(key) & (slots.length - 2);
    }

    private int next(int at) {
        return (at + 2) & (slots.length - 1);
    }
}

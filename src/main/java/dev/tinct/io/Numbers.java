package dev.tinct.io;

import java.util.regex.Pattern;

/** Recognizes numbers in text. */
final class Numbers {
    /** So many digits always fit a {@code long}. */
    static final int MOST_DIGITS = 18;

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eEdD][-+]?\\d++)?");

    private Numbers() {}

    static boolean isDecimal(String text) {
        return whole(text) >= 0 || DECIMAL.matcher(text).matches();
    }

    /** Returns the value of digits, perhaps followed by the ".0" that data frames add; otherwise -1. */
    static long whole(String text) {
        int length = text.endsWith(".0") ? text.length() - 2 : text.length();
        if (length == 0 || length > MOST_DIGITS) {
            return -1;
        }
        long value = 0;
        for (int i = 0; i < length; i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return -1;
            }
            value = value * 10 + (text.charAt(i) - '0');
        }
        return value;
    }

    /** Tells whether a decimal number is zero. */
    static boolean isZero(String decimal) {
        for (int i = 0; i < decimal.length() && !Character.isLetter(decimal.charAt(i)); i++) {
            if (decimal.charAt(i) >= '1' && decimal.charAt(i) <= '9') {
                return false;
            }
        }
        return true;
    }
}

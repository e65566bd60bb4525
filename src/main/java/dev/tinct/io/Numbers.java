package dev.tinct.io;

import java.util.regex.Pattern;

/** Recognizes numbers in text, where only their presence or their being zero matters. */
final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eEdD][-+]?\\d++)?");

    private Numbers() {}

    static boolean isDecimal(String text) {
        return (text.length() == 1 && text.charAt(0) >= '0' && text.charAt(0) <= '9')
                || DECIMAL.matcher(text).matches();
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

package dev.tinct.io.internal.parse;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.ReadSettings.Setting;
import dev.tinct.io.internal.text.Source;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The weights that a file gives to some of the vertices. They are exact, and only fractions take an object each. */
public final class VertexWeights {
    private static final long NONE = -1;

    /** The most digits, and the largest exponent. */
    private static final int LONGEST = 400;

    private final Map<Integer, BigDecimal> fractions = new HashMap<>();
    private long[] whole = new long[0];

    /** Returns a weight as a file writes it, or refuses it. */
    public static BigDecimal parse(String text, Source source, long line) throws InputException {
        boolean decimals = source.options().has(Setting.DECIMAL_WEIGHTS);
        try {
            BigDecimal weight = new BigDecimal(text.length() > LONGEST ? "" : text);
            if (weight.signum() >= 0 && Math.abs((long) weight.scale()) <= LONGEST) {
                return decimals ? weight : BigDecimal.valueOf(weight.longValueExact());
            }
        } catch (NumberFormatException | ArithmeticException e) {
            // The refusal follows.
        }
        String wanted = decimals ? "a number from 0" : "a whole number from 0 to 2^63 - 1";
        throw source.error(
                line, "the vertex weight " + Lines.quoted(text) + " is not " + wanted, "scale and round the weights");
    }

    public void set(int v, BigDecimal weight) {
        if (v >= whole.length) {
            int old = whole.length;
            whole = Arrays.copyOf(whole, Math.max(v + 1, 2 * old));
            Arrays.fill(whole, old, whole.length, NONE);
        }
        whole[v] = Math.max(weight.longValue(), 0);
        fractions.compute(v, (key, old) -> BigDecimal.valueOf(whole[v]).compareTo(weight) == 0 ? null : weight);
    }

    public boolean has(int v) {
        return v < whole.length && whole[v] != NONE;
    }

    public boolean isEmpty() {
        return whole.length == 0;
    }

    /** A vertex without a weight has 1. */
    public BigDecimal get(int v) {
        return has(v) ? fractions.getOrDefault(v, BigDecimal.valueOf(whole[v])) : BigDecimal.ONE;
    }
}

package dev.tinct.proof.internal;

import java.io.IOException;
import java.io.Writer;

/**
 * Writes the nogoods of a {@code learned} step. Vertices, colors and slots count from 0 here, and from 1 in the file.
 */
public final class NogoodWriter {
    private final Writer out;
    private final StringBuilder line = new StringBuilder();

    NogoodWriter(Writer out) {
        this.out = out;
    }

    /**
     * Writes a nogood.
     *
     * @param slot where the checker keeps it: one that was used before, or the next new one
     * @param pairs vertices, each followed by its color
     * @param hints the slots of the nogoods that it needs, in order
     */
    public void nogood(int slot, int[] pairs, int[] hints) throws IOException {
        line.setLength(0);
        line.append("nogood ").append(slot + 1);
        append(pairs.length / 2, pairs);
        append(hints.length, hints);
        out.append(line.append('\n'));
    }

    private void append(int count, int[] numbers) {
        line.append(' ').append(count);
        for (int number : numbers) {
            line.append(' ').append(number + 1);
        }
    }
}

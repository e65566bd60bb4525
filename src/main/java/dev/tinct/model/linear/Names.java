package dev.tinct.model.linear;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** Names such as {@code x_3_1}, kept as a symbol and its indices, because only an export spells them out. */
final class Names {
    private static final int MAX_INDICES = 3;
    private static final int UNUSED = -1;

    private final List<String> symbols = new ArrayList<>();
    private final IntArrayList indices = new IntArrayList();

    void add(String symbol, int[] subscript) {
        if (subscript.length > MAX_INDICES) {
            throw new IllegalArgumentException(symbol + " has more than " + MAX_INDICES + " indices");
        }
        symbols.add(symbol);
        for (int i = 0; i < MAX_INDICES; i++) {
            indices.add(i < subscript.length ? subscript[i] : UNUSED);
        }
    }

    /** Spells a name, with its indices counted from 1. */
    String get(int position) {
        StringBuilder name = new StringBuilder(symbols.get(position));
        for (int index : indices.subList(MAX_INDICES * position, MAX_INDICES * (position + 1))) {
            if (index != UNUSED) {
                name.append('_').append(index + 1);
            }
        }
        return name.toString();
    }
}

package dev.tinct.engine.internal.pricing;

import dev.tinct.engine.Column;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses a few columns from a long scan: good ones that differ from each other. A list often has thousands of
 * consecutive columns of equal merit that share rows, and the LP can use just one of those.
 */
final class DiverseChoice {
    /** The candidates for each column that is wanted. More give a wider choice, and take longer to sort. */
    private static final int CANDIDATES = 20;

    /** A column is put off if a row of it is in this many chosen ones, plus half the average for a row. */
    private static final int SHARED = 2;

    /** A key has the leading bits of the merit, then random bits, then the index. So near ties are broken by chance. */
    private static final int INDEX_BITS = 31;

    private static final int RANDOM_BITS = 13;

    private final int wanted;
    private final int salt;
    private final long[] keys;
    private int size;
    private long least = Long.MIN_VALUE;

    /** Takes the length of the list, and a number that differs from round to round. */
    DiverseChoice(int wanted, int length, int salt) {
        this.wanted = wanted;
        this.salt = salt;
        keys = new long[(int) Math.min(length + 1L, 2L * CANDIDATES * wanted + 2)];
    }

    void offer(int index, long merit) {
        int bits = Float.floatToRawIntBits((float) merit);
        long rank = (bits ^ (bits >> 31 >>> 1)) >> 12;
        long key = (rank << RANDOM_BITS | HashCommon.murmurHash3(index + salt) >>> -RANDOM_BITS) << INDEX_BITS | index;
        if (key > least) {
            keys[size++] = key;
            if (size == keys.length) {
                Arrays.sort(keys);
                size /= 2;
                least = keys[keys.length - size - 1];
                System.arraycopy(keys, keys.length - size, keys, 0, size);
            }
        }
    }

    /** Returns the choice: first those that are spread over the rows, and then the best of the rest. */
    List<Column> take(Column[] columns, int rowCount) {
        Arrays.sort(keys, 0, size);
        int[] uses = new int[rowCount];
        List<Column> spread = new ArrayList<>();
        List<Column> rest = new ArrayList<>();
        for (int i = size - 1; i >= 0 && spread.size() < wanted; i--) {
            Column column = columns[(int) keys[i] & Integer.MAX_VALUE];
            long most = SHARED + (long) wanted * column.size() / Math.max(1, rowCount) / 2;
            boolean crowded = false;
            for (int r = 0; r < column.size() && !crowded; r++) {
                crowded = uses[column.row(r)] >= most;
            }
            for (int r = 0; r < column.size() && !crowded; r++) {
                uses[column.row(r)]++;
            }
            (crowded ? rest : spread).add(column);
        }
        spread.addAll(rest.subList(0, Math.min(rest.size(), wanted - spread.size())));
        return spread;
    }
}

package dev.tinct.mwis.internal.cover;

import static dev.tinct.mwis.internal.cover.RowScorer.PLANES;

import dev.tinct.control.internal.HotSwitch;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The order of the vertices in a subgraph, which affects only the speed of the search.
 *
 * <p>A vertex's score is the weight of its neighbors times the fourth root of its own weight, and low scores come
 * first. The clique cover starts at the front, with the vertices that are hard to put in a clique. The search branches
 * at the back, where taking a vertex removes the most. Weights are rounded to four bits here, for the {@link
 * RowScorer}.
 */
final class Ordering {
    /** Weights are first rounded to a grade with this many more bits than the planes. */
    private static final int FINE_BITS = 4;

    private static final int TOP_GRADE = ((1 << PLANES) - 1) << FINE_BITS;
    private static final int[] FOURTH_ROOTS = IntStream.rangeClosed(0, TOP_GRADE)
            .map(grade -> (int) (128 * Math.pow(grade + 0.5, 0.25)))
            .toArray();

    /** Below this density, scores are updated as the order fills from the back: slower, but the tree is smaller. */
    private static final double PEELING_DENSITY = 0.28;

    /** The share at the back that is filled in this way. */
    private static final double PEELED_SHARE = 0.7;

    /** The share of the vertices that contend for each place, and their least number. More is slower, and no better. */
    private static final double CONTENDING_SHARE = 0.15;

    private static final int LEAST_CONTENDERS = 16;

    /** The sort has so many buckets for each vertex, and keeps the old order within one. */
    private static final int BUCKETS_PER_VERTEX = 2;

    private final HotSwitch peeling;
    private final long[] planes;
    private final long[] contenders;
    private final int[] vertices;
    private final int[] buckets;
    private final int[] keys;

    // By vertex.
    private final int[] rounded;
    private final int[] factor;
    private final int[] scores;
    private final int[] slots;

    Ordering(int capacity, HotSwitch peeling) {
        this.peeling = peeling;
        planes = new long[PLANES * Bits.words(capacity)];
        contenders = Bits.of(capacity);
        vertices = new int[capacity];
        buckets = new int[BUCKETS_PER_VERTEX * capacity + 1];
        rounded = new int[capacity];
        factor = new int[capacity];
        scores = new int[capacity];
        slots = new int[capacity];
        keys = new int[capacity + 3];
    }

    /** Writes the candidates in order, and returns the density of the graph on them. */
    double arrange(Subgraph graph, long[] candidates, long[] weights, int[] order, WorkMeter meter) {
        int size = 0;
        long lightest = Long.MAX_VALUE;
        long heaviest = 1;
        for (int i = 0; i < graph.words; i++) {
            for (long word = candidates[i]; word != 0; word &= word - 1) {
                int v = (i << 6) + Long.numberOfTrailingZeros(word);
                vertices[size++] = v;
                scores[v] = 0;
                lightest = CliqueCover.min(lightest, weights[v]);
                heaviest = CliqueCover.max(heaviest, weights[v]);
            }
        }
        long degrees = lightest == heaviest
                ? scoreByDegree(graph, candidates, size)
                : scoreByWeight(graph, candidates, size, weights, heaviest);
        meter.spend(size * (lightest == heaviest ? 8L + graph.words : 14 + 2L * graph.words));
        sort(size, order);
        double density = degrees / Math.max(1, size * (size - 1.0));
        if (density < PEELING_DENSITY && size > 2 && peeling.use()) {
            peel(graph, size, order, lightest == heaviest, meter);
        }
        return density;
    }

    /** Returns the sum of the degrees. The inner loops run over the vertices, since a row is too short to repay one. */
    private long scoreByDegree(Subgraph graph, long[] candidates, int size) {
        long[] rows = graph.rows;
        int words = graph.words;
        long degrees = 0;
        for (int i = 0; i < words; i++) {
            long mask = candidates[i];
            planes[PLANES * i] = mask;
            for (int j = 0; j < size; j++) {
                int v = vertices[j];
                int degree = Long.bitCount(rows[v * words + i] & mask);
                scores[v] += degree;
                degrees += degree;
            }
        }
        for (int j = 0; j < size; j++) {
            rounded[vertices[j]] = 1;
            factor[vertices[j]] = 1;
        }
        return degrees;
    }

    private long scoreByWeight(Subgraph graph, long[] candidates, int size, long[] weights, long heaviest) {
        round(graph, candidates, weights, heaviest);
        long degrees = RowScorer.weigh(graph, candidates, planes, vertices, size, scores);
        for (int j = 0; j < size; j++) {
            scores[vertices[j]] *= factor[vertices[j]];
        }
        return degrees;
    }

    private void round(Subgraph graph, long[] candidates, long[] weights, long heaviest) {
        int shift = Math.max(0, Integer.SIZE - Long.numberOfLeadingZeros(heaviest));
        long scale = ((long) TOP_GRADE << 48) / (heaviest >> shift);
        for (int i = 0; i < graph.words; i++) {
            long ones = 0;
            long twos = 0;
            long fours = 0;
            long eights = 0;
            for (long word = candidates[i]; word != 0; word &= word - 1) {
                int v = (i << 6) + Long.numberOfTrailingZeros(word);
                int grade = (int) (((weights[v] >> shift) * scale) >> 48);
                long level = (grade + (1L << (FINE_BITS - 1))) >> FINE_BITS;
                rounded[v] = (int) level;
                factor[v] = FOURTH_ROOTS[grade];
                ones |= (level & 1) << v;
                twos |= ((level >> 1) & 1) << v;
                fours |= ((level >> 2) & 1) << v;
                eights |= (level >> 3) << v;
            }
            planes[PLANES * i] = ones;
            planes[PLANES * i + 1] = twos;
            planes[PLANES * i + 2] = fours;
            planes[PLANES * i + 3] = eights;
        }
    }

    /** A counting sort by rounded score: a comparison sort would spend most of its time on mispredicted branches. */
    private void sort(int size, int[] order) {
        int least = Integer.MAX_VALUE;
        int most = 0;
        for (int j = 0; j < size; j++) {
            least = Math.min(least, scores[vertices[j]]);
            most = Math.max(most, scores[vertices[j]]);
        }
        long range = Math.max(1, (long) most - least + 1);
        int count = (int) Math.min(range, (long) BUCKETS_PER_VERTEX * size);
        long scale = ((long) count << Integer.SIZE) / range;
        Arrays.fill(buckets, 0, count + 1, 0);
        for (int j = 0; j < size; j++) {
            buckets[1 + (int) ((((long) scores[vertices[j]] - least) * scale) >>> Integer.SIZE)]++;
        }
        for (int b = 0, sum = 0; b < count; b++) {
            sum += buckets[b];
            buckets[b] = sum;
        }
        for (int j = 0; j < size; j++) {
            int v = vertices[j];
            order[buckets[(int) ((((long) scores[v] - least) * scale) >>> Integer.SIZE)]++] = v;
        }
    }

    /**
     * Moves the highest score to the back, takes that vertex out of its neighbors' scores, and repeats. Only a window
     * of the highest scores contends, and the next vertex of the sorted order takes each slot that falls free. A key is
     * a shortened score with its slot in the low bits.
     */
    private void peel(Subgraph graph, int size, int[] order, boolean uniform, WorkMeter meter) {
        int count = Math.min(size, Math.max(LEAST_CONTENDERS, (int) (size * CONTENDING_SHARE)));
        int next = size - count;
        int slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(count);
        int shift = Math.max(0, slotBits + 2 - Integer.numberOfLeadingZeros(scores[order[size - 1]]));
        Arrays.fill(contenders, 0, graph.words, 0);
        Arrays.fill(keys, count, count + 3, Integer.MIN_VALUE);
        for (int j = 0; j < count; j++) {
            int v = order[next + j];
            seat(v, j, scores[v] >>> shift << slotBits);
        }
        for (int last = size - 1; last >= size * (1 - PEELED_SHARE) && !meter.isStopped(); last--) {
            int at = highestKey(count) & ((1 << slotBits) - 1);
            int v = vertices[at];
            keys[at] = Integer.MIN_VALUE;
            order[last] = v;
            withdraw(graph, v, shift, slotBits);
            if (next > 0) {
                int u = order[--next];
                seat(u, at, (factor[u] * weightAround(graph, u, uniform)) >>> shift << slotBits);
            }
            meter.spend(40L + count / 4);
        }
        for (int j = 0; j < count; j++) {
            if (Bits.get(contenders, vertices[j])) {
                order[next++] = vertices[j];
            }
        }
    }

    private void seat(int v, int slot, int key) {
        vertices[slot] = v;
        slots[v] = slot;
        keys[slot] = key | slot;
        Bits.set(contenders, v);
    }

    /** Four running maxima, since one would wait for each comparison. */
    private int highestKey(int count) {
        int a = Integer.MIN_VALUE;
        int b = a;
        int c = a;
        int d = a;
        for (int j = 0; j < count; j += 4) {
            a = Math.max(a, keys[j]);
            b = Math.max(b, keys[j + 1]);
            c = Math.max(c, keys[j + 2]);
            d = Math.max(d, keys[j + 3]);
        }
        return Math.max(Math.max(a, b), Math.max(c, d));
    }

    /** Takes a vertex out of the window, the planes and its neighbors' keys. */
    private void withdraw(Subgraph graph, int v, int shift, int slotBits) {
        Bits.clear(contenders, v);
        for (int plane = 0; plane < PLANES; plane++) {
            planes[PLANES * (v >>> 6) + plane] &= ~(1L << v);
        }
        for (int i = 0; i < graph.words; i++) {
            for (long word = graph.rows[v * graph.words + i] & contenders[i]; word != 0; word &= word - 1) {
                int u = (i << 6) + Long.numberOfTrailingZeros(word);
                keys[slots[u]] -= (factor[u] * rounded[v]) >>> shift << slotBits;
            }
        }
    }

    /** Returns the rounded weight of the neighbors that a vertex has left. Equal weights fill the first plane alone. */
    private int weightAround(Subgraph graph, int v, boolean uniform) {
        int around = 0;
        for (int i = 0; i < graph.words; i++) {
            long row = graph.rows[v * graph.words + i];
            around += Long.bitCount(row & planes[PLANES * i]);
            if (!uniform) {
                around += 2 * Long.bitCount(row & planes[PLANES * i + 1])
                        + 4 * Long.bitCount(row & planes[PLANES * i + 2])
                        + 8 * Long.bitCount(row & planes[PLANES * i + 3]);
            }
        }
        return around;
    }
}

package dev.tinct.symmetry;

import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Exact cover of orbits by the footprints of classes: take the orbit in the fewest, try each, and strike out those that
 * overlap it. A node with many footprints turns them into a bitset for each orbit, and its descendants then strike out
 * and count 64 at a time, until so few are left that a narrower table pays.
 */
final class FootprintCover {
    /** A node builds its own table when it keeps less than one in this many. More builds fewer, and scans longer. */
    private static final int NARROWING = 6;

    /** In a list this long, the next choice is random, but mostly near the front. So attempts differ near the root. */
    private static final int MANY_CHOICES = 100;

    private static final int FRONT_BIAS = 10;

    private final int words;
    private final SplittableRandom random;
    private final WorkMeter meter;
    private final List<long[]> chosen = new ArrayList<>();

    FootprintCover(int orbitCount, SplittableRandom random, WorkMeter meter) {
        this.words = Bits.words(orbitCount);
        this.random = random;
        this.meter = meter;
    }

    /** Footprints by number, and their {@link #holders}. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Table(long[] footprints, long[][] holders) {}

    /** Returns for each open orbit the numbers of the footprints that hold it. */
    static long[][] holders(long[] footprints, long[] open, WorkMeter meter) {
        int words = open.length;
        int count = footprints.length / words;
        long[][] holders = new long[words * Long.SIZE][];
        for (int orbit = Bits.next(open, 0); orbit >= 0; orbit = Bits.next(open, orbit + 1)) {
            holders[orbit] = new long[Bits.words(count)];
        }
        long work = 10L * holders.length;
        for (int set = 0; set < count; set++) {
            for (int i = 0; i < words; i++) {
                for (long word = footprints[set * words + i]; word != 0; word &= word - 1, work += 2) {
                    Bits.set(holders[i * Long.SIZE + Long.numberOfTrailingZeros(word)], set);
                }
            }
        }
        meter.spend(work);
        return holders;
    }

    /**
     * Tells whether some of these footprints, which stand one after the other with the likeliest first, partition the
     * open orbits.
     */
    boolean search(long[] footprints, long[] open) {
        Table table = new Table(footprints, holders(footprints, open, meter));
        return search(table, Bits.full(footprints.length / words), open);
    }

    /** Returns the footprints of the partition that was found. */
    List<long[]> chosen() {
        return chosen;
    }

    private boolean search(Table table, long[] live, long[] open) {
        int orbit = scarcestOrbit(table, live, open);
        if (orbit < 0) {
            return Bits.next(open, 0) < 0;
        }
        long[] choices = live.clone();
        Arrays.setAll(choices, i -> live[i] & table.holders[orbit][i]);
        int[] sets = Bits.toArray(choices);
        long[] rest = new long[live.length];
        for (int tried = 0; tried < sets.length && !meter.isStopped(); tried++) {
            int left = sets.length - tried;
            int pick = tried + (left < MANY_CHOICES ? 0 : (int) (left * Math.pow(random.nextDouble(), FRONT_BIAS)));
            int set = sets[pick];
            System.arraycopy(sets, tried, sets, tried + 1, pick - tried);
            long[] footprint = Arrays.copyOfRange(table.footprints, set * words, (set + 1) * words);
            System.arraycopy(live, 0, rest, 0, live.length);
            if (descend(table, rest, open, footprint)) {
                chosen.add(footprint);
                return true;
            }
        }
        return false;
    }

    private boolean descend(Table table, long[] live, long[] open, long[] footprint) {
        long[] stillOpen = new long[words];
        int struck = 0;
        for (int i = 0; i < words; i++) {
            stillOpen[i] = open[i] & ~footprint[i];
            for (long word = footprint[i]; word != 0; word &= word - 1, struck++) {
                long[] holders = table.holders[i * Long.SIZE + Long.numberOfTrailingZeros(word)];
                for (int j = 0; j < live.length; j++) {
                    live[j] &= ~holders[j];
                }
            }
        }
        meter.spend(40 + struck * (4L + live.length / 2));
        long[] reached = new long[words];
        int count = 0;
        for (int j = 0; j < live.length; j++) {
            for (long word = live[j]; word != 0; word &= word - 1, count++) {
                int at = (j * Long.SIZE + Long.numberOfTrailingZeros(word)) * words;
                for (int i = 0; i < words; i++) {
                    reached[i] |= table.footprints[at + i];
                }
            }
        }
        meter.spend(3L * count * words);
        if (!Arrays.equals(reached, stillOpen)) {
            return false;
        }
        boolean narrows = live.length > 2 && count < live.length * Long.SIZE / NARROWING;
        return narrows ? search(gather(table, live, count), stillOpen) : search(table, live, stillOpen);
    }

    private long[] gather(Table table, long[] live, int count) {
        long[] footprints = new long[count * words];
        int at = 0;
        for (int set = Bits.next(live, 0); set >= 0; set = Bits.next(live, set + 1), at += words) {
            System.arraycopy(table.footprints, set * words, footprints, at, words);
        }
        return footprints;
    }

    /** Returns the open orbit in the fewest live footprints, or -1 if none is open. */
    private int scarcestOrbit(Table table, long[] live, long[] open) {
        int scarcest = -1;
        int fewest = Integer.MAX_VALUE;
        for (int orbit = Bits.next(open, 0); orbit >= 0 && fewest > 1; orbit = Bits.next(open, orbit + 1)) {
            long[] holders = table.holders[orbit];
            int count = 0;
            for (int j = 0; j < live.length && count < fewest; j++) {
                count += Long.bitCount(live[j] & holders[j]);
            }
            if (count < fewest) {
                fewest = count;
                scarcest = orbit;
            }
        }
        meter.spend(Bits.count(open) * (4L + live.length / 2));
        return scarcest;
    }
}

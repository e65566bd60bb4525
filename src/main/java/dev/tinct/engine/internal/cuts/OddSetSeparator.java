package dev.tinct.engine.internal.cuts;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.Constraint;
import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.model.OddSet;
import dev.tinct.graph.Bits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds violated cuts on odd sets of rows, the {0, 1/2}-cuts of Caprara and Fischetti (1996). No pricer could follow
 * them, so they serve only on a list. A cut is violated by half of what its <em>cost</em> leaves of 1: the values of
 * the columns that meet it oddly, and the slack of its rows. All triples are tried, and elimination modulo 2 finds
 * larger sets in which the columns of highest value cancel.
 */
public final class OddSetSeparator {
    /** A master with more rows gets no cuts, since separating them takes time in the square of that number. */
    public static final int MAX_MASTER_ROWS = 2_000;

    /** Weaker cuts cost more pivots than they save. */
    private static final double MAX_COST = 0.9;

    /** Larger sets make the LP dense. */
    private static final int MAX_ROWS = 15;

    /** The cuts of a round that may share a row. Fewer spreads them over the problem. */
    private static final int CUTS_PER_ROW = 4;

    /** In the choice of a pivot, one unit of slack is as bad as this many more rows in the cut. */
    private static final int SLACK_PENALTY = 20;

    private final MasterRows rows;
    private final int size;
    private final double[] values;

    /** By row: the nearer of its bounds, which side that is, its distance, and the columns with an odd entry. */
    private final long[] sides;

    private final byte[] signs;
    private final double[] slacks;
    private final long[][] odd;
    private final List<int[]> oddRowsByColumn = new ArrayList<>();
    private final List<Found> found = new ArrayList<>();
    private long work;

    @SuppressWarnings("ArrayRecordComponent")
    private record Found(int[] members, double efficacy) {}

    private OddSetSeparator(MasterRows rows, MasterPoint point) {
        this.rows = rows;
        size = rows.firstExtra();
        List<Column> columns = new ArrayList<>(point.support().keySet());
        columns.sort(Comparator.comparingDouble(column -> -point.support().getOrDefault(column, 0.0)));
        values = columns.stream()
                .mapToDouble(column -> point.support().getOrDefault(column, 0.0))
                .toArray();
        odd = new long[size][Bits.words(values.length)];
        double[] totals = new double[size];
        for (int j = 0; j < values.length; j++) {
            Column column = columns.get(j);
            IntArrayList oddRows = new IntArrayList();
            for (int i = 0; i <= column.size(); i++) {
                int row = i < column.size() ? column.row(i) : rows.countRow(column.subproblem());
                int entry = i < column.size() ? column.coefficient(i) : 1;
                totals[row] += entry * values[j];
                if (entry % 2 == 1) {
                    Bits.set(odd[row], j);
                    oddRows.add(row);
                }
            }
            oddRowsByColumn.add(oddRows.toIntArray());
        }
        sides = new long[size];
        signs = new byte[size];
        slacks = new double[size];
        for (int row = 0; row < size; row++) {
            double below = totals[row] - Math.max(0, rows.min(row));
            double above = rows.max(row) - totals[row];
            boolean upper = above <= below + MasterPoint.INTEGRALITY;
            signs[row] = (byte) (upper ? -1 : 1);
            sides[row] = upper ? rows.max(row) : Math.max(0, rows.min(row));
            slacks[row] = Math.max(0, upper ? above : below);
        }
    }

    /** Returns up to so many violated cuts, the most promising first. */
    public static List<Constraint> separate(MasterRows rows, MasterPoint point, int limit, Budget budget) {
        OddSetSeparator separator = new OddSetSeparator(rows, point);
        int[] tight = IntStream.range(0, separator.size)
                .filter(row -> separator.slacks[row] < MAX_COST)
                .toArray();
        separator.eliminate(tight);
        separator.tryTriples(tight);
        budget.spend(separator.work);
        return separator.select(limit);
    }

    /** A triple costs at least its rows' odd columns less twice those of each pair, so some pair shares much. */
    private void tryTriples(int[] tight) {
        float[][] shared = new float[size][size];
        for (int j = 0; j < values.length; j++) {
            for (int a : oddRowsByColumn.get(j)) {
                for (int b : oddRowsByColumn.get(j)) {
                    shared[a][b] += (float) values[j];
                }
            }
        }
        float[] own = new float[size];
        for (int row = 0; row < size; row++) {
            own[row] = (float) slacks[row] + shared[row][row];
        }
        for (int a : tight) {
            for (int b : tight) {
                float pair = shared[a][b];
                if (a < b && pair > 0.3 && pair < Math.max(own[a], own[b]) - 0.05) {
                    tryThird(a, b, tight, shared, own);
                }
            }
        }
        work += 2L * size * size;
    }

    private void tryThird(int a, int b, int[] tight, float[][] shared, float[] own) {
        float pair = shared[a][b];
        double base = own[a] + own[b] - 2 * pair;
        for (int c : tight) {
            boolean largest = shared[a][c] <= pair && shared[b][c] <= pair && c != a && c != b;
            if (largest && base + own[c] - 2 * (shared[a][c] + shared[b][c]) < MAX_COST) {
                double cost = slacks[a] + slacks[b] + slacks[c];
                for (int i = 0; i < odd[a].length && cost < MAX_COST; i++) {
                    cost += sum(odd[a][i] ^ odd[b][i] ^ odd[c][i], i, values);
                }
                consider(new int[] {a, b, c}, cost);
                work += 30;
            }
        }
        work += 2L * tight.length;
    }

    private void eliminate(int[] tight) {
        long[][] members = new long[tight.length][];
        long[][] oddColumns = new long[tight.length][];
        double[] penalties = new double[tight.length];
        for (int i = 0; i < tight.length; i++) {
            members[i] = Bits.of(size, tight[i]);
            oddColumns[i] = odd[tight[i]].clone();
            penalties[i] = check(members[i], oddColumns[i]);
        }
        boolean[] used = new boolean[tight.length];
        for (int j = 0; j < values.length; j++) {
            int pivot = -1;
            for (int i = 0; i < tight.length; i++) {
                if (!used[i] && Bits.get(oddColumns[i], j) && (pivot < 0 || penalties[i] < penalties[pivot])) {
                    pivot = i;
                }
            }
            for (int i = 0; i < tight.length && pivot >= 0; i++) {
                if (i != pivot && Bits.get(oddColumns[i], j)) {
                    xor(oddColumns[i], oddColumns[pivot]);
                    xor(members[i], members[pivot]);
                    penalties[i] = check(members[i], oddColumns[i]);
                }
                used[pivot] = true;
            }
            work += 4L * tight.length;
        }
    }

    /**
     * Considers a set of rows as a cut. Returns a penalty for its size and slack; the set with the least is the pivot.
     */
    private double check(long[] members, long[] oddColumns) {
        int count = Bits.count(members);
        work += 30;
        if (count > MAX_ROWS) {
            return count;
        }
        int[] set = Bits.toArray(members);
        double slack = 0;
        for (int row : set) {
            slack += slacks[row];
        }
        double cost = slack;
        for (int i = 0; i < oddColumns.length && cost < MAX_COST; i++) {
            cost += sum(oddColumns[i], i, values);
        }
        consider(set, cost);
        return count + SLACK_PENALTY * slack;
    }

    private void consider(int[] members, double cost) {
        if (cost < MAX_COST && rightSide(members) % 2 != 0) {
            found.add(new Found(members, (1 - cost) / Math.sqrt(members.length)));
        }
    }

    private long rightSide(int[] members) {
        long sum = 0;
        for (int row : members) {
            sum += signs[row] * sides[row];
        }
        return sum;
    }

    private List<Constraint> select(int limit) {
        found.sort(Comparator.comparingDouble(cut -> -cut.efficacy()));
        Set<Constraint> cuts = new LinkedHashSet<>();
        int[] uses = new int[size];
        for (int i = 0; i < found.size() && cuts.size() < limit; i++) {
            int[] members = found.get(i).members();
            if (Arrays.stream(members).allMatch(row -> uses[row] < CUTS_PER_ROW)) {
                byte[] chosen = new byte[size];
                Arrays.stream(members).forEach(row -> chosen[row] = signs[row]);
                if (cuts.add(Constraint.atLeast(new OddSet(chosen, rows.countRow(0)), (rightSide(members) + 1) >> 1))) {
                    Arrays.stream(members).forEach(row -> uses[row]++);
                }
            }
        }
        return List.copyOf(cuts);
    }

    private static double sum(long word, int index, double[] amounts) {
        double sum = 0;
        for (long rest = word; rest != 0; rest &= rest - 1) {
            sum += amounts[(index << 6) + Long.numberOfTrailingZeros(rest)];
        }
        return sum;
    }

    private static void xor(long[] target, long[] source) {
        for (int i = 0; i < target.length; i++) {
            target[i] ^= source[i];
        }
    }
}

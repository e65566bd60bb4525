package examples;

import dev.tinct.control.Budget;
import dev.tinct.engine.*;
import java.io.IOException;
import java.nio.file.*;
import java.time.Duration;
import java.util.*;

/** Kidney exchange: a row is a pair of donor and patient, which may stay unmatched, and a column is a short cycle. */
public final class KidneyExchange {
    private KidneyExchange() {}

    /** Matches the most pairs in cycles of two or three. The donor of u suits the patient of each pair in gives[u]. */
    public static Result solve(BitSet[] gives, Budget budget) {
        int n = gives.length;
        List<Column> cycles = new ArrayList<>();
        for (int u = 0; u < n; u++) { // u is the least pair of its cycle
            for (int v = gives[u].nextSetBit(u + 1); v >= 0; v = gives[u].nextSetBit(v + 1)) {
                if (gives[v].get(u)) cycles.add(Column.of(-2, u, v));
                for (int w = gives[v].nextSetBit(u + 1); w >= 0; w = gives[v].nextSetBit(w + 1)) {
                    boolean listedInReverse = w < v && isCycle(gives, u, w, v);
                    if (w != v && gives[w].get(u) && !listedInReverse) cycles.add(Column.of(-3, u, v, w));
                }
            }
        }
        int[] once = new int[n];
        Arrays.fill(once, 1);
        SetProblem problem = SetProblem.partitioning(n, Costs.INTEGER, List.of(Subproblem.listed(cycles)));
        return BranchAndPrice.builder().build().solve(problem.withRanges(new int[n], once), budget);
    }

    private static boolean isCycle(BitSet[] gives, int... pairs) {
        for (int i = 0; i < pairs.length; i++) {
            if (!gives[pairs[i]].get(pairs[(i + 1) % pairs.length])) return false;
        }
        return true;
    }

    /** Solves a file with the number of pairs and then an arc a line, within so many seconds if they are given. */
    public static void main(String[] args) throws IOException {
        long start = System.nanoTime();
        Budget budget = args.length > 1 ? Budget.of(Duration.parse("PT" + args[1] + "S")) : Budget.unlimited();
        int[] file = Arrays.stream(Files.readString(Path.of(args[0])).trim().split("\\s+"))
                .mapToInt(Integer::parseInt)
                .toArray();
        if (file.length % 2 == 0 || Arrays.stream(file).skip(1).anyMatch(pair -> pair < 0 || pair >= file[0])) {
            throw new IOException("expected the number of pairs, and then two of them for each arc, counted from 0");
        }
        BitSet[] gives = new BitSet[file[0]];
        Arrays.setAll(gives, u -> new BitSet());
        for (int i = 1; i < file.length; i += 2) gives[file[i]].set(file[i + 1]);
        Result result = solve(gives, budget);
        Set<Integer> matched = new HashSet<>();
        for (Column column : result.solution()) {
            int[] rows = column.rows();
            int[] cycle = isCycle(gives, rows) ? rows : new int[] {rows[0], rows[2], rows[1]};
            if (!isCycle(gives, cycle) || !Arrays.stream(cycle).allMatch(matched::add)) {
                throw new AssertionError("the solution does not fit the file");
            }
            System.out.println("cycle " + Arrays.toString(cycle));
        }
        System.out.println(result.statistics());
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(Locale.ROOT, "status=%s cost=%.0f ", result.status(), result.cost());
        System.out.printf(Locale.ROOT, "bound=%.0f seconds=%.2f%n", result.lowerBound(), seconds);
    }
}

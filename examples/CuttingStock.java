package examples;

import dev.tinct.control.Budget;
import dev.tinct.engine.*;
import java.io.IOException;
import java.nio.file.*;
import java.time.Duration;
import java.util.*;
import java.util.stream.*;

/** Cutting stock: a row is a width with its demand, and a column is a pattern, which may be cut from many rolls. */
public final class CuttingStock {
    private CuttingStock() {}

    /** Meets the demands from the fewest rolls. */
    public static Result solve(int[] widths, int[] demands, int roll, Budget budget) {
        long[] sizes = Arrays.stream(widths).asLongStream().toArray();
        SetProblem problem = SetProblem.covering(sizes.length, Costs.UNIT, () -> new KnapsackPricer(sizes, roll, 1));
        double[] shares = Arrays.stream(widths)
                .mapToDouble(width -> (double) width / roll)
                .toArray();
        return BranchAndPrice.builder()
                .build()
                .solve(problem.withDemands(demands), budget, new Hints().offerDuals(shares));
    }

    /** Solves a file of widths and demands, within so many seconds if they are given. */
    public static void main(String[] args) throws IOException {
        long start = System.nanoTime();
        Budget budget = args.length > 1 ? Budget.of(Duration.parse("PT" + args[1] + "S")) : Budget.unlimited();
        int[] file = Arrays.stream(Files.readString(Path.of(args[0])).trim().split("\\s+"))
                .mapToInt(Integer::parseInt)
                .toArray();
        if (file.length != 2 + 2 * file[0]) {
            throw new IOException("expected a demand after each width; BinPacking reads a list of single sizes");
        }
        int[] widths = IntStream.range(0, file[0]).map(row -> file[2 + 2 * row]).toArray();
        int[] missing =
                IntStream.range(0, file[0]).map(row -> file[3 + 2 * row]).toArray();
        Result result = solve(widths, missing, file[1], budget);
        result.uses().forEach((pattern, rolls) -> {
            check(Arrays.stream(pattern.rows())
                            .mapToLong(row -> (long) widths[row] * pattern.count(row))
                            .sum()
                    <= file[1]);
            Arrays.stream(pattern.rows()).forEach(row -> missing[row] -= (int) (rolls * pattern.count(row)));
            System.out.println(rolls + " rolls: "
                    + Arrays.stream(pattern.rows())
                            .mapToObj(row -> pattern.count(row) + " x " + widths[row])
                            .toList());
        });
        check(result.uses().isEmpty() || Arrays.stream(missing).allMatch(count -> count == 0));
        System.out.println(result.statistics());
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(Locale.ROOT, "status=%s cost=%.0f ", result.status(), result.cost());
        System.out.printf(Locale.ROOT, "bound=%.0f seconds=%.2f%n", result.lowerBound(), seconds);
    }

    private static void check(boolean holds) {
        if (!holds) throw new AssertionError("the solution does not fit the file");
    }
}

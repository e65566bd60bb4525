package examples;

import dev.tinct.control.Budget;
import dev.tinct.engine.*;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.*;
import java.time.Duration;
import java.util.*;
import java.util.stream.*;

/** Bin packing: a row is a size, which is in demand once for each item, and a column is the content of one bin. */
public final class BinPacking {
    private BinPacking() {}

    /** Packs the items into the fewest bins. Row i stands for the i-th largest of their sizes. */
    public static Result solve(long[] items, long capacity, Budget budget) {
        Map<Long, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
        Arrays.stream(items).forEach(size -> counts.merge(size, 1, Integer::sum));
        long[] sizes = counts.keySet().stream().mapToLong(size -> size).toArray();
        int[] demands = counts.values().stream().mapToInt(count -> count).toArray();
        SetProblem problem =
                SetProblem.covering(sizes.length, Costs.UNIT, () -> new KnapsackPricer(sizes, capacity, 1));
        // An item is worth about its share of a bin.
        double[] shares = Arrays.stream(sizes)
                .mapToDouble(size -> (double) size / Math.max(1, capacity))
                .toArray();
        return BranchAndPrice.builder()
                .build()
                .solve(problem.withDemands(demands), budget, new Hints().offerDuals(shares));
    }

    /** Solves a file of one instance, or OR-Library's of many, each within so many seconds if they are given. */
    public static void main(String[] args) throws IOException {
        long start = System.nanoTime();
        Deque<String> words = new ArrayDeque<>(
                List.of(Files.readString(Path.of(args[0])).trim().split("\\s+")));
        int first = Integer.parseInt(words.pop());
        boolean many = !words.element().matches("[\\d.]+");
        if (!many && words.size() != 1 + first) {
            throw new IOException(
                    "expected the number of items, the capacity and each size; CuttingStock reads demands");
        }
        for (int left = many ? first : 1; left > 0; left--, start = System.nanoTime()) {
            System.out.print(many ? words.pop() + "\n" : "");
            BigDecimal capacity = new BigDecimal(words.pop());
            int count = many ? Integer.parseInt(words.pop()) : first;
            Stream<String> sizes = Stream.generate(words::pop).skip(many ? 1 : 0); // the best packing known
            Budget budget = args.length > 1 ? Budget.of(Duration.parse("PT" + args[1] + "S")) : Budget.unlimited();
            Result result = pack(sizes.limit(count).map(BigDecimal::new).toList(), capacity, budget);
            double seconds = (System.nanoTime() - start) / 1e9;
            System.out.println(result.statistics());
            System.out.printf(Locale.ROOT, "status=%s cost=%.0f ", result.status(), result.cost());
            System.out.printf(Locale.ROOT, "bound=%.0f seconds=%.2f%n", result.lowerBound(), seconds);
        }
    }

    /** Makes sizes such as 36.6 whole, solves, and checks and prints the bins. */
    private static Result pack(List<BigDecimal> sizes, BigDecimal capacity, Budget budget) {
        int digits = sizes.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max);
        long[] items = sizes.stream()
                .mapToLong(size -> size.movePointRight(digits).longValueExact())
                .toArray();
        Result result = solve(items, capacity.movePointRight(digits).longValue(), budget);
        TreeMap<BigDecimal, Integer> unpacked = new TreeMap<>(Comparator.reverseOrder());
        sizes.forEach(size -> unpacked.merge(size, 1, Integer::sum));
        List<BigDecimal> byRow = List.copyOf(unpacked.keySet());
        for (Column column : result.solution()) {
            List<BigDecimal> bin = new ArrayList<>();
            for (int row : column.rows()) {
                bin.addAll(Collections.nCopies(column.count(row), byRow.get(row)));
            }
            bin.forEach(size -> unpacked.merge(size, -1, Integer::sum));
            check(bin.stream().reduce(BigDecimal.ZERO, BigDecimal::add).compareTo(capacity) <= 0);
            System.out.println("bin " + bin);
        }
        check(result.solution().isEmpty() || unpacked.values().stream().allMatch(count -> count == 0));
        return result;
    }

    private static void check(boolean holds) {
        if (!holds) throw new AssertionError("the solution does not fit the file");
    }
}

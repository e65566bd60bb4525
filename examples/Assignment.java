package examples;

import dev.tinct.control.Budget;
import dev.tinct.engine.*;
import java.io.IOException;
import java.nio.file.*;
import java.time.Duration;
import java.util.*;
import java.util.stream.*;

/** Generalized assignment: a row is a job, each machine is a subproblem, and a column is the load of one machine. */
public final class Assignment {
    private Assignment() {}

    /** Gives each job to a machine at the least total cost. The matrices have a row for each machine. */
    public static Result solve(int[][] costs, int[][] uses, int[] capacities, Budget budget) {
        return BranchAndPrice.builder().build().solve(problem(costs, uses, capacities), budget);
    }

    public static SetProblem problem(int[][] costs, int[][] uses, int[] capacities) {
        List<Subproblem> machines = IntStream.range(0, costs.length)
                .mapToObj(k -> Subproblem.priced(
                        () -> new KnapsackPricer(longs(uses[k]), capacities[k], 0).withSumCost(0, longs(costs[k]))))
                .map(machine -> machine.withSetCount(0, 1))
                .toList();
        return SetProblem.partitioning(costs[0].length, Costs.INTEGER, machines);
    }

    private static long[] longs(int[] numbers) {
        return Arrays.stream(numbers).asLongStream().toArray();
    }

    /** Solves a file in OR-Library's format, within so many seconds if they are given. */
    public static void main(String[] args) throws IOException {
        String text = Files.readString(Path.of(args[0])).trim();
        int[] file =
                Arrays.stream(text.split("\\s+")).mapToInt(Integer::parseInt).toArray();
        boolean alone =
                file.length == 2 + file[0] * (2L * file[1] + 1); // OR-Library starts with the number of problems
        PrimitiveIterator.OfInt in = Arrays.stream(file).iterator();
        for (int left = alone ? 1 : in.nextInt(); left > 0; left--) {
            solveNext(in, args.length > 1 ? Budget.of(Duration.parse("PT" + args[1] + "S")) : Budget.unlimited());
        }
    }

    private static void solveNext(PrimitiveIterator.OfInt in, Budget budget) {
        long start = System.nanoTime();
        int machines = in.nextInt();
        int jobs = in.nextInt();
        int[][] costs = new int[machines][jobs];
        int[][] uses = new int[machines][jobs];
        int[] capacities = new int[machines];
        for (int[][] matrix : List.of(costs, uses, new int[][] {capacities})) {
            for (int[] row : matrix) Arrays.setAll(row, j -> in.nextInt());
        }
        Result result = solve(costs, uses, capacities, budget);
        List<Integer> done = new ArrayList<>();
        for (Column load : result.solution()) {
            int k = load.subproblem();
            check(IntStream.of(load.rows()).map(job -> costs[k][job]).sum() == load.cost());
            check(IntStream.of(load.rows()).map(job -> uses[k][job]).sum() <= capacities[k]);
            IntStream.of(load.rows()).forEach(job -> done.add(job + 1));
            System.out.println("machine " + (k + 1) + ": jobs " + done.subList(done.size() - load.size(), done.size()));
        }
        check(done.isEmpty() || (done.size() == jobs && Set.copyOf(done).size() == jobs));
        System.out.println(result.statistics());
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(Locale.ROOT, "status=%s cost=%.0f ", result.status(), result.cost());
        System.out.printf(Locale.ROOT, "bound=%.0f seconds=%.2f%n", result.lowerBound(), seconds);
    }

    private static void check(boolean holds) {
        if (!holds) throw new AssertionError("the solution does not fit the file");
    }
}

package examples;

import dev.tinct.control.Budget;
import dev.tinct.engine.*;
import java.io.IOException;
import java.nio.file.*;
import java.time.Duration;
import java.util.*;
import java.util.stream.*;

/** Generalized assignment: a row is a job, each machine is a subproblem, and a column is the load of one machine. */
public final class Assignment implements Pricer {
    private final int[] costs;
    private final int[] uses;
    private final int capacity;
    private final long[][] table;

    private Assignment(int[] costs, int[] uses, int capacity) {
        this.costs = costs;
        this.uses = uses;
        this.capacity = capacity;
        table = new long[costs.length + 1][capacity + 1];
    }

    /** Gives each job to a machine at the least total cost. The matrices have a row for each machine. */
    public static Result solve(int[][] costs, int[][] uses, int[] capacities, Budget budget) {
        return BranchAndPrice.builder().build().solve(problem(costs, uses, capacities), budget);
    }

    public static SetProblem problem(int[][] costs, int[][] uses, int[] capacities) {
        List<Subproblem> machines = IntStream.range(0, costs.length)
                .mapToObj(k -> Subproblem.priced(() -> new Assignment(costs[k], uses[k], capacities[k])))
                .map(machine -> machine.withSetCount(0, 1))
                .toList();
        return SetProblem.partitioning(costs[0].length, Costs.INTEGER, machines);
    }

    @Override
    public Pricing price(PricingProblem problem) {
        Knapsack knapsack = new Knapsack(problem, 0);
        long best = table[0][capacity];
        knapsack.collect(0, capacity, 0, 0, Math.max(problem.threshold(), best - 1), 1);
        return new Pricing(knapsack.columns(), best);
    }

    @Override
    public Optional<List<Column>> list(PricingProblem problem, int limit) {
        Knapsack knapsack = new Knapsack(problem, Long.MIN_VALUE);
        knapsack.collect(0, capacity, 0, 0, problem.threshold(), limit + 1);
        return knapsack.loads.size() > limit ? Optional.empty() : Optional.of(knapsack.columns());
    }

    /** The groups of jobs that this machine may take. Row i of the table has the most that items from i on can gain. */
    private final class Knapsack {
        final List<int[]> loads = new ArrayList<>();
        final Groups groups;
        final long[] gains;
        final int[] prices, volumes, items, chosen;

        Knapsack(PricingProblem problem, long leastGain) {
            groups = problem.groups();
            gains = problem.weights();
            prices = new int[gains.length];
            volumes = new int[gains.length];
            for (int g = 0; g < gains.length; g++) {
                for (int job : groups.rows(g)) {
                    gains[g] -= problem.scaled(costs[job]);
                    prices[g] += costs[job];
                    volumes[g] += uses[job];
                }
            }
            items = IntStream.range(0, gains.length)
                    .filter(g -> groups.limit(g) > 0 && gains[g] >= leastGain && volumes[g] <= capacity)
                    .toArray();
            chosen = new int[items.length];
            Arrays.fill(table[items.length], 0);
            for (int i = items.length - 1; i >= 0; i--) {
                int g = items[i];
                long[] without = table[i + 1];
                long[] with = table[i];
                System.arraycopy(without, 0, with, 0, volumes[g]);
                long gain = gains[g];
                for (int volume = volumes[g], room = volume; room < with.length; room++) {
                    with[room] = Math.max(without[room], gain + without[room - volume]);
                }
            }
        }

        /** Collects up to so many loads that gain more than the floor. The table cuts off every dead end. */
        void collect(int from, int room, long gain, int count, long floor, int limit) {
            if (gain > floor && count > 0) loads.add(Arrays.copyOf(chosen, count));
            for (int i = from; i < items.length && gain + table[i][room] > floor && loads.size() < limit; i++) {
                int g = items[i];
                if (volumes[g] <= room && gain + gains[g] + table[i + 1][room - volumes[g]] > floor) {
                    chosen[count] = g;
                    collect(i + 1, room - volumes[g], gain + gains[g], count + 1, floor, limit);
                }
            }
        }

        List<Column> columns() {
            return loads.stream()
                    .map(load ->
                            groups.column(IntStream.of(load).map(g -> prices[g]).sum(), load))
                    .filter(groups::allows)
                    .toList();
        }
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

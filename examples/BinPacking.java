package examples;

import dev.tinct.engine.BranchAndPrice;
import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import dev.tinct.engine.Groups;
import dev.tinct.engine.Pricer;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.PricingProblem;
import dev.tinct.engine.Result;
import dev.tinct.engine.SetProblem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;
import java.util.stream.IntStream;

/** Bin packing: a row is an item, a column is the content of one bin, and pricing is a knapsack with conflicts. */
public final class BinPacking implements Pricer {
    private final int[] sizes;
    private final int capacity;

    private BinPacking(int[] sizes, int capacity) {
        this.sizes = sizes;
        this.capacity = capacity;
    }

    /** Packs the items into the fewest bins. */
    public static Result solve(int[] sizes, int capacity) {
        SetProblem problem = SetProblem.covering(sizes.length, Costs.UNIT, () -> new BinPacking(sizes, capacity));
        return BranchAndPrice.builder().build().solve(problem);
    }

    @Override
    public Pricing price(PricingProblem problem) {
        Knapsack knapsack = new Knapsack(problem);
        knapsack.fill(0, capacity, 0, 0);
        return new Pricing(knapsack.bins, knapsack.best - problem.scaled(1));
    }

    /** Branch-and-bound over the groups of items, bounded by the knapsack that ignores separations. */
    private final class Knapsack {
        private final Groups groups;
        private final long[] weights;
        private final int[] volumes;
        private final long[][] bound; // bound[g][room]: the most weight that the groups from g on can add
        private final int[] conflicts; // by group: how many chosen groups it is separated from
        private final int[] chosen;
        private final List<Column> bins = new ArrayList<>();
        private long best;

        Knapsack(PricingProblem problem) {
            groups = problem.groups();
            weights = problem.weights();
            best = problem.threshold() + problem.scaled(1); // a bin must outweigh its cost
            volumes = IntStream.range(0, groups.count())
                    .map(g -> Arrays.stream(groups.rows(g))
                            .map(item -> sizes[item])
                            .sum())
                    .toArray();
            conflicts = new int[groups.count()];
            chosen = new int[groups.count()];
            bound = new long[groups.count() + 1][capacity + 1];
            for (int g = groups.count() - 1; g >= 0; g--) {
                for (int room = 0; room <= capacity; room++) {
                    long with = volumes[g] > room ? 0 : weights[g] + bound[g + 1][room - volumes[g]];
                    bound[g][room] = Math.max(bound[g + 1][room], with);
                }
            }
        }

        void fill(int from, int room, long weight, int count) {
            if (weight > best && count > 0) {
                best = weight;
                bins.add(groups.column(1, Arrays.copyOf(chosen, count)));
            }
            for (int g = from; g < groups.count() && weight + bound[g][room] > best; g++) {
                if (volumes[g] <= room && conflicts[g] == 0) {
                    chosen[count] = g;
                    Arrays.stream(groups.separatedFrom(g)).forEach(other -> conflicts[other]++);
                    fill(g + 1, room - volumes[g], weight + weights[g], count + 1);
                    Arrays.stream(groups.separatedFrom(g)).forEach(other -> conflicts[other]--);
                }
            }
        }
    }

    /** Solves each instance of a file in OR-Library's format. */
    public static void main(String[] args) throws IOException {
        try (Scanner in = new Scanner(Path.of(args[0]), StandardCharsets.UTF_8)) {
            for (int left = in.nextInt(); left > 0; left--) {
                String name = in.next();
                int capacity = in.nextInt();
                int[] sizes = new int[in.nextInt()];
                in.next(); // the best packing known
                Arrays.setAll(sizes, item -> in.nextInt());
                long start = System.nanoTime();
                Result result = solve(sizes, capacity);
                double seconds = (System.nanoTime() - start) / 1e9;
                System.out.printf("%s %s %.0f bins %.2f s%n", name, result.status(), result.cost(), seconds);
            }
        }
    }
}

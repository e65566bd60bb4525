package examples;

import dev.tinct.engine.*;
import java.util.*;
import java.util.stream.IntStream;

/**
 * The smallest complete pricer. Eight guests share taxis of three seats, and a ride costs 10 more than its guests live
 * apart.
 */
public final class OwnPricer implements Pricer {
    private static final int[] HOMES = {3, 4, 9, 11, 12, 20, 26, 27};
    private static final int SEATS = 3;

    @Override
    public Pricing price(PricingProblem problem) {
        List<Column> rides = improvingRides(problem);
        long bound = rides.stream().mapToLong(problem::gain).max().orElse(problem.threshold());
        return new Pricing(rides, bound);
    }

    @Override
    public Optional<List<Column>> list(PricingProblem problem, int limit) {
        return Optional.of(improvingRides(problem)).filter(rides -> rides.size() <= limit);
    }

    /** Tries every set of groups. A real pricer would search, and cut off the sets that cannot gain enough. */
    private static List<Column> improvingRides(PricingProblem problem) {
        Groups groups = problem.groups();
        long[] weights = problem.weights();
        List<Column> rides = new ArrayList<>();
        for (long set = 1; set < 1L << groups.count(); set++) {
            int[] chosen = BitSet.valueOf(new long[] {set}).stream().toArray();
            IntSummaryStatistics homes = IntStream.of(chosen)
                    .flatMap(g -> IntStream.of(groups.rows(g)))
                    .map(guest -> HOMES[guest])
                    .summaryStatistics();
            int cost = 10 + homes.getMax() - homes.getMin();
            long gain = IntStream.of(chosen).mapToLong(g -> weights[g]).sum() - problem.scaled(cost);
            if (homes.getCount() <= SEATS && gain > problem.threshold()) {
                Column ride = groups.column(cost, chosen);
                if (groups.allows(ride)) rides.add(ride);
            }
        }
        return rides;
    }

    public static void main(String[] args) {
        SetProblem problem = SetProblem.partitioning(HOMES.length, Costs.INTEGER, OwnPricer::new);
        Result result = BranchAndPrice.builder().build().solve(problem);
        result.solution().forEach(ride -> System.out.println("taxi " + Arrays.toString(ride.rows())));
        System.out.printf("status=%s cost=%.0f%n", result.status(), result.cost());
    }
}

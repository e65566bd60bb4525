package dev.tinct.engine.internal.knapsack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.engine.BranchAndPrice;
import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import dev.tinct.engine.Groups;
import dev.tinct.engine.PricingProblem;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.Subproblem;
import dev.tinct.testing.Draws;
import dev.tinct.testing.TestPackings;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings("ArrayRecordComponent")
class FullBinsTest {
    /** The question at duals that are the sizes, for the bins that waste at most so much. */
    private record Question(Groups groups, long[] sizes, long capacity, long waste, Budget budget)
            implements PricingProblem {
        @Override
        public long[] weights() {
            return sizes.clone();
        }

        @Override
        public long scaled(double cost) {
            return ((long) cost) * capacity;
        }

        @Override
        public long threshold() {
            return -waste - 1;
        }

        @Override
        public List<Column> support() {
            return List.of();
        }
    }

    private record Sizes(int[] demands) implements Groups {
        @Override
        public int count() {
            return demands.length;
        }

        @Override
        public int groupOf(int row) {
            return row;
        }

        @Override
        public int[] rows(int group) {
            return new int[] {group};
        }

        @Override
        public int[] separatedFrom(int group) {
            return new int[0];
        }

        @Override
        public int limit(int group) {
            return demands[group];
        }

        @Override
        public Column column(double cost, int... groups) {
            int[] rows = Arrays.stream(groups).distinct().toArray();
            return Column.of(
                    cost,
                    rows,
                    Arrays.stream(rows)
                            .map(row -> (int)
                                    Arrays.stream(groups).filter(g -> g == row).count())
                            .toArray());
        }
    }

    @Test
    void theShortenedListStillPacksIntoTheFewestBins() {
        int[] shortened = {0};
        Draws.forSeeds("full bins", 300, random -> {
            long capacity = random.nextInt(20, 90);
            long[] items = TestPackings.nearlyFull(capacity, random);
            long[] sizes = Arrays.stream(items).distinct().toArray();
            int[] demands = TestPackings.demands(sizes, items);
            int bins = TestPackings.fewestBins(items, capacity);
            Question question = new Question(
                    new Sizes(demands),
                    sizes,
                    capacity,
                    bins * capacity - Arrays.stream(items).sum(),
                    Budget.unlimited());
            KnapsackItems node = new KnapsackItems(question.groups(), sizes, capacity, 1, new long[sizes.length]);

            FullBins.list(
                            new KnapsackSearch(question, node, new KnapsackTable(), true),
                            node,
                            Arrays.stream(demands).asLongStream().toArray(),
                            100_000)
                    .ifPresent(list -> {
                        shortened[0]++;
                        SetProblem listed =
                                SetProblem.covering(sizes.length, Costs.UNIT, List.of(Subproblem.listed(list)));
                        assertThat(BranchAndPrice.builder()
                                        .build()
                                        .solve(listed.withDemands(demands))
                                        .cost())
                                .isEqualTo(bins);
                    });
        });
        assertThat(shortened[0]).isPositive();
    }
}

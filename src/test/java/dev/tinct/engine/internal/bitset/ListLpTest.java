package dev.tinct.engine.internal.bitset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.lp.TrialTableau;
import dev.tinct.engine.internal.tree.Pair;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.engine.internal.tree.Weighting;
import dev.tinct.ortools.GlopProgram;
import dev.tinct.testing.Partitions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ListLpTest {
    @Property(tries = 100, seed = "1")
    void theWarmSimplexAgreesWithGlopAlongAPathOfDecisions(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int rows = random.nextInt(10, 70);
        ListLp lp = ListLp.cold(randomList(rows, 6 * rows, random), new Grouping(rows, List.of()), rows);
        List<PairDecision> path = new ArrayList<>();
        for (int depth = 0; depth < 6; depth++) {
            DualSimplex.Status status = lp.simplex().solve(lp.limit(), 10_000, Budget.unlimited());
            GlopProgram.Optimum expected = glop(lp);
            assertThat(status)
                    .isEqualTo(expected == null ? DualSimplex.Status.ABOVE_LIMIT : DualSimplex.Status.OPTIMAL);
            if (expected == null) {
                return;
            }
            assertThat(lp.simplex().objective()).isCloseTo(expected.objective(), within(1e-3));
            int[] pair = random.ints(0, lp.groups().count())
                    .distinct()
                    .limit(2)
                    .map(lp.groups()::leader)
                    .toArray();
            PairDecision decision = new PairDecision(pair[0], pair[1], random.nextBoolean());
            path.add(decision);
            lp = lp.with(lp.list().select(set -> true)).decide(decision, new Grouping(rows, path));
        }
    }

    @Property(tries = 100, seed = "4")
    void aStartAtAnyFeasibleDualsEndsAtTheOptimum(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int rows = random.nextInt(10, 70);
        SetList list = randomList(rows, 6 * rows, random);
        long[] weights = random.longs(rows, 0, 100).toArray();
        long heaviest = Arrays.stream(list.weights(new Weighting(weights, List.of())))
                .max()
                .orElseThrow();
        ListLp lp = ListLp.at(list, new Grouping(rows, List.of()), rows, weights, heaviest);
        assertThat(lp.simplex().solve(lp.limit(), 10_000, Budget.unlimited())).isEqualTo(DualSimplex.Status.OPTIMAL);
        assertThat(lp.simplex().objective()).isCloseTo(glop(lp).objective(), within(1e-3));
    }

    @Property(tries = 100, seed = "2")
    void cutsNeverLiftTheIntegerBoundAboveTheLeastCover(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int rows = random.nextInt(7, 12);
        SetList list = randomList(rows, rows + 3, random);
        double least = Partitions.cheapest(
                rows,
                0,
                rows,
                part -> IntStream.range(0, list.size())
                                .anyMatch(set -> Arrays.stream(part).allMatch(row -> list.holds(set, row)))
                        ? 1
                        : Double.POSITIVE_INFINITY);
        ListLp lp = ListLp.cold(list, new Grouping(rows, List.of()), rows);
        for (int round = 0; round < 4; round++) {
            lp.simplex().solve(lp.limit(), 10_000, Budget.unlimited());
            Weighting weighting = lp.weighting();
            double bound = (double) weighting.total()
                    / Arrays.stream(list.weights(weighting)).max().orElseThrow();
            assertThat(bound).isCloseTo(lp.simplex().objective(), within(1e-3)).isLessThanOrEqualTo(least);
            lp = lp.withCuts(OddCuts.separate(lp.groups(), lp.support()));
        }
    }

    @Property(tries = 60, seed = "3")
    void aTrialOnAllColumnsGainsWhatTheChildDoes(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int rows = random.nextInt(10, 30);
        ListLp lp = ListLp.cold(randomList(rows, 4 * rows, random), new Grouping(rows, List.of()), rows);
        lp.simplex().solve(lp.limit(), 10_000, Budget.unlimited());
        TrialTableau tableau = new TrialTableau(lp.simplex(), lp.list().size(), 200, Budget.unlimited());
        ListLp.Support support = lp.support();
        new PairCoverage(lp.groups(), support.sets(), support.values())
                .fractional(new double[rows]).stream().limit(4).forEach(candidate -> {
                    Pair pair = candidate.key();
                    IntUnaryOperator both = set ->
                            lp.list().holds(set, pair.first()) && lp.list().holds(set, pair.second()) ? 1 : 0;
                    for (boolean together : new boolean[] {false, true}) {
                        PairDecision decision = pair.decide(together);
                        DualSimplex child = lp.decide(decision, new Grouping(rows, List.of(decision)))
                                .simplex();
                        child.solve(lp.limit(), 10_000, Budget.unlimited());
                        assertThat(tableau.gain(both, together, together ? 1 : 0, lp.gap(), 200, Budget.unlimited()))
                                .isCloseTo(child.objective() - lp.simplex().objective(), within(5e-3));
                    }
                });
    }

    private static SetList randomList(int rows, int size, SplittableRandom random) {
        List<Column> columns = new ArrayList<>();
        IntStream.range(0, rows).forEach(row -> columns.add(Column.of(1, row)));
        for (int i = 0; i < size; i++) {
            columns.add(
                    Column.of(1, random.ints(2 + rows / 6, 0, rows).distinct().toArray()));
        }
        return SetList.of(columns, new long[rows], 0);
    }

    private static GlopProgram.Optimum glop(ListLp lp) {
        try (GlopProgram program = new GlopProgram()) {
            Grouping groups = lp.groups();
            IntStream.range(0, groups.count()).forEach(group -> program.addRow(1, Double.POSITIVE_INFINITY));
            for (int set = 0; set < lp.list().size(); set++) {
                int[] held = Arrays.stream(lp.list().rows(set))
                        .map(groups::groupOf)
                        .distinct()
                        .toArray();
                program.setColumn(
                        set, held, Arrays.stream(held).mapToDouble(row -> 1).toArray(), true);
                program.setCost(set, 1);
            }
            return program.solve(Budget.unlimited());
        }
    }
}

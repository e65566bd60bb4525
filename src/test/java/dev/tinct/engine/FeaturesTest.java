package dev.tinct.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tinct.engine.Result.Status;
import dev.tinct.engine.SmallProblem.Feature;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every feature against brute force, alone and in random company. {@code -Dtinct.tries=N} tries more. */
class FeaturesTest {
    private static final int TRIES = Integer.getInteger("tinct.tries", 24);

    @ParameterizedTest
    @EnumSource
    void aFeatureAgreesWithBruteForce(Feature feature) {
        for (int seed = 0; seed < TRIES; seed++) {
            check(feature, seed);
        }
    }

    /** Here a group and the free copies of its row make a column that holds more than the row demands. */
    @Test
    void aColumnAboveADemandStaysInTheLp() {
        check(Feature.COUNTS, 493);
    }

    private static void check(Feature feature, int seed) {
        SplittableRandom random =
                new SplittableRandom(1000L * seed + feature.name().length());
        Set<Feature> features = Feature.draw(random, 4);
        features.add(feature);
        check(
                SmallProblem.random(random, features, List.of(Costs.values()).get(seed % 3), 1),
                random,
                features + " " + seed);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-2, 1e3, 1e6, 1e8, 1e9, 5e10})
    void theScaleOfTheCostsDoesNotMatter(double unit) {
        for (int seed = 0; seed < TRIES / 2; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Set<Feature> features = Feature.draw(random, 4);
            Costs costs = unit < 1 || seed % 2 == 0 ? Costs.REAL : Costs.INTEGER;
            check(SmallProblem.random(random, features, costs, unit), random, features + " " + seed);
        }
    }

    private static void check(SmallProblem small, SplittableRandom random, String name) {
        double optimum = small.optimum();
        for (Way way : Way.values()) {
            if (!way.suits(small)) {
                continue;
            }
            SetProblem problem = way.state(small, true, random);
            Result result = BranchAndPrice.builder()
                    .nodeLimit(2_000)
                    .threads(way == Way.SPLIT || random.nextInt(8) == 0 ? 2 : 1)
                    .build()
                    .solve(problem);
            String about = name + " " + way + " " + result;

            assertThat(result.status())
                    .as(about)
                    .isEqualTo(Double.isInfinite(optimum) ? Status.INFEASIBLE : Status.OPTIMAL);
            if (result.isOptimal()) {
                double tolerance = small.costs() == Costs.REAL ? 1e-6 * Math.max(1, Math.abs(optimum)) : 0;
                assertThat(result.cost()).as(about).isCloseTo(optimum, within(tolerance));
                assertThat(result.lowerBound()).as(about).isLessThanOrEqualTo(optimum + tolerance * 1e-6);
                assertThat(small.isMetBy(small.totals(result.solution())))
                        .as(about)
                        .isTrue();
                assertThat(small.allColumns()).as(about).containsAll(result.solution());
            }
        }
    }
}

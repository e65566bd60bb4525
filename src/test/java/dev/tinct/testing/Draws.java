package dev.tinct.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameter;
import dev.tinct.control.Parameters;
import dev.tinct.control.SearchStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;

/**
 * Draws the parameters of property tests, and counts the techniques that they reach.
 *
 * <p>{@code -Dtinct.soak=SECONDS} makes each test go on for so long with fresh seeds, and {@code -Dtinct.seed=N}
 * repeats the one that failed.
 */
public final class Draws {
    private static final long SOAK_SECONDS = Long.getLong("tinct.soak", 0);
    private static final Long ONLY_SEED = Long.getLong("tinct.seed");

    /** Values so low that small cases reach every technique, and the usual ones. */
    private static final Map<String, List<?>> VALUES = new TreeMap<>(Map.ofEntries(
            Map.entry("lp.solver", List.of("auto", "auto", "simplex", "simplex", "glop")),
            Map.entry("lp.simplex-max-rows", List.of(6, 4_000, 4_000, 4_000)),
            Map.entry("lp.sparse-min-rows", List.of(0, 8, 250)),
            Map.entry("master.columns-per-row", List.of(1, 3)),
            Map.entry("master.spare-columns", List.of(0, 100)),
            Map.entry("pricing.split-start", List.of(0, 150)),
            Map.entry("root.warm-up-min-rows", List.of(0, 60)),
            Map.entry("root.warm-up-nodes", List.of(0, 12)),
            Map.entry("lp.glop-max-rows", List.of(0, 400, 400)),
            Map.entry("root.ladder-start", List.of(0, 0, 2_000)),
            Map.entry("root.ladder-first-rows", List.of(3, 10, 100)),
            Map.entry("list.max-columns", List.of(5, 30, 200, 60_000)),
            Map.entry("list.max-rows", List.of(12, 700, 700)),
            Map.entry("tree.order", List.of("best-bound", "best-bound", "depth-first", "breadth-first")),
            Map.entry("tree.crowded-nodes", List.of(0, 3, 20_000)),
            Map.entry("primal.early-dive-start", List.of(1, 500)),
            Map.entry("mwis.clique-lp-min-set", List.of(0, 4, 34)),
            Map.entry("mwis.patience", List.of(0, 0, 1, 100)),
            Map.entry("portfolio.small-max-vertices", List.of(0, 200)),
            Map.entry("portfolio.large-min-vertices", List.of(0, 1_000))));

    private final Map<String, Long> reached = new TreeMap<>();

    /** One case of a property. */
    public interface Case {
        void check(SplittableRandom random) throws Exception;
    }

    /** Checks so many cases, or in a soak as many as there is time for. */
    public static void forSeeds(String name, int count, Case property) {
        long first = ONLY_SEED != null ? ONLY_SEED : SOAK_SECONDS > 0 ? System.nanoTime() : 0;
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(SOAK_SECONDS);
        long seed = first;
        for (; seed < first + (ONLY_SEED != null ? 1 : count) || System.nanoTime() < end; seed++) {
            long start = System.nanoTime();
            try {
                property.check(new SplittableRandom(seed));
                if (SOAK_SECONDS > 0 && System.nanoTime() - start > TimeUnit.SECONDS.toNanos(20)) {
                    System.out.println(name + " is slow with -Dtinct.seed=" + seed);
                }
            } catch (Exception | AssertionError e) {
                throw new AssertionError(name + " fails with -Dtinct.seed=" + seed, e);
            }
        }
        if (SOAK_SECONDS > 0) {
            System.out.println(name + ": " + (seed - first) + " cases from seed " + first);
        }
    }

    public static List<String> switches(String prefixes) {
        return Parameters.all().stream()
                .filter(parameter -> parameter.defaultValue() instanceof Boolean)
                .map(Parameter::name)
                .filter(name -> name.matches("(" + prefixes + ").*"))
                .toList();
    }

    /** Draws the sizes and choices, and leaves every switch on. */
    public static Parameters sizes(SplittableRandom random) {
        Parameters parameters = Parameters.defaults();
        for (Map.Entry<String, List<?>> values : VALUES.entrySet()) {
            parameters = parameters.with(
                    values.getKey(),
                    values.getValue().get(random.nextInt(values.getValue().size())));
        }
        return parameters;
    }

    /** Draws the sizes, and turns off few, some or most of the switches. */
    public static Parameters parameters(SplittableRandom random) {
        Parameters parameters = sizes(random);
        double off = new double[] {0.05, 0.25, 0.25, 0.7}[random.nextInt(4)];
        for (String name : switches("")) {
            parameters = parameters.with(name, random.nextDouble() >= off);
        }
        return parameters;
    }

    /** Returns a budget that ends after a random amount of work, of any order of magnitude up to a limit. */
    public static Budget stop(SplittableRandom random, long most) {
        return Budget.unlimited().withWorkLimit((long) Math.pow((double) most, random.nextDouble(0.5, 1)));
    }

    /** Takes the statistics of a run, in which no technique that was off may have run. */
    public void note(Parameters parameters, SearchStatistics statistics) {
        statistics.techniques().forEach((name, uses) -> {
            assertThat(parameters.get(name)).as(name + " ran").isEqualTo(true);
            reached.merge(name, 1L, Long::sum);
        });
    }

    public boolean hasReached(String technique) {
        return reached.containsKey(technique);
    }

    /** Asserts that each of these techniques ran in some case, unless one case alone was repeated. */
    public void assertReached(List<String> techniques) {
        if (ONLY_SEED == null) {
            assertThat(reached).containsKeys(techniques.toArray(String[]::new));
        }
    }
}

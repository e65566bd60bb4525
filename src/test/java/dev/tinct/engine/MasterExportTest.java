package dev.tinct.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tinct.control.Parameters;
import dev.tinct.engine.SmallProblem.Feature;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MasterExportTest {
    @TempDir
    Path folder;

    @Test
    void glpkFindsTheValueOfTheRelaxationAndTheDualsProveIt() throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, "glpsol"))),
                "needs glpsol");
        Set<String> binding = new HashSet<>();
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Set<Feature> features = EnumSet.noneOf(Feature.class);
            Arrays.stream(Feature.values())
                    .filter(any -> random.nextInt(5) < (any == Feature.COVERING ? 1 : 3))
                    .forEach(features::add);
            SmallProblem small = SmallProblem.random(random, features, seed % 3 == 0 ? Costs.REAL : Costs.INTEGER, 1);
            Way way = seed % 2 == 0 ? Way.LISTED : Way.PRICED;
            Relaxation lp = BranchAndPrice.builder().build().relax(way.state(small, true, random));
            if (lp.isOptimal()) {
                StringBuilder text = new StringBuilder();
                lp.writeLp(text);
                assertThat(glpk("--lp", text)).as("%s", text).isCloseTo(lp.value(), within(1e-4));
                text.setLength(0);
                lp.writeMps(text);
                assertThat(glpk("--freemps", text)).as("%s", text).isCloseTo(lp.value(), within(1e-4));
                checkReducedCosts(small, lp);
                binding.add(lp.totalSetCountDual() != 0 ? "total" : "");
                binding.add(lp.setCountDuals().stream().skip(1).anyMatch(dual -> dual != 0) ? "count" : "");
                binding.add(lp.constraintDuals().stream().skip(1).anyMatch(dual -> dual != 0) ? "constraint" : "");
            }
        }
        assertThat(binding).contains("total", "count", "constraint");
    }

    private static void checkReducedCosts(SmallProblem small, Relaxation lp) {
        assertThat(lp.allColumns()).containsAll(lp.columns()).doesNotHaveDuplicates();
        for (Column column : lp.allColumns()) {
            double weight = lp.setCountDuals().get(column.subproblem()) + lp.totalSetCountDual();
            for (int row : column.rows()) {
                weight += column.count(row) * lp.duals().get(row);
            }
            for (int c = 0; c < small.constraints().size(); c++) {
                weight += small.constraints().get(c).quantity().of(column)
                        * lp.constraintDuals().get(c);
            }
            assertThat(column.cost() - weight)
                    .isBetween(-1e-4, lp.columns().contains(column) ? 1e-4 : Double.MAX_VALUE);
        }
    }

    private double glpk(String format, CharSequence model) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("master"), model);
        Path solution = folder.resolve("solution");
        Files.deleteIfExists(solution);
        new ProcessBuilder("glpsol", format, file.toString(), "-w", solution.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
        String status = Files.readAllLines(solution).stream()
                .filter(line -> line.startsWith("s bas"))
                .findFirst()
                .orElseThrow();
        assertThat(status).contains(" f f ");
        return Double.parseDouble(status.substring(status.lastIndexOf(' ') + 1));
    }

    @Test
    void noGeneratedColumnIsLost() {
        long[] sizes = new SplittableRandom(1).longs(60, 100, 400).toArray();
        Set<Column> given = new HashSet<>();
        KnapsackPricer knapsack = new KnapsackPricer(sizes, 1_000, 1);
        Pricer pricer = question -> {
            Pricing pricing = knapsack.price(question);
            given.addAll(pricing.columns());
            return pricing;
        };
        AtomicLong held = new AtomicLong();
        Relaxation lp = BranchAndPrice.builder()
                .parameters(
                        Parameters.defaults().with("master.spare-columns", "0").with("master.columns-per-row", "1"))
                .listener(progress -> held.set(progress.columns()))
                .build()
                .relax(SetProblem.covering(sizes.length, Costs.UNIT, () -> pricer));
        assertThat(lp.allColumns()).containsAll(given);
        assertThat(held.get()).isPositive().isLessThan(given.size());
    }
}

package dev.tinct.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.engine.Result.Status;
import dev.tinct.engine.SmallProblem.Feature;
import dev.tinct.engine.SmallProblem.Tag;
import dev.tinct.engine.internal.model.GroupUse;
import dev.tinct.engine.internal.state.EngineParts;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.engine.internal.tree.NodeDecision;
import dev.tinct.engine.internal.tree.TotalDecision;
import dev.tinct.engine.internal.tree.Tree;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A problem that is stopped again and again ends as brute force does. {@code -Dtinct.tries=N} tries more. */
class ResumedProblemTest {
    private static final int TRIES = Integer.getInteger("tinct.tries", 20);
    private static final int MOST_RUNS = 3_000;

    private static final ValueCodec<Tag> TAGS = new ValueCodec<>() {
        @Override
        public void write(Tag tag, DataOutput out) throws IOException {
            out.writeInt(tag.digit());
            out.writeInt(tag.factor());
        }

        @Override
        public Tag read(DataInput in) throws IOException {
            return new Tag(in.readInt(), in.readInt());
        }
    };

    /** Without these, a small problem needs a tree. */
    private static final Parameters BARE = Parameters.preset("textbook")
            .with("lp.solver", "simplex")
            .with("list.enumeration", true)
            .with("list.split-by-cost", true)
            .with("list.fixing", true);

    @TempDir
    Path folder;

    /** The kinds of node that a run has taken over from the one before. */
    private final Set<String> resumed = ConcurrentHashMap.newKeySet();

    @Test
    void everyFeatureInEveryWayEndsWithTheOptimum() {
        for (int seed = 0; seed < TRIES; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Set<Feature> features = Feature.draw(random, 3);
            SmallProblem small = seed % 5 == 0
                    ? triangles(random, seed % 20 == 10 ? 3 : 1)
                    : SmallProblem.random(
                            random, features, List.of(Costs.values()).get(seed % 3), 1);
            double optimum = small.optimum();
            for (Way way : Way.values()) {
                if (way.suits(small)) {
                    finish(small, way.state(small, true, random), optimum, random, seed + "-" + way);
                }
            }
        }
        assertThat(resumed)
                .contains(
                        "list",
                        "ceiling",
                        "PairDecision",
                        "GroupUse",
                        "merger",
                        "SetCount",
                        "Paired",
                        "Placed",
                        "Uses",
                        "Tag");
    }

    /** Two triangles whose rows would rather pair among themselves, which takes Ryan-Foster branching. */
    private static SmallProblem triangles(SplittableRandom random, int demand) {
        int[] demands = {demand, demand, demand, 1, 1, 1};
        List<Column> columns = new ArrayList<>();
        for (int u = 0; u < demands.length; u++) {
            for (int v = 0; v < u; v++) {
                columns.add(Column.of(random.nextInt(10) + (u / 3 == v / 3 ? 1 : 30), u, v)
                        .withValue(0));
            }
        }
        int[] any = {0, Integer.MAX_VALUE};
        return new SmallProblem(demands, demands, false, Costs.INTEGER, columns, new int[][] {any}, any, List.of());
    }

    private void finish(SmallProblem small, SetProblem problem, double optimum, SplittableRandom random, String name) {
        double tolerance =
                small.costs() == Costs.REAL && Double.isFinite(optimum) ? 1e-6 * Math.max(1, Math.abs(optimum)) : 0;
        boolean byWork = random.nextInt(3) == 0;
        Parameters parameters = random.nextInt(4) == 0 ? Parameters.defaults() : BARE;
        Result last = null;
        for (int run = 1; last == null || (last.lowerBound() < last.cost() && !last.isOptimal()); run++) {
            assertThat(run).as(name).isLessThan(MOST_RUNS);
            Result result = solver(small, name)
                    .parameters(parameters)
                    .nodeLimit(byWork ? Long.MAX_VALUE : 1 + run / 8)
                    .threads(random.nextInt(6) == 0 ? 2 : 1)
                    .build()
                    .solve(problem, Budget.unlimited().withWorkLimit(byWork ? 100_000L * run * run : Long.MAX_VALUE));
            assertThat(result.lowerBound()).as(name).isLessThanOrEqualTo(optimum + 1e-6 * tolerance);
            if (last != null) {
                assertThat(result.lowerBound()).as(name).isGreaterThanOrEqualTo(last.lowerBound());
                assertThat(result.cost()).as(name).isLessThanOrEqualTo(last.cost());
            }
            last = result;
        }
        Result again = solver(small, name).build().solve(problem);
        assertThat(again.nodes()).as(name).isZero();
        assertThat(again.status()).as(name).isEqualTo(Double.isInfinite(optimum) ? Status.INFEASIBLE : Status.OPTIMAL);
        if (again.isOptimal()) {
            assertThat(again.cost()).as(name).isCloseTo(optimum, within(tolerance));
            assertThat(small.isMetBy(small.totals(again.solution()))).as(name).isTrue();
            assertThat(small.allColumns()).as(name).containsAll(again.solution());
        }
    }

    private BranchAndPrice.Builder solver(SmallProblem small, String name) {
        AtomicInteger done = new AtomicInteger();
        EngineParts usual = EngineParts.DEFAULT;
        Tree.Recorder first = (node, outcome) -> {
            if (done.getAndIncrement() == 0) {
                note(node, small.max().length);
            }
        };
        return BranchAndPrice.builder()
                .parts(new EngineParts(usual.branchingRules(), null, null, usual.lpSolvers(), first))
                .checkpoint(folder.resolve(name), name)
                .codec(Tag.class, TAGS)
                .codec(Way.Uses.class, uses(small.allColumns()));
    }

    private void note(Node node, int rows) {
        resumed.add(node.list() != null && node.depth() > 0 ? "list" : "priced");
        resumed.add(Double.isFinite(node.ceiling()) ? "ceiling" : "whole");
        for (NodeDecision decision : node.decisions()) {
            Object about =
                    decision instanceof TotalDecision total ? total.constraint().quantity() : decision;
            resumed.add(
                    about instanceof GroupUse use && use.group().id() >= rows
                            ? "merger"
                            : about.getClass().getSimpleName());
        }
    }

    private static ValueCodec<Way.Uses> uses(List<Column> columns) {
        return new ValueCodec<>() {
            @Override
            public void write(Way.Uses uses, DataOutput out) throws IOException {
                out.writeInt(columns.indexOf(uses.column()));
            }

            @Override
            public Way.Uses read(DataInput in) throws IOException {
                return new Way.Uses(columns.get(in.readInt()));
            }
        };
    }

    /** No run has the work for the root, and yet they solve it together. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLongRootGoesOnWhereItWas(boolean warmsUp) {
        long[] sizes = new SplittableRandom(1).longs(80, 100, 400).toArray();
        SetProblem problem = SetProblem.covering(sizes.length, Costs.UNIT, () -> new KnapsackPricer(sizes, 1_000, 1));
        Parameters parameters = BARE.with("root.warm-up", warmsUp).with("root.warm-up-min-rows", "1");
        BranchAndPrice.Builder solver =
                BranchAndPrice.builder().parameters(parameters).nodeLimit(1);

        double bound = solver.build().solve(problem).lowerBound();
        long enough = LongStream.iterate(100_000, limit -> limit + limit / 4)
                .filter(limit -> solver.build()
                                .solve(problem, Budget.unlimited().withWorkLimit(limit))
                                .lowerBound()
                        >= bound)
                .findFirst()
                .orElseThrow();
        long work = enough / 3;
        assertThat(solver.build()
                        .solve(problem, Budget.unlimited().withWorkLimit(work))
                        .lowerBound())
                .isLessThan(bound);

        BranchAndPrice saving = solver.checkpoint(folder, "bins").build();
        assertThat(IntStream.range(0, 25)
                        .anyMatch(
                                run -> saving.solve(problem, Budget.unlimited().withWorkLimit(work))
                                                .lowerBound()
                                        >= bound))
                .isTrue();
    }
}

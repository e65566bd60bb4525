package examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import dev.tinct.engine.ListPricer;
import dev.tinct.engine.Result;
import dev.tinct.graph.Graph;
import dev.tinct.testing.Partitions;
import dev.tinct.testing.TestGraphs;
import examples.VehicleRouting.Stop;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ExamplesTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @Property(tries = 60, seed = "1")
    void binPackingAndCuttingStockAgreeWithBruteForce(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        long[] sizes = random.longs(random.nextInt(11), 3, 13).toArray();
        int[] widths =
                Arrays.stream(sizes).mapToInt(Math::toIntExact).distinct().toArray();
        int[] demands = Arrays.stream(widths)
                .map(width ->
                        (int) Arrays.stream(sizes).filter(size -> size == width).count())
                .toArray();
        double optimum = Partitions.cheapest(
                sizes.length,
                0,
                sizes.length,
                items -> Arrays.stream(items).mapToLong(item -> sizes[item]).sum() <= 20 ? 1 : NONE);

        assertOptimum(BinPacking.solve(sizes, 20, Budget.unlimited()), optimum);
        assertOptimum(
                BinPacking.solve(
                        Arrays.stream(sizes).map(size -> size * 1_000_003).toArray(), 20_000_060, Budget.unlimited()),
                optimum);
        assertOptimum(CuttingStock.solve(widths, demands, 20, Budget.unlimited()), optimum);
    }

    @Example
    void anItemLargerThanABinIsInfeasible() {
        assertOptimum(BinPacking.solve(new long[] {3, 30, 4}, 20, Budget.unlimited()), NONE);
    }

    @Property(tries = 60, seed = "2")
    void maxColoringAgreesWithBruteForce(@ForAll long seed) {
        Graph graph = TestGraphs.small(11, seed);
        long[] costs =
                new SplittableRandom(seed).longs(graph.vertexCount(), 0, 12).toArray();
        ToDoubleFunction<int[]> cost = set -> graph.induced(set).edgeCount() > 0
                ? NONE
                : Arrays.stream(set).mapToDouble(v -> (double) costs[v]).max().orElseThrow();

        assertPartition(MaxColoring.solve(graph, costs, Budget.unlimited()), costs.length, costs.length, cost);
    }

    @Property(tries = 60, seed = "3")
    void assignmentAgreesWithBruteForce(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[][] costs =
                Stream.generate(() -> random.ints(7, 1, 30).toArray()).limit(3).toArray(int[][]::new);
        int[][] uses =
                Stream.generate(() -> random.ints(7, 1, 10).toArray()).limit(3).toArray(int[][]::new);
        int[] capacities = random.ints(3, 5, 15).toArray();

        assertOptimum(
                Assignment.solve(costs, uses, capacities, Budget.unlimited()),
                assign(0, costs, uses, capacities.clone()));
    }

    private static double assign(int job, int[][] costs, int[][] uses, int[] room) {
        double best = job == costs[0].length ? 0 : NONE;
        for (int k = 0; k < room.length && job < costs[0].length; k++) {
            room[k] -= uses[k][job];
            best = Math.min(best, room[k] < 0 ? NONE : costs[k][job] + assign(job + 1, costs, uses, room));
            room[k] += uses[k][job];
        }
        return best;
    }

    @Property(tries = 40, seed = "4")
    void routingAgreesWithBruteForce(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Stop[] stops = new Stop[11];
        Arrays.setAll(stops, i -> {
            int ready = random.nextInt(800);
            return i == 0
                    ? new Stop(10, 10, 0, 0, 1_800, 0)
                    : new Stop(
                            random.nextInt(20),
                            random.nextInt(20),
                            random.nextInt(2, 6),
                            ready,
                            ready + random.nextInt(150, 900),
                            50);
        });
        int vehicles = random.nextInt(3, 7);
        ToDoubleFunction<int[]> cost =
                set -> Arrays.stream(set).map(row -> stops[row + 1].demand()).sum() > 14
                        ? NONE
                        : tour(
                                stops,
                                stops[0],
                                0,
                                Arrays.stream(set).mapToObj(row -> row + 1).toList());

        assertPartition(
                VehicleRouting.solve(stops, vehicles, 14, Budget.unlimited()), stops.length - 1, vehicles, cost);
    }

    private static double tour(Stop[] stops, Stop at, int time, List<Integer> left) {
        double best = NONE;
        for (int next : left.isEmpty() ? List.of(0) : left) {
            Stop to = stops[next];
            int distance = (int) (10 * Math.hypot(at.x() - to.x(), at.y() - to.y()) + 1e-9);
            int start = Math.max(to.ready(), time + at.service() + distance);
            if (start <= to.due()) {
                best = Math.min(
                        best,
                        distance
                                + (next == 0
                                        ? 0
                                        : tour(
                                                stops,
                                                to,
                                                start,
                                                left.stream()
                                                        .filter(other -> other != next)
                                                        .toList())));
            }
        }
        return best;
    }

    @Property(tries = 40, seed = "5")
    void crewSchedulingAgreesWithBruteForce(@ForAll long seed) {
        ListPricer rotations = ListPricer.random(9, Costs.INTEGER, new SplittableRandom(seed));

        assertPartition(
                CrewScheduling.solve(9, rotations.columns(), Budget.unlimited(), progress -> {}),
                9,
                9,
                rotations::cost);
    }

    @Property(tries = 40, seed = "6")
    void kidneyExchangeAgreesWithBruteForce(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        BitSet[] gives = new BitSet[9];
        Arrays.setAll(gives, u -> BitSet.valueOf(new long[] {random.nextInt(512) & random.nextLong()}));

        assertOptimum(KidneyExchange.solve(gives, Budget.unlimited()), -mostMatched(gives, 511));
    }

    private static int mostMatched(BitSet[] gives, int free) {
        if (free == 0) {
            return 0;
        }
        int u = Integer.numberOfTrailingZeros(free);
        int rest = free - (1 << u);
        int most = mostMatched(gives, rest);
        for (int v : gives[u].stream().filter(pair -> (rest >> pair & 1) == 1).toArray()) {
            int left = rest - (1 << v);
            most = Math.max(most, gives[v].get(u) ? 2 + mostMatched(gives, left) : 0);
            for (int w : gives[v].stream()
                    .filter(pair -> (left >> pair & 1) == 1 && gives[pair].get(u))
                    .toArray()) {
                most = Math.max(most, 3 + mostMatched(gives, left - (1 << w)));
            }
        }
        return most;
    }

    @Example
    void anotherLayoutIsReadRightlyOrRefused() throws IOException {
        String problem = "2 3\n4 9 6\n7 3 8\n2 2 2\n2 2 2\n4 4\n";
        String depot = "T1\n3 20\n0 0.00 0.00 0.00 0.00 500.00 0.00\n";

        assertThat(run(Assignment::main, "2\n" + problem + problem)).containsSubsequence("cost=13 ", "cost=13 ");
        assertThat(run(VehicleRouting::main, depot + "1 30.0 40.0 5 0 400 1\n")).contains("cost=1000 ");
        assertThatThrownBy(() -> run(VehicleRouting::main, depot + "1 30.5 40 5 0 400 1\n"))
                .hasMessageContaining("30.5");
        assertThatThrownBy(() -> run(BinPacking::main, "3\n10\n6 2\n5 2\n4 3\n"))
                .hasMessageContaining("CuttingStock");
        assertThatThrownBy(() -> run(CuttingStock::main, "4\n10\n6\n6\n5\n5\n")).hasMessageContaining("BinPacking");
    }

    private interface Program {
        void run(String[] arguments) throws IOException;
    }

    @Example
    void eachProgramReadsItsFileAndEndsWithItsVerdict() throws IOException {
        assertThat(run(BinPacking::main, "3\n1\n0.5\n0.75\n0.50\n"))
                .contains("bin [0.75]", "status=OPTIMAL cost=2 bound=2 seconds=");
        assertThat(run(BinPacking::main, "2\n a_0\n10 2 1\n4\n6\n a_1\n100.0 2 2\n36.6\n63.5\n"))
                .containsSubsequence("a_0", "cost=1 bound=1", "a_1", "cost=2 bound=2");
        assertThat(run(CuttingStock::main, "1\n10\n3 3000\n"))
                .contains("1000 rolls: [3 x 3]", "status=OPTIMAL cost=1000 ");
        assertThat(run(Assignment::main, "2 2\n1 2\n9 3\n5 5\n5 5\n5 5\n"))
                .contains("machine 2: jobs [2]", "status=OPTIMAL cost=4 ");
        assertThat(run(CrewScheduling::main, "2 3\n5 2 1 2\n2 1 1\n2 1 2\n"))
                .contains("rotation 3: flights [2]", "status=OPTIMAL cost=4 ");
        assertThat(run(
                        VehicleRouting::main,
                        "T1\nNUMBER CAPACITY\n2 9\nCUST NO.\n0 0 0 0 0 99 0\n1 3 4 1 20 30 1\n2 0 4 1 0 9 1\n"))
                .contains("route [0, 2, 1, 0]", "status=OPTIMAL cost=120 ");
        assertThat(run(MaxColoring::main, "p edge 3 1\ne 1 2\nn 1 5\nn 2 3\nn 3 4\n"))
                .contains("status=OPTIMAL cost=8 ")
                .doesNotContain("plain coloring");
        assertThat(run(MaxColoring::main, "p edge 2 1\ne 1 2\n")).contains("plain coloring");
        assertThat(run(SelectiveColoring::main, "5\n4\n2\n0 2\n0 3\n1 2\n1 4\n0 1\n2 3\n"))
                .contains("color [1, 3]", "status=OPTIMAL cost=1 ");
        assertThat(run(OwnPricer::main, "")).contains("taxi [5, 6, 7]", "status=OPTIMAL cost=41");
        assertThat(run(KidneyExchange::main, "4\n0 2\n2 1\n1 0\n2 3\n3 2\n"))
                .contains("cycle [0, 2, 1]", "status=OPTIMAL cost=-3 ");
    }

    private static String run(Program program, String input) throws IOException {
        Path file = Files.writeString(Files.createTempFile("example", ".txt"), input);
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try (PrintStream both = new PrintStream(text, true, StandardCharsets.UTF_8)) {
            System.setOut(both);
            System.setErr(both);
            program.run(new String[] {file.toString(), "60"});
        } finally {
            System.setOut(out);
            System.setErr(err);
            Files.delete(file);
        }
        return text.toString(StandardCharsets.UTF_8);
    }

    @Example
    void theExamplesUseOnlyTheOfferedApi() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackages("dev.tinct..internal..", "dev.tinct.ortools..")
                .check(new ClassFileImporter().importPackages("examples"));
    }

    private static void assertOptimum(Result result, double optimum) {
        assertThat(result.status()).isEqualTo(optimum == NONE ? Result.Status.INFEASIBLE : Result.Status.OPTIMAL);
        assertThat(result.cost()).isEqualTo(optimum);
    }

    private static void assertPartition(Result result, int rows, int mostSets, ToDoubleFunction<int[]> cost) {
        assertOptimum(result, Partitions.cheapest(rows, 0, mostSets, cost));
        if (result.isOptimal()) {
            Partitions.assertPartition(rows, result.solution());
            assertThat(result.solution().stream()
                            .map(Column::rows)
                            .mapToDouble(cost)
                            .sum())
                    .isEqualTo(result.cost());
        }
    }
}

package dev.tinct.engine;

import dev.tinct.testing.TestGraphs;
import examples.Assignment;
import examples.VehicleRouting;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads the public problems of the folder TINCT_SUITE, whose {@code index.csv} gives the set, file and optimum of each.
 */
public final class SuiteProblems {
    private SuiteProblems() {}

    /** A problem with its published optimum, and with duals to offer if its example offers any. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Instance(SetProblem problem, double optimum, double[] duals) {
        public Hints hints() {
            return duals.length == 0 ? new Hints() : new Hints().offerDuals(duals);
        }
    }

    /** Returns the names, as set/file, that match a pattern. */
    static List<String> names(String pattern) throws IOException {
        return index().filter(row -> row[0].matches("packing|cutting|assignment|routing|crews"))
                .map(row -> row[0] + "/" + row[1])
                .filter(name -> name.matches(pattern))
                .toList();
    }

    private static Stream<String[]> index() throws IOException {
        return Files.readAllLines(TestGraphs.folder("TINCT_SUITE").resolve("index.csv")).stream()
                .map(line -> line.split(",", -1));
    }

    public static Instance read(String name) throws IOException {
        double optimum = index().filter(row -> name.equals(row[0] + "/" + row[1]))
                .mapToDouble(row -> Double.parseDouble(row[4]))
                .findFirst()
                .orElseThrow();
        String text = Files.readString(TestGraphs.folder("TINCT_SUITE").resolve(name));
        PrimitiveIterator.OfInt in = Pattern.compile("\\s+")
                .splitAsStream(text)
                .filter(word -> word.matches("-?\\d+"))
                .mapToInt(Integer::parseInt)
                .iterator();
        return switch (name.substring(0, name.indexOf('/'))) {
            case "packing", "large-packing" -> cutting(in, false, optimum);
            case "cutting" -> cutting(in, true, optimum);
            case "assignment", "large-assignment" -> new Instance(assignment(in), optimum, new double[0]);
            case "crews" -> new Instance(crews(in), optimum, new double[0]);
            default -> new Instance(routing(text), optimum, new double[0]);
        };
    }

    private static int[] next(PrimitiveIterator.OfInt in, int count) {
        return IntStream.generate(in::nextInt).limit(count).toArray();
    }

    private static Instance cutting(PrimitiveIterator.OfInt in, boolean withDemands, double optimum) {
        int count = in.nextInt();
        long capacity = in.nextInt();
        Map<Long, Integer> demands = new TreeMap<>(Comparator.reverseOrder());
        for (int i = 0; i < count; i++) {
            demands.merge((long) in.nextInt(), withDemands ? in.nextInt() : 1, Integer::sum);
        }
        long[] sizes = demands.keySet().stream().mapToLong(size -> size).toArray();
        SetProblem problem = SetProblem.covering(sizes.length, Costs.UNIT, () -> new KnapsackPricer(sizes, capacity, 1))
                .withDemands(
                        demands.values().stream().mapToInt(demand -> demand).toArray());
        return new Instance(
                problem,
                optimum,
                Arrays.stream(sizes)
                        .mapToDouble(size -> (double) size / capacity)
                        .toArray());
    }

    private static SetProblem assignment(PrimitiveIterator.OfInt in) {
        int machines = in.nextInt();
        int jobs = in.nextInt();
        int[][] costs = Stream.generate(() -> next(in, jobs)).limit(machines).toArray(int[][]::new);
        int[][] uses = Stream.generate(() -> next(in, jobs)).limit(machines).toArray(int[][]::new);
        return Assignment.problem(costs, uses, next(in, machines));
    }

    private static SetProblem crews(PrimitiveIterator.OfInt in) {
        int flights = in.nextInt();
        List<Column> rotations = Stream.generate(() -> Column.of(
                        in.nextInt(),
                        Arrays.stream(next(in, in.nextInt()))
                                .map(row -> row - 1)
                                .toArray()))
                .limit(in.nextInt())
                .toList();
        return SetProblem.partitioning(flights, Costs.INTEGER, List.of(Subproblem.listed(rotations)));
    }

    private static SetProblem routing(String text) {
        List<int[]> rows = text.lines()
                .filter(line -> line.matches("\\s*-?\\d+(\\s+-?\\d+)+\\s*"))
                .map(line -> Stream.of(line.trim().split("\\s+"))
                        .mapToInt(Integer::parseInt)
                        .toArray())
                .toList();
        VehicleRouting.Stop[] stops = rows.stream()
                .skip(1)
                .map(row -> new VehicleRouting.Stop(row[1], row[2], row[3], 10 * row[4], 10 * row[5], 10 * row[6]))
                .toArray(VehicleRouting.Stop[]::new);
        return VehicleRouting.problem(stops, rows.get(0)[0], rows.get(0)[1]);
    }
}

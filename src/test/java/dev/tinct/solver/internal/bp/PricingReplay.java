package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import dev.tinct.graph.GraphBuilder;
import dev.tinct.mwis.MwisResult;
import dev.tinct.mwis.MwisSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads the logs of a {@code PricingDump}, and makes their calls again: the same solvers, seeds, order and cuts. It
 * uses only what the first release offered, so that it compiles against any commit.
 */
public final class PricingReplay {
    /** A call with the solver that took it, the work at which it was cut short or -1, and the nodes that it took. */
    public record Step(
            Setup setup, String kind, BiFunction<MwisSolver, Budget, MwisResult> call, long cut, long nodes) {}

    /** Stands for one solver, which all calls with it share. */
    public record Setup(MwisSolver.Builder builder) {}

    private PricingReplay() {}

    public static boolean isLog(Path file) {
        return file.getFileName().toString().matches("calls-\\d+\\.col");
    }

    /** Returns the calls of all logs in a folder. */
    public static List<Step> read(Path folder) throws IOException {
        List<Step> steps = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path log : files.filter(PricingReplay::isLog).sorted().toList()) {
                readLog(log, steps);
            }
        }
        if (steps.isEmpty()) {
            throw new IOException(folder + " holds no calls; write some with --dump-pricing");
        }
        return steps;
    }

    /** Returns those of one kind, or with {@code ALL} of every kind. */
    public static List<Step> read(Path folder, String kind) throws IOException {
        List<Step> steps = read(folder).stream()
                .filter(step -> kind.equals("ALL") || kind.equals(step.kind()))
                .toList();
        if (steps.isEmpty()) {
            throw new IOException(folder + " holds no call of the kind " + kind);
        }
        return steps;
    }

    /** Makes the calls, on new solvers. */
    public static void run(List<Step> steps, BiConsumer<Step, MwisResult> results) {
        Function<Step, MwisResult> pass = pass(steps);
        steps.forEach(step -> results.accept(step, pass.apply(step)));
    }

    /** Returns what makes each of these calls in turn. It lets go of a solver after its last. */
    public static Function<Step, MwisResult> pass(List<Step> steps) {
        Map<Setup, Step> lastUse = new HashMap<>();
        steps.forEach(step -> lastUse.put(step.setup(), step));
        Map<Setup, MwisSolver> solvers = new HashMap<>();
        return step -> {
            MwisSolver solver = solvers.computeIfAbsent(
                    step.setup(), setup -> setup.builder().build());
            if (step.equals(lastUse.get(step.setup()))) {
                solvers.remove(step.setup());
            }
            return step.call()
                    .apply(solver, Budget.unlimited().withWorkLimit(step.cut() < 0 ? Long.MAX_VALUE : step.cut()));
        };
    }

    private static void readLog(Path log, List<Step> steps) throws IOException {
        Map<String, Setup> setups = new HashMap<>();
        String text = Files.readString(log);
        BitGraph graph = graph(text);
        for (String line : text.substring(0, text.lastIndexOf('\n') + 1).lines().toList()) {
            String[] sections = line.split("\\|", -1);
            String[] head = sections[0].split(" ", -1);
            if (line.startsWith("c solver ")) {
                MwisSolver.Builder setup =
                        MwisSolver.builder(graph).seed(Long.parseLong(head[3])).threads(Integer.parseInt(head[4]));
                forEachPair(sections[1], setup::join);
                forEachPair(sections[2], setup::separate);
                setups.put(head[2], new Setup(setup));
            } else if (line.startsWith("c call ")) {
                steps.add(new Step(
                        setups.get(head[2]),
                        head[3],
                        call(head, sections, graph.vertexCount()),
                        Long.parseLong(head[7]),
                        Long.parseLong(head[8])));
            }
        }
    }

    /** Does without Tinct's reader, which in some commits needs other libraries than today's. */
    private static BitGraph graph(String log) {
        String header =
                log.lines().filter(line -> line.startsWith("p ")).findFirst().orElseThrow();
        GraphBuilder graph = Graph.builder(Integer.parseInt(header.split(" ", -1)[2]));
        log.lines()
                .filter(line -> line.startsWith("e "))
                .forEach(line -> forEachPair(line.substring(2), graph::addEdge));
        return BitGraph.of(graph.build());
    }

    private static BiFunction<MwisSolver, Budget, MwisResult> call(String[] head, String[] sections, int vertexCount) {
        long[] weights = numbers(sections[1]);
        long threshold = Long.parseLong(head[4]);
        int count = Integer.parseInt(head[5]);
        long moves = Long.parseLong(head[6]);
        List<long[]> starts = Arrays.stream(sections, 2, sections.length)
                .map(section -> Bits.of(vertexCount, vertices(section)))
                .toList();
        return switch (head[3]) {
            case "LOCAL_SEARCH" ->
                (solver, budget) -> solver.localSearch(weights, threshold, count, starts, moves, budget);
            case "ABOVE" -> (solver, budget) -> solver.above(weights, threshold, count, budget);
            case "ENUMERATE" -> (solver, budget) -> solver.enumerate(weights, threshold, count, budget);
            default -> throw new IllegalArgumentException("a log has a call of the unknown kind " + head[3]);
        };
    }

    private static void forEachPair(String section, BiConsumer<Integer, Integer> rule) {
        int[] ends = vertices(section);
        for (int i = 0; i < ends.length; i += 2) {
            rule.accept(ends[i], ends[i + 1]);
        }
    }

    private static int[] vertices(String section) {
        return Arrays.stream(numbers(section)).mapToInt(v -> (int) v - 1).toArray();
    }

    private static long[] numbers(String section) {
        return Arrays.stream(section.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .mapToLong(Long::parseLong)
                .toArray();
    }
}

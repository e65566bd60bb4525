package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.graph.BitGraph;
import dev.tinct.graph.Bits;
import dev.tinct.io.GraphReader;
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
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the logs of a {@link PricingDump}, and makes their calls again: the same solvers, seeds, order and cuts. */
public final class PricingReplay {
    /** A call with the solver that took it, the work at which it was cut short or -1, and the nodes that it took. */
    public record Step(BitGraph graph, NodePricer.Setup setup, PricingCall call, long cut, long nodes) {
        public String kind() {
            return call.kind().name();
        }
    }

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

    /** Makes the calls, on new solvers. */
    public static void run(List<Step> steps, BiConsumer<Step, MwisResult> results) {
        Map<NodePricer.Setup, Integer> lastUse = new HashMap<>();
        IntStream.range(0, steps.size()).forEach(i -> lastUse.put(steps.get(i).setup(), i));
        Map<NodePricer.Setup, MwisSolver> solvers = new HashMap<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            MwisSolver solver =
                    solvers.computeIfAbsent(step.setup(), setup -> setup.build(step.graph(), Controls.defaults()));
            Budget budget = Budget.unlimited().withWorkLimit(step.cut() < 0 ? Long.MAX_VALUE : step.cut());
            results.accept(step, step.call().ask(solver, budget));
            if (lastUse.remove(step.setup(), i)) {
                solvers.remove(step.setup());
            }
        }
    }

    private static void readLog(Path log, List<Step> steps) throws IOException {
        BitGraph graph = BitGraph.of(GraphReader.read(log));
        Map<String, NodePricer.Setup> setups = new HashMap<>();
        String text = Files.readString(log);
        for (String line : text.substring(0, text.lastIndexOf('\n') + 1).lines().toList()) {
            String[] sections = line.split("\\|", -1);
            String[] head = sections[0].split(" ", -1);
            if (line.startsWith("c solver ")) {
                long seed = Long.parseLong(head[3]);
                int threads = Integer.parseInt(head[4]);
                setups.put(head[2], new NodePricer.Setup(seed, threads, pairs(sections[1]), pairs(sections[2])));
            } else if (line.startsWith("c call ")) {
                PricingCall call = call(head, sections, graph.vertexCount());
                steps.add(new Step(graph, setups.get(head[2]), call, Long.parseLong(head[7]), Long.parseLong(head[8])));
            }
        }
    }

    private static PricingCall call(String[] head, String[] sections, int vertexCount) {
        List<long[]> starts = Arrays.stream(sections, 2, sections.length)
                .map(section -> Bits.of(vertexCount, vertices(section)))
                .toList();
        return new PricingCall(
                PricingCall.Kind.valueOf(head[3]),
                numbers(sections[1]),
                Long.parseLong(head[4]),
                Integer.parseInt(head[5]),
                starts,
                Long.parseLong(head[6]));
    }

    private static List<int[]> pairs(String section) {
        int[] ends = vertices(section);
        return IntStream.range(0, ends.length / 2)
                .mapToObj(i -> new int[] {ends[2 * i], ends[2 * i + 1]})
                .toList();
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

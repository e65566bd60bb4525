package dev.tinct.cluster;

import dev.tinct.control.Budget;
import dev.tinct.io.GraphReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Estimates how a tree would scale. It times calls to a real worker on loopback, records the tree which shows that a
 * number of colors does not suffice, and replays that. Arguments: GRAPH COLORS.
 */
public final class ClusterSimulation {
    private static final int[] WORKERS = {16, 128, 1_024};

    /** The recorded tree alone, and 256 copies of it in place of a tree that would take hours to record. */
    private static final int[] LEVELS_ABOVE = {0, 8};

    private static final int CALLS = 1_000;

    private ClusterSimulation() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        long roundTrip = measureRoundTrip();
        RecordedTree tree = new RecordedTree(GraphReader.read(Path.of(arguments[0])), Integer.parseInt(arguments[1]));
        System.out.printf(
                Locale.ROOT,
                "Measured: %,d nodes in %.1f s; a cold start takes %.0f ms, and a round trip %.2f ms.%n%nSimulated:%n%n",
                tree.size(),
                tree.nanos() / 1e9,
                tree.meanColdNanos() / 1e6,
                roundTrip / 1e6);
        System.out.println(Simulation.HEADER);
        for (int levels : LEVELS_ABOVE) {
            for (int workers : WORKERS) {
                System.out.println(new Simulation(tree, levels, workers, roundTrip).run());
            }
        }
    }

    /** Returns the median time of a call that asks for no work. */
    private static long measureRoundTrip() throws IOException, InterruptedException {
        String address = Member.freeAddress();
        Consumer<String> warnings = System.err::println;
        Path folder = Files.createDirectories(Path.of("target", "cluster-simulation"));
        try (Member worker = Member.tinct(folder, "worker", "--listen", address)) {
            worker.awaitLog("listening");
            try (Cluster cluster = Cluster.connect(List.of(Address.parse(address)), null, line -> {}, warnings)) {
                cluster.awaitWorkers(1, Budget.unlimited());
                long[] nanos = new long[CALLS];
                Arrays.setAll(nanos, call -> time(cluster.peers().get(0)));
                Arrays.sort(nanos);
                return nanos[CALLS / 2];
            }
        }
    }

    private static long time(Peer peer) {
        long start = System.nanoTime();
        Message answer = peer.ask(new Message.Bound(0, 0)).join();
        if (!(answer instanceof Message.Done)) {
            throw new IllegalStateException("the worker answered " + answer);
        }
        return System.nanoTime() - start;
    }
}

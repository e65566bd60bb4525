package dev.tinct.mwis;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tinct.cli.bench.Estimate;
import dev.tinct.cli.console.Words;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Times two versions of the pricer on the same recorded calls, for {@code scripts/compare-commit}.
 *
 * <p>There are two kinds of noise. The machine's speed drifts, so both versions live in one JVM, under class loaders of
 * their own, and take turns at every call. The compiler has more luck in one JVM than in another, so the whole is done
 * in several, and the confidence interval is taken over their ratios.
 */
public final class PricerComparison {
    private static final long WARM_UP_NANOS = 3_000_000_000L;
    private static final long MEASURED_NANOS = 3_000_000_000L;
    private static final int LEAST_PASSES = 2;

    private PricerComparison() {}

    /**
     * Takes the folder of calls, their kind, the folder of the libraries, the folders of the old and the new classes,
     * and the number of JVMs. In those JVMs, that number is 0 or -1, and says which version is loaded first.
     */
    public static void main(String[] arguments) throws Exception {
        int rounds = Integer.parseInt(arguments[5]);
        if (rounds > 0) {
            compare(arguments, rounds);
            return;
        }
        int first = -rounds;
        List<Side> sides = new ArrayList<>();
        try {
            sides.add(new Side(arguments, arguments[3 + first]));
            sides.add(new Side(arguments, arguments[4 - first]));
        } catch (InvocationTargetException unreadable) {
            fail(unreadable.getCause().toString());
        }
        takeTurns(sides, WARM_UP_NANOS);
        takeTurns(sides, MEASURED_NANOS);
        System.out.println(sides.get(first) + " " + sides.get(1 - first));
    }

    private static void compare(String[] arguments, int rounds) throws IOException, InterruptedException {
        long[][] results = new long[rounds][];
        for (int round = 0; round < rounds; round++) {
            results[round] = inNewJvm(arguments, round % 2);
            System.err.println(Words.format(
                    "round %2d of %d: %.3f",
                    round + 1, rounds, (double) results[round][2] / (double) results[round][0]));
        }
        System.out.println(Words.format("%-14s %10s %14s", "", "ms", "nodes"));
        for (int side = 0; side < 2; side++) {
            int column = 2 * side;
            double nanos = Arrays.stream(results)
                    .mapToLong(row -> row[column])
                    .average()
                    .orElseThrow();
            System.out.println(Words.format(
                    "%-14s %10.1f %,14d", side == 0 ? "commit" : "working tree", nanos / 1e6, results[0][column + 1]));
        }
        Estimate log = Estimate.ofMean(Arrays.stream(results)
                .mapToDouble(row -> Math.log((double) row[2] / (double) row[0]))
                .toArray());
        System.out.println(Words.format(
                "The working tree takes %.3f times the commit's time (95%% interval %.3f to %.3f): %s.",
                Math.exp(log.value()),
                Math.exp(log.low()),
                Math.exp(log.high()),
                log.high() < 0 ? "faster" : log.low() > 0 ? "slower" : "within the noise"));
    }

    /** Returns the nanoseconds and nodes of the old version, and then those of the new. */
    private static long[] inNewJvm(String[] arguments, int first) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                PricerComparison.class.getName()));
        command.addAll(Arrays.asList(arguments).subList(0, 5));
        command.add(Integer.toString(-first));
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String line = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() != 0) {
            System.exit(1);
        }
        return Arrays.stream(line.split(" ", -1)).mapToLong(Long::parseLong).toArray();
    }

    private static void takeTurns(List<Side> sides, long nanos) {
        sides.forEach(side -> side.times.clear());
        long start = System.nanoTime();
        for (int pass = 0; pass < LEAST_PASSES || System.nanoTime() - start < nanos; pass++) {
            sides.forEach(Side::restart);
            for (int call = 0; ; call++) {
                int first = (pass + call) % 2;
                long[] one = sides.get(first).next(call);
                long[] other = sides.get(1 - first).next(call);
                if (one.length == 0) {
                    break;
                }
                if (one[1] >= 0 && other[1] >= 0 && one[1] != other[1]) {
                    fail("the two versions prove different answers to call " + (call + 1) + ", so one is wrong");
                }
            }
        }
    }

    private static void fail(String message) {
        System.err.println("compare-commit: " + message);
        System.exit(1);
    }

    /** A version, with the times that each call has taken. */
    private static final class Side {
        private final Iterable<?> calls;
        private final Map<Integer, List<Long>> times = new HashMap<>();
        private Iterator<?> pass;
        private long nodes;

        Side(String[] arguments, String classes) throws IOException, ReflectiveOperationException {
            List<URL> path = new ArrayList<>(List.of(Path.of(classes).toUri().toURL()));
            try (Stream<Path> jars = Files.list(Path.of(arguments[2]))) {
                for (Path jar : jars.toList()) {
                    path.add(jar.toUri().toURL());
                }
            }
            calls = (Iterable<?>) new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
                    .loadClass("dev.tinct.mwis.ReplaySide")
                    .getConstructor(Path.class, String.class)
                    .newInstance(Path.of(arguments[0]), arguments[1]);
        }

        void restart() {
            pass = calls.iterator();
            nodes = 0;
        }

        /** Makes the next call, and returns its outcome, which is empty after the last. */
        long[] next(int call) {
            long start = System.nanoTime();
            if (!pass.hasNext()) {
                return new long[0];
            }
            long[] outcome = (long[]) pass.next();
            long time = System.nanoTime() - start;
            times.computeIfAbsent(call, unseen -> new ArrayList<>()).add(time);
            nodes += outcome[0];
            return outcome;
        }

        /** Returns the nanoseconds and nodes of a pass. Each call counts at its median, which leaves out pauses. */
        @Override
        public String toString() {
            long nanos = times.values().stream()
                    .mapToLong(each -> each.stream().sorted().toList().get((each.size() - 1) / 2))
                    .sum();
            return nanos + " " + nodes;
        }
    }
}

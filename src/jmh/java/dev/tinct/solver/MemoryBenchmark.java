package dev.tinct.solver;

import dev.tinct.graph.Generators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Ten thousand solves on GLOP in one JVM, printing the resident memory after each thousand (Linux only). The heap is
 * fixed and touched beforehand, so that any growth is native.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms64m", "-Xmx64m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 0)
@Measurement(iterations = 10, batchSize = 1_000)
public class MemoryBenchmark {
    private long seed;
    private long columns;

    @Benchmark
    public void solve() {
        columns += TreeBenchmark.alone(Generators.random(25, 0.5, seed++), 5, 2)
                .journal()
                .columns();
    }

    @TearDown(Level.Iteration)
    public void report() throws IOException {
        for (String line : Files.readAllLines(Path.of("/proc/self/status"))) {
            if (line.startsWith("VmRSS")) {
                System.out.println(seed + " solves, " + columns + " columns, " + line);
            }
        }
    }
}

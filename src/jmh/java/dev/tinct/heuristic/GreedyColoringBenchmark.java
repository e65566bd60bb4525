package dev.tinct.heuristic;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** How the greedy colorings scale, on sparse graphs with heavy-tailed degrees. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
public class GreedyColoringBenchmark {
    private static final int EDGES_PER_VERTEX = 5;

    @Param({"100000", "1000000"})
    public int vertices;

    private Graph graph;

    @Setup
    public void generate() {
        graph = Generators.powerLaw(vertices, EDGES_PER_VERTEX * vertices, 1);
    }

    @Benchmark
    public Coloring firstFit() {
        return FirstFit.color(graph);
    }

    @Benchmark
    public Coloring dsatur() {
        return Dsatur.color(graph);
    }
}

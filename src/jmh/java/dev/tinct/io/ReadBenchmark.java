package dev.tinct.io;

import dev.tinct.graph.Generators;
import dev.tinct.graph.Graph;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The first read of a DIMACS file in a new JVM. At 2,000 vertices the graph is as large as C2000.9. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(3)
public class ReadBenchmark {
    @Param({"1000", "2000", "4000"})
    public int vertices;

    private Path file;

    @Setup
    public void write() throws IOException {
        file = Files.createTempFile("tinct", ".col");
        try (Writer out = Files.newBufferedWriter(file)) {
            GraphWriter.writeDimacs(Generators.random(vertices, 0.9, 1), "", out);
        }
    }

    @TearDown
    public void delete() throws IOException {
        Files.delete(file);
    }

    @Benchmark
    public Graph dimacs() throws IOException {
        return GraphReader.read(file);
    }
}

package dev.tinct.mwis;

import dev.tinct.solver.internal.bp.PricingReplay;
import dev.tinct.solver.internal.bp.PricingReplay.Step;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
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
import org.openjdk.jmh.infra.Blackhole;

/** All the pricing of a run, as one operation: {@code -p problems=FOLDER} names what {@code --dump-pricing} wrote. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@State(Scope.Benchmark)
public class ReplayBenchmark {
    @Param("problems")
    public String problems;

    /** ALL, or just one kind: LOCAL_SEARCH, ABOVE or ENUMERATE. */
    @Param("ALL")
    public String calls;

    private List<Step> steps;

    @Setup
    public void read() throws IOException {
        steps = PricingReplay.read(Path.of(problems), calls);
    }

    @Benchmark
    public void replay(Blackhole sink) {
        PricingReplay.run(steps, (step, result) -> sink.consume(result));
    }
}

package dev.tinct.mwis;

import dev.tinct.control.Budget;
import dev.tinct.mwis.PricingProblems.Problem;
import java.io.IOException;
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

/** The pricer on generated problems, or on your own: {@code -p problems=FOLDER} replays a folder as one operation. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class PricingBenchmark {
    private static final int COLUMNS = 20;
    private static final long MOVES = 10_000;
    private static final int MOST_SETS = 100_000;

    /** Each problem with a solver of its own. */
    @State(Scope.Benchmark)
    public static class Prepared {
        @Param({"random:125:0.1", "random:250:0.5", "random:500:0.9", "mycielski:7"})
        public String problems;

        @Param("1")
        public int threads;

        List<Problem> inputs;
        List<MwisSolver> solvers;

        @Setup
        public void prepare() throws IOException {
            inputs = PricingProblems.of(problems);
            solvers = inputs.stream()
                    .map(input ->
                            MwisSolver.builder(input.graph()).threads(threads).build())
                    .toList();
        }

        long[] weights(int problem) {
            return inputs.get(problem).weights();
        }
    }

    /** The weight to refute. Problems have duals scaled by 2^20, and this is about a tenth more. */
    @State(Scope.Benchmark)
    public static class Refutation {
        @Param("1162538")
        public long threshold;
    }

    /** For each problem, nine tenths of its optimum. */
    @State(Scope.Benchmark)
    public static class Thresholds {
        long[] values;

        @Setup
        public void solve(Prepared prepared) {
            values = new long[prepared.solvers.size()];
            for (int i = 0; i < values.length; i++) {
                long optimum = prepared.solvers
                        .get(i)
                        .maximum(prepared.weights(i), Budget.unlimited())
                        .upperBound();
                values[i] = optimum - optimum / 10;
            }
        }
    }

    @Benchmark
    public void exact(Prepared prepared, Blackhole sink) {
        for (int i = 0; i < prepared.solvers.size(); i++) {
            sink.consume(prepared.solvers.get(i).maximum(prepared.weights(i), Budget.unlimited()));
        }
    }

    /** Searches for a set above a threshold, which is as hard as pricing gets when there is none. */
    @Benchmark
    @BenchmarkMode(Mode.SingleShotTime)
    @Warmup(iterations = 1)
    @Measurement(iterations = 2)
    public void refute(Prepared prepared, Refutation refutation, Blackhole sink) {
        for (int i = 0; i < prepared.solvers.size(); i++) {
            sink.consume(
                    prepared.solvers.get(i).above(prepared.weights(i), refutation.threshold, 1, Budget.unlimited()));
        }
    }

    @Benchmark
    public void heuristic(Prepared prepared, Blackhole sink) {
        for (int i = 0; i < prepared.solvers.size(); i++) {
            MwisSolver solver = prepared.solvers.get(i);
            sink.consume(solver.localSearch(prepared.weights(i), 0, COLUMNS, List.of(), MOVES, Budget.unlimited()));
        }
    }

    @Benchmark
    public void enumerate(Prepared prepared, Thresholds thresholds, Blackhole sink) {
        for (int i = 0; i < prepared.solvers.size(); i++) {
            MwisSolver solver = prepared.solvers.get(i);
            sink.consume(solver.enumerate(prepared.weights(i), thresholds.values[i], MOST_SETS, Budget.unlimited()));
        }
    }
}

package dev.tinct.engine.internal.covering.master;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.internal.branching.Grouping;
import dev.tinct.engine.internal.tree.LpSolution;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.graph.Generators;
import dev.tinct.ortools.GlopProgram;
import dev.tinct.solver.ColoringSolver;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One solve of a random graph's final root master: warm after a branching decision, and cold. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 3, time = 1)
public class MasterBenchmark {
    @Param({"125", "250"})
    public int vertices;

    @Param("0.5")
    public double density;

    private SetProblem problem;
    private List<Column> columns;
    private Master master;
    private List<Grouping> children;
    private int next;

    @Setup
    public void solveRoot() {
        columns =
                ColoringSolver.builder()
                        .build()
                        .fractionalBound(Generators.random(vertices, density, 1))
                        .master()
                        .stream()
                        .map(set -> Column.of(1, set))
                        .toList();
        problem = SetProblem.covering(vertices, Costs.UNIT, () -> unused -> new Pricing(List.of(), Long.MAX_VALUE));
        master = new Master(problem, GlopProgram::new, Controls.defaults());
        master.inherit(columns);
        children = master.solve(Budget.unlimited()).support().stream()
                .map(column -> new Grouping(vertices, List.of(new PairDecision(column.row(0), column.row(1), false))))
                .toList();
    }

    @Benchmark
    public LpSolution warm() {
        master.enter(children.get(next++ % children.size()), List.of());
        return master.solve(Budget.unlimited());
    }

    @Benchmark
    public LpSolution cold() {
        try (Master fresh = new Master(problem, GlopProgram::new, Controls.defaults())) {
            fresh.inherit(columns);
            return fresh.solve(Budget.unlimited());
        }
    }

    @TearDown
    public void close() {
        master.close();
    }
}

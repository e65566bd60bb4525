package dev.tinct.engine.internal.master;

import dev.tinct.control.Budget;
import dev.tinct.control.Parameters;
import dev.tinct.control.internal.Controls;
import dev.tinct.engine.Column;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.colgen.Workspace;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.state.BestSolution;
import dev.tinct.engine.internal.state.EffortCounters;
import dev.tinct.engine.internal.state.EngineParts;
import dev.tinct.engine.internal.state.Inbox;
import dev.tinct.engine.internal.state.SolveState;
import dev.tinct.engine.internal.tree.Node;
import dev.tinct.graph.Generators;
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
import org.openjdk.jmh.annotations.Warmup;

/** One cold solve of a random graph's final root master, by each LP solver. */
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

    @Param({"glop", "simplex"})
    public String solver;

    private List<Column> columns;
    private NodeProblem root;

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
        EngineModel model =
                EngineModel.certifiedCover(vertices, () -> unused -> new Pricing(List.of(), Long.MAX_VALUE));
        EffortCounters counters =
                new EffortCounters(1, Controls.of(Parameters.defaults().with("lp.solver", solver)));
        SolveState state = new SolveState(
                model, new BestSolution(model, counters, changed -> {}), counters, new Inbox(), EngineParts.DEFAULT);
        root = new NodeProblem(Workspace.of(state), Node.root(0), state::cutoff);
    }

    @Benchmark
    public MasterPoint cold() {
        MasterStart start = MasterStart.cold(columns, new double[root.rows().size()], root.rows(), true);
        try (RestrictedMaster master =
                new RestrictedMaster(root.rows(), start, column -> true, 2, new LpSolvers(root.state(), false))) {
            return master.solve(1e-8, Budget.unlimited());
        }
    }
}

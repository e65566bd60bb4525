package dev.tinct.solver.internal.variant;

import dev.tinct.control.internal.Controls;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.solver.Progress;
import dev.tinct.solver.SolverListener;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Journal;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Hands on what a search of plain coloring finds to the run of a variant. */
final class PlainRelay implements SolverListener {
    private final Journal journal;
    private final Controls controls;
    private final VariantIncumbent incumbent;
    private final BiConsumer<Coloring, String> colorings;
    private final ObjIntConsumer<String> bounds;
    private @Nullable Coloring coloring;
    private long nodes;
    private long columns;

    PlainRelay(VariantRun run, BiConsumer<Coloring, String> colorings, ObjIntConsumer<String> bounds) {
        journal = run.journal();
        incumbent = run.incumbent();
        controls = run.settings().controls();
        this.colorings = colorings;
        this.bounds = bounds;
    }

    @Override
    public void onColoring(Coloring better) {
        coloring = better;
    }

    @Override
    public void onProgress(Progress progress) {
        count(progress.nodes(), progress.columns());
        if (progress.event() == Progress.Event.UPPER_BOUND && coloring != null) {
            colorings.accept(coloring, progress.source());
        } else if (progress.event() == Progress.Event.LOWER_BOUND) {
            bounds.accept(progress.source(), progress.lowerBound());
        }
        incumbent.heartbeat(progress.source());
    }

    @Override
    public void onWarning(String message) {
        journal.warn(message);
    }

    /** Runs a search on a new task of the graph, adds its counts and times to the run's, and returns what it found. */
    Incumbent search(Graph graph, Consumer<ColoringTask> search) {
        Journal inner = new Journal(this, controls);
        ColoringTask task = ColoringTask.of(graph, inner);
        search.accept(task);
        count(inner.nodes(), inner.columns());
        inner.timeByStrategy().forEach((strategy, time) -> journal.charge(strategy, time.toNanos()));
        return task.incumbent();
    }

    private void count(long nodesNow, long columnsNow) {
        journal.countNodes(nodesNow - nodes);
        journal.countColumns(columnsNow - columns);
        nodes = nodesNow;
        columns = columnsNow;
    }
}

package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.tree.DualBound;
import dev.tinct.engine.internal.tree.RootRelaxation;
import dev.tinct.solver.internal.bp.ExactDuals.Fraction;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Settings;
import java.util.List;
import java.util.stream.Stream;

/** The fractional chromatic number: column generation at the root, to convergence. */
public final class FractionalSearch {
    /** Where column generation ended: the LP's value, the proved fraction, and the sets of the last master. */
    public record RootLp(
            boolean converged, double value, long numerator, long denominator, long columns, List<int[]> master) {}

    private FractionalSearch() {}

    /** Starts from the incumbent, whose lower bound must be a clique's, since only that bounds the LP too. */
    public static RootLp solve(ColoringTask task, Settings settings, Budget budget) {
        int clique = task.incumbent().lowerBound();
        int colors = task.incumbent().upperBound();
        List<int[]> classes = List.of(task.incumbent().coloring().classes());
        if (clique == colors || budget.isExhausted() || !BranchAndPriceStrategy.fits(task.graph())) {
            return new RootLp(clique == colors, colors, clique, 1, colors, classes);
        }
        RootRelaxation root = new ColoringTrees(task, settings, settings.threads()).relax(budget);
        DualBound bound = root.bound();
        Fraction proved = Fraction.of(clique, 1);
        if (bound.maxWeight() > 0) {
            proved = proved.max(Fraction.of(bound.total(), bound.maxWeight()));
        }
        if (root.converged() && proved.denominator() > 1) {
            proved = ExactDuals.prove(task.graph(), root.duals(), settings, budget)
                    .orElse(proved)
                    .max(proved);
        }
        Stream<int[]> master = root.master().stream().map(Column::rows);
        // An unfinished master may lack the columns to cover every vertex.
        return new RootLp(
                root.converged(),
                Math.min(colors, root.value()),
                proved.numerator(),
                proved.denominator(),
                task.journal().columns(),
                (root.converged() ? master : Stream.concat(master, classes.stream())).toList());
    }
}

package dev.tinct.engine.internal.master;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.internal.lp.GlopSolver;
import dev.tinct.engine.internal.lp.LpModel;
import dev.tinct.engine.internal.lp.LpSolver;
import dev.tinct.engine.internal.lp.SolvedBasis;
import dev.tinct.engine.internal.lp.WarmSimplex;
import dev.tinct.engine.internal.state.SolveState;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Makes the solvers of a master.
 *
 * @param prefersGlop whether the parameter {@code auto} means GLOP for a small master, as it does for the nodes of
 *     coloring
 */
public record LpSolvers(SolveState state, boolean prefersGlop) {
    LpSolver first(LpModel model, int[] basicColumns, IntPredicate tight, IntPredicate atUpper) {
        boolean glop =
                switch (state.controls().choice(Param.LP_SOLVER)) {
                    case "glop" -> true;
                    case "simplex" -> false;
                    default ->
                        (prefersGlop && model.rowCount() <= state.controls().number(Param.GLOP_MAX_ROWS))
                                || !suitsSimplex(model);
                };
        return glop ? glop(model) : state.parts().lpSolvers().apply(simplex(model, basicColumns, tight, atUpper));
    }

    LpSolver glop(LpModel model) {
        return state.parts().lpSolvers().apply(new GlopSolver(model));
    }

    private boolean suitsSimplex(LpModel model) {
        return model.rowCount() <= state.controls().number(Param.SIMPLEX_MAX_ROWS);
    }

    private LpSolver simplex(LpModel model, int[] basicColumns, IntPredicate tight, IntPredicate atUpper) {
        return WarmSimplex.from(model, basicColumns, tight, atUpper, state.controls());
    }

    /** Returns the basis of a solved model. GLOP shows none, so our own simplex finds one near its solution. */
    Optional<SolvedBasis> basis(LpSolver solved, LpModel model, double unit, Budget budget) {
        Optional<SolvedBasis> shown = solved.basis(unit);
        if (shown.isPresent() || !suitsSimplex(model)) {
            return shown;
        }
        int[] basic =
                IntStream.range(0, model.columnCount()).filter(solved::isBasic).toArray();
        LpSolver near = simplex(model, basic, row -> !solved.isSlack(row), row -> solved.dual(row) < 0);
        return near.solve(1e-6 * unit, budget) ? near.basis(unit) : Optional.empty();
    }
}

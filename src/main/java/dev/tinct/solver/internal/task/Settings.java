package dev.tinct.solver.internal.task;

import dev.tinct.control.Parameters;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.model.ConflictProblem;
import dev.tinct.solver.Backend;
import dev.tinct.solver.CrossoverOptions;
import dev.tinct.solver.Method;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The options of a solve, as the strategies read them.
 *
 * @param certify whether a lower bound should come with its proof
 * @param pricingFolder where to write the exact pricing problems, if anywhere
 * @param conflictWeights what a conflict on each edge counts under the relaxed method
 */
public record Settings(
        Method method,
        int threads,
        long seed,
        boolean certify,
        Backend backend,
        CrossoverOptions crossover,
        @Nullable Path pricingFolder,
        IntBinaryOperator conflictWeights,
        OwnParts parts,
        Controls controls) {

    /** Returns the settings under which a method works alone, with no presolve and no other strategy. */
    public static Settings bare(Method method, int threads, long seed, boolean certify) {
        Parameters alone = Parameters.defaults().with(Param.PRESOLVE.key, false);
        for (Param param : EnumSet.range(Param.DSATUR, Param.CLIQUE)) {
            alone = alone.with(param.key, false);
        }
        return new Settings(
                method,
                threads,
                seed,
                certify,
                Backend.CP_SAT,
                CrossoverOptions.DEFAULT,
                null,
                ConflictProblem.COUNT,
                OwnParts.NONE,
                Controls.of(alone.with(Param.QUICK_PHASE.key, false)));
    }

    public boolean presolve() {
        return controls.isOn(Param.PRESOLVE);
    }

    /** Returns the settings for an auxiliary problem: the default method, with no certificate and no pricing dump. */
    public Settings forAuxiliarySearch(int threadCount) {
        return new Settings(
                Method.AUTO,
                threadCount,
                seed,
                false,
                backend,
                crossover,
                null,
                conflictWeights,
                parts,
                controls.forAuxiliarySearch());
    }

    public Settings withMethod(Method other) {
        return new Settings(
                other, threads, seed, certify, backend, crossover, pricingFolder, conflictWeights, parts, controls);
    }

    public Settings withSeed(long other) {
        return new Settings(
                method, threads, other, certify, backend, crossover, pricingFolder, conflictWeights, parts, controls);
    }

    public Settings withControls(Controls other) {
        return new Settings(
                method, threads, seed, certify, backend, crossover, pricingFolder, conflictWeights, parts, other);
    }
}

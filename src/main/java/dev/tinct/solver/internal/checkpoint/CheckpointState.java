package dev.tinct.solver.internal.checkpoint;

import dev.tinct.engine.Column;
import dev.tinct.graph.Coloring;
import dev.tinct.solver.internal.incumbent.LowerBound;
import dev.tinct.solver.internal.refutation.CaseRefutation.SavedCases;
import dev.tinct.solver.internal.refutation.PricingParts.SavedParts;
import dev.tinct.solver.internal.refutation.Refutation.SavedTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of a checkpoint. All of it is true of its graphs whatever the question was, so any run may use it.
 *
 * @param runs how many runs have used the checkpoint
 * @param graphs the input, and then the cores and parts that presolve made of it
 */
record CheckpointState(int runs, List<SavedGraph> graphs) {
    /**
     * What is known of one graph.
     *
     * @param presolveGoal the goal of its last reduction, or the largest int
     * @param columns those of the root
     * @param cases the searches of lookahead that are under way
     * @param pricings the long pricing of the root that is under way
     */
    record SavedGraph(
            Fingerprint fingerprint,
            int presolveGoal,
            Bounds bounds,
            List<Column> columns,
            List<SavedTree> trees,
            List<SavedCases> cases,
            List<SavedParts> pricings) {}

    /**
     * The best coloring and bounds of a graph.
     *
     * @param trusted a bound above the certified one, if there is one
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Bounds(
            Coloring coloring,
            int[] clique,
            LowerBound certified,
            @Nullable Trusted trusted) {}

    /**
     * A bound without a proof.
     *
     * @param proofWanted whether it came from a run that certifies, so that another such run would do no better
     */
    record Trusted(LowerBound bound, boolean proofWanted) {}
}

package dev.tinct.solver.internal.checkpoint;

import dev.tinct.engine.Column;
import dev.tinct.engine.internal.Decision;
import dev.tinct.graph.Coloring;
import dev.tinct.solver.internal.LowerBound;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of a checkpoint. All of it is true of its graphs whatever the question was, so any run may use it.
 *
 * @param runs how many runs have used the checkpoint
 * @param graphs the input, and then the cores and parts that presolve made of it
 */
record State(int runs, List<SavedGraph> graphs) {
    /**
     * What is known of one graph.
     *
     * @param presolveGoal the goal of its last reduction, or the largest int
     * @param columns those of the root's LP
     */
    record SavedGraph(
            Fingerprint fingerprint, int presolveGoal, Bounds bounds, List<Column> columns, List<SavedTree> trees) {}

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

    /**
     * A tree at one moment.
     *
     * @param proofWanted as for a trusted bound
     * @param open the decisions of each open node
     */
    record SavedTree(
            int cutoff,
            boolean proofWanted,
            List<List<Decision>> open,
            @Nullable SavedProof proof) {}

    /** A proof that may have grown since, and how much of its spool there was. */
    record SavedProof(TreeProof steps, Spool.Prefix prefix) {}
}

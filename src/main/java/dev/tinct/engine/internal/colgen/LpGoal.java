package dev.tinct.engine.internal.colgen;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.pricing.ProofTarget;

/**
 * When column generation may stop, and what exact pricing must prove until then. Every goal is also met by a bound that
 * reaches the cutoff, and ends when no column is found. A <em>ceiling</em> is a value that the LP's optimum does not
 * exceed.
 */
public enum LpGoal {
    /** The LP's optimum, with duals that no column violates. */
    OPTIMUM,
    /** The value of that optimum. In a unit cover the center often proves it long before the LP's duals settle. */
    VALUE,
    /** A rounded bound that cannot rise. */
    ROUNDED_BOUND,
    /** A bound that prunes the node. Where there is none, all the columns that the heuristic finds, to branch on. */
    PRUNING,
    /** All the columns that the heuristic finds, and no bound. */
    GUESS,
    /** A few rounds of the heuristic. */
    ROUGH;

    /** Rounds without a lower LP value, after which a node that cannot be pruned is left as it is. */
    private static final int MAX_STALLED_ROUNDS = 20;

    private static final int ROUGH_ROUNDS = 3;

    /** Returns this goal, or the optimum if the parameters allow no earlier stop. */
    public LpGoal orOptimum(Controls controls) {
        return controls.use(Param.EARLY_STOP) ? this : OPTIMUM;
    }

    /** Tells whether what has been proved meets it, whatever the LP does below a ceiling. */
    public boolean isProved(NodeProblem node, double ceiling) {
        return switch (this) {
            case VALUE -> node.source().bound().fraction() >= node.nearly(ceiling);
            case ROUNDED_BOUND -> node.reach(ceiling) <= node.bound();
            default -> false;
        };
    }

    /** Tells whether it is met after so many rounds, of which the last ones have not lowered the LP's value. */
    boolean isMet(NodeProblem node, MasterPoint point, int rounds, int stalledRounds) {
        return switch (this) {
            case PRUNING, GUESS -> stalledRounds > MAX_STALLED_ROUNDS && node.reach(point.ceiling()) < node.cutoff();
            case ROUGH -> rounds >= ROUGH_ROUNDS && !point.support().isEmpty();
            default -> !point.boxed() && isProved(node, point.ceiling());
        };
    }

    ProofTarget target(NodeProblem node, double ceiling) {
        double reach = node.reach(ceiling);
        return switch (this) {
            case OPTIMUM -> ProofTarget.NO_COLUMN_LEFT;
            case VALUE ->
                new ProofTarget(ProofTarget.Kind.FRACTION, Double.isFinite(ceiling) ? node.nearly(ceiling) : ceiling);
            case ROUNDED_BOUND -> whole(node, Math.min(reach, node.cutoff()));
            case PRUNING -> reach >= node.cutoff() ? whole(node, node.cutoff()) : ProofTarget.NONE;
            case GUESS, ROUGH -> ProofTarget.NONE;
        };
    }

    private static ProofTarget whole(NodeProblem node, double bound) {
        if (bound <= node.bound()) {
            return ProofTarget.NONE;
        }
        boolean aims = node.model().isUnitCover()
                && node.node().list() == null
                && node.controls().use(Param.AIMED_PRICING);
        return aims ? new ProofTarget(ProofTarget.Kind.WHOLE, bound) : ProofTarget.NO_COLUMN_LEFT;
    }
}

package dev.tinct.engine;

import dev.tinct.engine.internal.state.Inbox;
import java.util.Arrays;
import java.util.List;

/**
 * The way to help a solve, before it starts or from any thread while it runs. An instance serves one solve, which takes
 * what was offered before each LP. Hints change the speed, and never the answer.
 *
 * <p>An offered column must be one that a pricer or a list could give, which the engine cannot check. Among several
 * subproblems it names its own by {@link Column#inSubproblem}. A column or solution that does not fit the rows, the
 * costs or the constraints ends the solve with an {@link IllegalArgumentException}.
 */
public final class Hints {
    final Inbox inbox = new Inbox();

    /** Starts with no hints. */
    public Hints() {}

    /** Offers a solution, with each column as often as it is used. It is kept if it is the cheapest so far. */
    public Hints offerSolution(List<Column> columns) {
        inbox.solutions().add(List.copyOf(columns));
        return this;
    }

    /** Offers columns to the master. */
    public Hints offerColumns(List<Column> columns) {
        inbox.columns().addAll(List.copyOf(columns));
        return this;
    }

    /** Offers a guess at the optimal duals by row, in units of cost. A good one makes the root's LP converge sooner. */
    public Hints offerDuals(double... byRow) {
        if (!Arrays.stream(byRow).allMatch(dual -> Math.abs(dual) <= 1e18)) {
            throw new IllegalArgumentException("a dual must lie between -1e18 and 1e18");
        }
        inbox.duals().add(byRow.clone());
        return this;
    }
}

package dev.tinct.engine.internal.root;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.control.internal.WorkQuota;
import dev.tinct.engine.Column;
import dev.tinct.engine.internal.colgen.NodeProblem;
import dev.tinct.engine.internal.pricing.BoundSteps;
import dev.tinct.engine.internal.pricing.IntegerDuals;
import dev.tinct.engine.internal.pricing.NodePricers;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.Lifting;
import dev.tinct.engine.internal.tree.RootAdvice;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Proves lower bounds while a long root is still being solved. Farley's bound holds for any weights, so it can be
 * computed from the duals of the heaviest rows alone. The ladder does that for ever more rows, and each such step is a
 * <em>rung</em>. The bound grows in proportion to the rows, and the work of exact pricing with a high power of them, so
 * all lower rungs together cost a fraction of the next. The top rung keeps every row, and may be repeated.
 *
 * <p>A rung is a {@link Lifting} if the client offers one, and else one exact pricing call.
 */
final class BoundLadder implements BoundSteps {
    /** The share of the root's work that may go to the ladder. More leaves less for improving the duals. */
    private static final double SHARE = 0.5;

    /** A search is given up after this multiple of all the work before it, as its rows may be beyond any search. */
    private static final int MAX_WORK_GROWTH = 2;

    /** The factor by which the rows grow from rung to rung. Less takes fresh duals more often, and repeats work. */
    private static final double GROWTH = 1.45;

    /** A rung aims at this share of the heuristic's estimate. More proves more, but fails if a column was missed. */
    private static final double CAUTION = 0.995;

    private final NodePricers pricers;
    private final Host host;
    private final Controls controls;
    private final RootAdvice advice;
    private final Budget all;
    private final WorkQuota quota = new WorkQuota(SHARE, 0);
    private final List<Column> found = new ArrayList<>();

    /** The rungs above the present one; it is negative once the top has been reached. */
    private int rungsLeft;

    private @Nullable Lifting lifting;
    private double upperBound;

    /** Takes the budget on which all the root's work is counted. */
    BoundLadder(NodeProblem root, RootAdvice advice, Budget all) {
        this.advice = advice;
        this.all = all;
        pricers = root.priced().pricers();
        host = root.state().host();
        controls = root.controls();
        double rows = (double) root.model().rowCount() / controls.number(Param.LADDER_FIRST_ROWS);
        rungsLeft = (int) Math.max(0, Math.log(rows) / Math.log(GROWTH));
    }

    private boolean hasStarted() {
        return all.spent() > controls.work(Param.LADDER_START);
    }

    @Override
    public boolean isUnderWay() {
        return lifting != null
                || (advice.lifter().isPresent() && hasStarted() && rungsLeft >= 0 && pricers.hasHeuristic());
    }

    @Override
    public void closingIn(boolean underWay) {
        advice.closingIn(underWay);
    }

    /** A new solution ends the climb, as it may bring better duals. */
    @Override
    public List<Column> climb(IntegerDuals duals, Collection<Column> support, List<Column> guesses, boolean idle) {
        boolean going = hasStarted();
        while (going && !all.isExhausted() && (idle ? isUnderWay() : quota.permits(all) && !hasNewSolution())) {
            Budget attempt = all.withWorkLimit(MAX_WORK_GROWTH * all.spent());
            going = lifting == null ? begin(restrict(duals), support, guesses, attempt) : advance(lifting, attempt);
            quota.lose(attempt);
        }
        List<Column> columns = List.copyOf(found);
        found.clear();
        return columns;
    }

    private boolean hasNewSolution() {
        double before = upperBound;
        upperBound = host.upperBound();
        return upperBound < before;
    }

    /** Begins the next rung, or passes it by if it promises nothing. Tells whether there is more to do. */
    private boolean begin(IntegerDuals duals, Collection<Column> support, List<Column> topGuesses, Budget attempt) {
        controls.use(Param.LADDER);
        IntegerDuals asked = rungsLeft > 0 ? duals.withMinWeight(duals.minWeight() / 2) : duals;
        List<Column> guesses = rungsLeft > 0 ? pricers.guess(asked, support, attempt) : topGuesses;
        Optional<RootAdvice.Lifter> lifter = advice.lifter();
        if (lifter.isPresent()) {
            LiftingEstimate estimate = LiftingEstimate.of(asked, support, guesses);
            if (promise(estimate.total(), estimate.limit()) > known()) {
                lifting = lifter.get().lift(duals.rowWeights(), estimate.limit());
                return true;
            }
        } else {
            long heaviest =
                    Math.max(1, guesses.stream().mapToLong(duals::weigh).max().orElse(asked.minWeight()));
            double promised = promise(duals.total(), heaviest);
            if (promised > known()) {
                found.addAll(pricers.price(duals.withMinWeight(heaviest).aimedAt(promised), support, attempt)
                        .columns());
                host.provedAtRoot(pricers.bound().proved());
            }
        }
        return !attempt.isExhausted() && --rungsLeft >= 0;
    }

    private double promise(long total, long limit) {
        return Math.min(Math.ceil(CAUTION * (double) total / (double) limit), host.upperBound());
    }

    private double known() {
        return Math.max(pricers.bound().value(), host.lowerBound());
    }

    private boolean advance(Lifting rung, Budget attempt) {
        boolean advanced = controls.clock().time(Phase.PRICING, () -> rung.advance(attempt));
        boolean over = rung.isOver();
        found.addAll(rung.takeColumns());
        pricers.raise(rung.bound());
        if (!over) {
            return advanced && !attempt.isExhausted();
        }
        lifting = null;
        return --rungsLeft >= 0;
    }

    /** Returns the duals of the present rung. */
    private IntegerDuals restrict(IntegerDuals duals) {
        long[] weights = duals.rowWeights();
        int[] heaviestFirst = IntStream.range(0, weights.length).toArray();
        IntArrays.stableSort(heaviestFirst, (a, b) -> Long.compare(weights[b], weights[a]));
        for (int i = (int) (weights.length / Math.pow(GROWTH, Math.max(0, rungsLeft))); i < weights.length; i++) {
            weights[heaviestFirst[i]] = 0;
        }
        return duals.withRowWeights(weights);
    }
}

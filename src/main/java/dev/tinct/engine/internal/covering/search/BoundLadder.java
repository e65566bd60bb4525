package dev.tinct.engine.internal.covering.search;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.WorkQuota;
import dev.tinct.engine.Column;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.internal.covering.pricing.DualBounds;
import dev.tinct.engine.internal.covering.pricing.Prices;
import dev.tinct.engine.internal.tree.DualBound;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.Lifting;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the bound of a long root rise on the way. Farley's bound holds for any weights, so each rung keeps the duals of
 * only the heaviest rows. The bound grows in proportion to the rows, and the work of exact pricing with a high power of
 * them, so all lower rungs together cost a fraction of the next. The top rung keeps every row, and may be repeated.
 *
 * <p>A rung is a {@link Lifting} if the host offers one, and else one exact pricing call.
 */
final class BoundLadder {

    /** The share of the root's work that may go to the ladder. More leaves less for improving the duals. */
    private static final double SHARE = 0.5;

    /** A search is given up after this multiple of all the work before it, as its rows may be beyond any search. */
    private static final int MAX_WORK_GROWTH = 2;

    /** The rows of a rung over those of the one below. Less takes fresh duals more often, and repeats more work. */
    private static final double GROWTH = 1.45;

    /** A rung counts on this share of what the heuristic promises. More proves more, and fails on a missed column. */
    private static final double CAUTION = 0.995;

    private final Workspace workspace;
    private final Host host;
    private final Budget all;
    private final WorkQuota quota = new WorkQuota(SHARE, 0);
    private final List<Column> found = new ArrayList<>();

    /** The rungs above the present one; it is negative once the top has been reached. */
    private int rungsLeft;

    private @Nullable Lifting lifting;
    private DualBound bound = DualBound.NONE;
    private double cutoff;

    /** Takes the meter of all the root's work. */
    BoundLadder(Workspace workspace, Budget all) {
        this.workspace = workspace;
        this.all = all;
        host = workspace.host();
        rungsLeft = (int) Math.max(
                0,
                Math.log((double) workspace.problem().rowCount()
                                / host.controls().number(Param.LADDER_FIRST_ROWS))
                        / Math.log(GROWTH));
    }

    /** Tells whether lifting has more to give. It then proves more, and sooner, than exact pricing that may fail. */
    boolean isUnderWay() {
        return lifting != null
                || (host.lifts() && all.spent() > host.controls().work(Param.LADDER_START) && rungsLeft >= 0);
    }

    DualBound bound() {
        return bound;
    }

    /**
     * Climbs for as long as that is due, and returns the heavy columns that it met. A new solution ends the climb, as
     * it may bring better duals.
     *
     * @param prices of the round that has just been priced, whose support is the heavy columns known before it
     * @param guesses what the heuristic found at those prices
     * @param idle whether the root has nothing better to do
     */
    List<Column> climb(Prices prices, List<Column> guesses, boolean idle) {
        boolean going = all.spent() > host.controls().work(Param.LADDER_START);
        while (going && !all.isExhausted() && (idle ? isUnderWay() : quota.permits(all) && !hasNewSolution())) {
            Budget attempt = all.withWorkLimit(MAX_WORK_GROWTH * all.spent());
            going = lifting == null ? begin(restrict(prices, attempt), guesses) : advance(lifting, attempt);
            quota.lose(attempt);
        }
        List<Column> columns = List.copyOf(found);
        found.clear();
        return columns;
    }

    private boolean hasNewSolution() {
        double before = cutoff;
        cutoff = host.cutoff();
        return cutoff < before;
    }

    /** Begins the next rung, or passes it by if it promises nothing. Tells whether there is more to do. */
    private boolean begin(Prices prices, List<Column> topGuesses) {
        host.controls().use(Param.LADDER);
        long unit = prices.scaled(1);
        Prices asked = rungsLeft > 0 ? prices.withThreshold(-unit / 2) : prices;
        List<Column> guesses = rungsLeft > 0 ? workspace.pricer().guess(asked) : topGuesses;
        if (host.lifts()) {
            Forecast forecast = Forecast.of(asked, guesses);
            if (promise(forecast.total(), forecast.limit()) > known()) {
                lifting = host.lift(prices.rowWeights(), forecast.limit());
                return true;
            }
        } else {
            long gain = guesses.stream().mapToLong(prices::gain).max().orElse(asked.threshold());
            double promised = promise(prices.total(), unit + gain);
            if (promised > known()) {
                price(prices.withThreshold(gain).aimedAt(promised));
            }
        }
        return !prices.budget().isExhausted() && --rungsLeft >= 0;
    }

    private double promise(long total, long limit) {
        return Math.min(Math.ceil(CAUTION * total / limit), host.cutoff());
    }

    private double known() {
        return Math.max(bound.value(), host.lowerBound());
    }

    private void price(Prices prices) {
        Pricing pricing = workspace.pricer().price(prices);
        found.addAll(pricing.columns());
        keep(DualBounds.of(workspace.problem(), prices, pricing.gainBound()));
        host.provedAtRoot(bound);
    }

    private boolean advance(Lifting rung, Budget attempt) {
        boolean advanced = rung.advance(attempt);
        boolean over = rung.isOver();
        found.addAll(rung.takeColumns());
        keep(rung.bound());
        if (!over) {
            return advanced && !attempt.isExhausted();
        }
        lifting = null;
        return --rungsLeft >= 0;
    }

    private void keep(DualBound proved) {
        bound = proved.isStrongerThan(bound) ? proved : bound;
    }

    /** Returns the prices of the present rung. */
    private Prices restrict(Prices prices, Budget attempt) {
        long[] weights = prices.rowWeights().clone();
        int[] heaviestFirst = IntStream.range(0, weights.length).toArray();
        IntArrays.stableSort(heaviestFirst, (a, b) -> Long.compare(weights[b], weights[a]));
        for (int i = (int) (weights.length / Math.pow(GROWTH, Math.max(0, rungsLeft))); i < weights.length; i++) {
            weights[heaviestFirst[i]] = 0;
        }
        return new Prices(prices.groups(), weights, prices.scale(), prices.threshold(), prices.support(), attempt);
    }
}

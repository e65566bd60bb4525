package dev.tinct.engine.internal.covering.pricing;

import dev.tinct.control.internal.Controls;
import dev.tinct.control.internal.Param;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Column;
import dev.tinct.engine.Pricer;
import dev.tinct.engine.PricerException;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.internal.tree.PairDecision;
import dev.tinct.graph.Bits;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Calls the user's pricer and holds it to its contract, as far as that can be seen from its answers. */
public final class CheckedPricer {
    private final SetProblem problem;
    private final Pricer pricer;
    private final Controls controls;
    private boolean hasGuessed;

    public CheckedPricer(SetProblem problem, Controls controls) {
        this.controls = controls;
        this.problem = problem;
        pricer = call(problem::newPricer);
    }

    public Pricing price(Prices prices) {
        Pricing pricing = ask(Phase.PRICING, () -> pricer.price(prices));
        check(pricing.columns(), prices);
        for (List<Column> known : List.of(pricing.columns(), prices.support())) {
            for (Column column : known) {
                if (prices.gain(column) > pricing.gainBound()) {
                    throw new PricerException(
                            "the pricer bounds the gain by " + pricing.gainBound() + ", but the column " + column
                                    + " gains " + prices.gain(column),
                            null);
                }
            }
        }
        return pricing;
    }

    public List<Column> guess(Prices prices) {
        List<Column> columns = controls.use(Param.HEURISTIC_PRICING)
                ? check(ask(Phase.PRICING, () -> pricer.guess(prices)), prices)
                : List.of();
        hasGuessed |= !columns.isEmpty();
        return columns;
    }

    /** Tells whether the pricer has shown that it has a heuristic. */
    public boolean hasGuessed() {
        return hasGuessed;
    }

    public Optional<List<Column>> enumerate(Prices prices, int limit) {
        return ask(Phase.LISTING, () -> pricer.enumerate(prices, limit)).map(columns -> check(columns, prices));
    }

    private <T> T ask(Phase phase, Supplier<T> question) {
        controls.tally().pricingCalls.incrementAndGet();
        return controls.clock().time(phase, () -> call(question));
    }

    private static <T> T call(Supplier<T> question) {
        try {
            return Objects.requireNonNull(question.get(), "it returned null");
        } catch (RuntimeException e) {
            throw new PricerException("the pricer failed: " + e, e);
        }
    }

    private List<Column> check(List<Column> columns, Prices prices) {
        for (Column column : columns) {
            if (column.cost() != 1 || column.row(column.size() - 1) >= problem.rowCount()) {
                throw new PricerException(
                        "the pricer's column " + column + " must cost 1 and have rows below " + problem.rowCount(),
                        null);
            }
            PairDecision broken = prices.groups().brokenBy(Bits.of(problem.rowCount(), column.rows()));
            if (broken != null) {
                throw new PricerException(
                        "the pricer's column " + column + " breaks the decision that rows " + broken.first() + " and "
                                + broken.second() + " are " + (broken.together() ? "together" : "apart"),
                        null);
            }
        }
        return columns;
    }
}

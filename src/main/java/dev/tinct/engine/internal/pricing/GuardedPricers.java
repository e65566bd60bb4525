package dev.tinct.engine.internal.pricing;

import dev.tinct.control.internal.Phase;
import dev.tinct.engine.Column;
import dev.tinct.engine.Pricer;
import dev.tinct.engine.PricerException;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.internal.model.EngineModel;
import dev.tinct.engine.internal.model.NodeGroups;
import dev.tinct.engine.internal.state.EffortCounters;
import dev.tinct.engine.internal.state.SolveState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One thread's pricers. It calls them, times them, and holds them to their contract as far as their answers show. */
public final class GuardedPricers {
    /** The work that a call is charged beyond what the pricer spends, and that for each column it returns. */
    private static final long CALL_WORK = 50_000;

    private static final long COLUMN_WORK = 1_000;

    private final SolveState state;
    private final EngineModel model;
    private final EffortCounters counters;
    private final @Nullable Pricer[] pricers;
    private final boolean[] hasGuessed;

    public GuardedPricers(SolveState state) {
        this.state = state;
        model = state.model();
        counters = state.counters();
        pricers = new Pricer[model.subproblemCount()];
        hasGuessed = new boolean[pricers.length];
    }

    Pricing price(PricingQuestion question, NodeGroups node, boolean dive) {
        question.firstSolution = Double.isInfinite(state.cost()) ? state::offer : null;
        Pricing pricing = call(Phase.PRICING, question, pricer -> pricer.price(question));
        List<Column> columns = checked(pricing.columns(), question, node);
        if (!dive) {
            requireBound(pricing.gainBound(), columns, question);
            // A part of a column keeps the value of the whole, so a quantity may make too much of it.
            boolean trusted = !model.isCovering() || !model.hasQuantities();
            requireBound(pricing.gainBound(), trusted ? question.support() : List.of(), question);
        }
        return new Pricing(columns, pricing.gainBound());
    }

    private static void requireBound(long bound, List<Column> columns, PricingQuestion question) {
        for (Column column : columns) {
            if (question.gain(column) > bound) {
                throw new PricerException(
                        "the pricer bounds the gain by " + bound + ", but the column " + column + " gains "
                                + question.gain(column),
                        null);
            }
        }
    }

    List<Column> guess(PricingQuestion question, NodeGroups node) {
        List<Column> columns = checked(call(Phase.PRICING, question, pricer -> pricer.guess(question)), question, node);
        hasGuessed[question.subproblem] |= !columns.isEmpty();
        return columns;
    }

    /** Tells whether a pricer has shown that it has a heuristic. */
    boolean hasGuessed(int subproblem) {
        return hasGuessed[subproblem];
    }

    Optional<List<Column>> list(PricingQuestion question, NodeGroups node, int limit) {
        Optional<List<Column>> columns = call(
                Phase.LISTING,
                question,
                pricer -> pricer.list(question, limit)
                        .or(() -> model.isPlainUnitCover() ? pricer.enumerate(question, limit) : Optional.empty()));
        return columns.filter(list -> list.size() <= limit).map(list -> checked(list, question, node));
    }

    private <T> T call(Phase phase, PricingQuestion question, Function<Pricer, T> method) {
        long begin = System.nanoTime();
        try {
            counters.controls.tally().pricingCalls.incrementAndGet();
            return counters.controls
                    .clock()
                    .time(
                            phase,
                            () -> Objects.requireNonNull(
                                    method.apply(pricer(question.subproblem)), "it returned null"));
        } catch (RuntimeException e) {
            throw new PricerException("the pricer failed: " + e, e);
        } finally {
            counters.pricerNanos.addAndGet(question.subproblem, System.nanoTime() - begin);
        }
    }

    private Pricer pricer(int subproblem) {
        Pricer pricer = pricers[subproblem];
        if (pricer == null) {
            Supplier<? extends Pricer> supplier = model.kind(subproblem).pricers();
            pricer = supplier == null
                    ? new ScanningPricer(model.listed(subproblem))
                    : Objects.requireNonNull(supplier.get(), "it returned null");
            pricers[subproblem] = pricer;
        }
        return pricer;
    }

    /** A dive's limits are only advice, so there a column that exceeds one is cut down or dropped. */
    private List<Column> checked(List<Column> columns, PricingQuestion question, NodeGroups node) {
        question.budget().spend(CALL_WORK + COLUMN_WORK * columns.size());
        List<Column> accepted = new ArrayList<>(columns.size());
        for (Column given : columns) {
            Column column = given.inSubproblem(question.subproblem);
            String fault = model.fault(column);
            int excess = fault == null ? node.excess(column) : -1;
            if (fault != null || excess >= 0) {
                String cause =
                        fault != null ? fault : "breaks the decision that " + node.decisionAgainst(excess, column);
                throw new PricerException("the pricer's column " + column + " " + cause, null);
            }
            Column usable = node.fits(column) ? column : model.isCovering() ? node.repair(column) : null;
            if (usable != null) {
                accepted.add(usable);
            }
        }
        counters.generated.accept(accepted);
        return accepted;
    }
}

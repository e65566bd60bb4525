package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.engine.internal.tree.Lifting;
import dev.tinct.graph.BitGraph;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.solver.internal.refutation.PricingParts;
import dev.tinct.solver.internal.refutation.TreeStore;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps track of the exact pricing at a root that is done in {@link PricingParts}: calls that {@link SplitPricing} has
 * split, and each {@link VertexLifting}. It also finishes those that an earlier run has left in a checkpoint.
 */
final class LongPricing {
    private final BitGraph graph;
    private final TreeStore store;
    private final Host host;
    private final Consumer<Boolean> closingIn;
    private final SplitPricing split;
    private volatile @Nullable VertexLifting lifting;

    LongPricing(BitGraph graph, TreeStore store, Host host, Consumer<Boolean> closingIn) {
        this.closingIn = closingIn;
        this.graph = graph;
        this.store = store;
        this.host = host;
        split = new SplitPricing(
                graph, () -> host.controls().applyTo(MwisSolver.builder(graph)).build(), store);
    }

    SplitPricing split() {
        return split;
    }

    /**
     * Finishes what earlier runs have left, the highest potential bound first, and stores the too heavy sets that it
     * meets as columns. It stops at a better coloring, which may give better duals; {@link #lift} then continues the
     * interrupted lifting.
     */
    void resume(Budget budget) {
        double cutoff = host.upperBound();
        List<PricingParts> saved = store.pricings().stream()
                .sorted(Comparator.comparingLong(parts -> -parts.potentialBound()))
                .toList();
        for (PricingParts parts : saved) {
            if (parts.potentialBound() > host.lowerBound() && !budget.isExhausted() && host.upperBound() >= cutoff) {
                VertexLifting resumed = begin(parts.asLifting(), 1);
                store.replacePricing(parts, null);
                finish(resumed, cutoff, budget);
            }
        }
    }

    private void finish(VertexLifting resumed, double cutoff, Budget budget) {
        closingIn.accept(resumed.parts().potentialBound() >= cutoff);
        PricingParts.workUntil(
                () -> resumed.isOver() || host.upperBound() < cutoff, () -> resumed.advance(budget), budget);
        closingIn.accept(false);
        resumed.report();
        store.keepColumns(Stream.concat(store.columns().stream(), resumed.takeColumns().stream())
                .toList());
    }

    /** Starts a lifting of these weights, or returns the current one if that is not over. */
    Lifting lift(long[] weights, long limit, int threads) {
        VertexLifting open = lifting;
        return open != null && !open.isOver() ? open : begin(VertexLifting.heaviestFirst(weights, limit), threads);
    }

    private VertexLifting begin(PricingParts parts, int threads) {
        VertexLifting last = lifting;
        VertexLifting begun = new VertexLifting(graph, parts, threads, host);
        store.replacePricing(last == null ? null : last.parts(), parts);
        lifting = begun;
        return begun;
    }

    /** Works on a part, or returns false at once if none waits. */
    boolean help(Budget budget) {
        VertexLifting open = lifting;
        return split.help(budget) || (open != null && open.advance(budget));
    }

    /** Lets go of all parts, once the root is solved and no weights can prove more. */
    void end() {
        lifting = null;
        store.pricings().forEach(parts -> store.replacePricing(parts, null));
    }
}

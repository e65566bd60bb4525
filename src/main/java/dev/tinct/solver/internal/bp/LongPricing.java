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
 * The exact pricing at one graph's root that is done in parts: split calls and liftings, of this run and earlier ones.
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
     * Finishes what earlier runs have left, the most promising first. A new solution ends that, as it may bring better
     * duals; the rest is then the next lifting. The heavy sets that it meets join the store's columns.
     */
    void resume(Budget budget) {
        double cutoff = host.upperBound();
        List<PricingParts> saved = store.pricings().stream()
                .sorted(Comparator.comparingLong(parts -> -parts.promise()))
                .toList();
        for (PricingParts parts : saved) {
            if (parts.promise() > host.lowerBound() && !budget.isExhausted() && host.upperBound() >= cutoff) {
                VertexLifting resumed = begin(parts.asLifting(), 1);
                store.replace(parts, null);
                finish(resumed, cutoff, budget);
            }
        }
    }

    private void finish(VertexLifting resumed, double cutoff, Budget budget) {
        closingIn.accept(resumed.parts().promise() >= cutoff);
        while (!resumed.isOver() && !budget.isExhausted() && host.upperBound() >= cutoff) {
            if (!resumed.advance(budget)) {
                SplitPricing.awaitOthers(budget);
            }
        }
        closingIn.accept(false);
        resumed.report();
        store.keep(Stream.concat(store.columns().stream(), resumed.takeColumns().stream())
                .toList());
    }

    /** Begins to bring these weights under a limit, unless a resumed lifting has more to give. */
    Lifting lift(long[] weights, long limit, int threads) {
        VertexLifting open = lifting;
        return open != null && !open.isOver() ? open : begin(VertexLifting.heaviestFirst(weights, limit), threads);
    }

    private VertexLifting begin(PricingParts parts, int threads) {
        VertexLifting last = lifting;
        VertexLifting begun = new VertexLifting(graph, parts, threads, host);
        store.replace(last == null ? null : last.parts(), parts);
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
        store.pricings().forEach(parts -> store.replace(parts, null));
    }
}

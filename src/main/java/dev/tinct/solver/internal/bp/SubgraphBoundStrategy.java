package dev.tinct.solver.internal.bp;

import dev.tinct.bound.DenseSubgraphs;
import dev.tinct.bound.WeightedSubgraphs;
import dev.tinct.bound.WeightedSubgraphs.Candidate;
import dev.tinct.control.Budget;
import dev.tinct.control.internal.Phase;
import dev.tinct.engine.internal.tree.Host;
import dev.tinct.graph.BitGraph;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.solver.internal.incumbent.IncumbentListener;
import dev.tinct.solver.internal.refutation.PricingParts;
import dev.tinct.solver.internal.refutation.TreeStore;
import dev.tinct.solver.internal.task.ColoringTask;
import dev.tinct.solver.internal.task.Settings;
import dev.tinct.solver.internal.task.Strategy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Proves Farley's bound on dense subgraphs, for a graph whose own LP is too hard. It raises the bound one color at a
 * time: {@link WeightedSubgraphs} proposes vertex weights, and a {@link VertexLifting} proves that no independent set
 * is too heavy. Threads share the parts of that proof, and a checkpoint keeps them.
 */
public final class SubgraphBoundStrategy implements Strategy {
    public static final String NAME = "subgraph-lp";

    /** Of a larger graph, only this many vertices from its densest part are used, and a checkpoint keeps no parts. */
    private static final int MAX_VERTICES = 4_000;

    /** The share of the weight that a lifting may lose to sets that the estimate missed. */
    private static final double RESERVE = 0.0005;

    /**
     * The work for choosing the next weights, as a share of the last proof's. The next proof takes about 50 times as
     * long.
     */
    private static final double WEIGHTING_SHARE = 0.7;

    private final ColoringTask task;
    private final Settings settings;
    private final List<PricingParts> saved;
    private volatile @Nullable RunningProof current;

    private record RunningProof(VertexLifting lifting, LiftingWork estimate) {}

    public SubgraphBoundStrategy(ColoringTask task, Settings settings) {
        this.task = task;
        this.settings = settings;
        saved = task.trees().pricings();
    }

    @Override
    public void run(Budget budget) {
        ColoringTask core = task.graph().vertexCount() <= MAX_VERTICES ? task : deepest();
        BitGraph graph = BitGraph.of(core.graph());
        Host host = new ColoringHost(core, settings, NAME);
        for (PricingParts parts : core.equals(task) ? saved : List.<PricingParts>of()) {
            PricingParts resumed = parts.asLifting();
            core.trees().replacePricing(parts, resumed);
            prove(new VertexLifting(graph, resumed, 1, host), core.trees(), budget);
        }
        WeightedSubgraphs subgraphs = new WeightedSubgraphs(
                core.graph(),
                part -> settings.controls()
                        .applyTo(MwisSolver.builder(part))
                        .seed(settings.seed())
                        .build(),
                settings.seed());
        long lastWork = 0;
        while (!task.incumbent().isSettled()) {
            Optional<Candidate> next = subgraphs.next(
                    Math.max(1, task.incumbent().lowerBound()), (long) (WEIGHTING_SHARE * (double) lastWork), budget);
            if (next.isEmpty() || budget.isExhausted()) {
                return;
            }
            PricingParts parts = parts(next.get());
            core.trees().replacePricing(null, parts);
            lastWork = prove(new VertexLifting(graph, parts, 1, host), core.trees(), budget);
        }
    }

    private ColoringTask deepest() {
        int[] vertices = DenseSubgraphs.deepest(task.graph(), MAX_VERTICES);
        Arrays.sort(vertices);
        IncumbentListener lifter = new IncumbentListener(
                (coloring, source) -> {}, bound -> task.incumbent().raise(bound.lift(vertices)));
        return task.restrict(task.graph().induced(vertices), vertices, lifter);
    }

    private static PricingParts parts(Candidate candidate) {
        double total =
                (1 - RESERVE) * (double) Arrays.stream(candidate.weights()).sum();
        return PricingParts.lifting((long) (total / candidate.colors()), candidate.order(), candidate.weights());
    }

    /** Works until a lifting is over, and returns the work of all threads on it. */
    private long prove(VertexLifting lifting, TreeStore store, Budget budget) {
        RunningProof proof = new RunningProof(
                lifting, new LiftingWork(lifting.parts().size(), lifting.parts().finished()));

        current = proof;
        PricingParts.workUntil(lifting::isOver, () -> help(budget), budget);
        current = null;
        lifting.report();
        if (lifting.isOver()) {
            store.replacePricing(lifting.parts(), null);
        }
        return proof.estimate().spent();
    }

    @Override
    public boolean help(Budget budget) {
        RunningProof proof = current;
        Budget part = budget.child();
        if (proof == null
                || !settings.controls()
                        .clock()
                        .time(Phase.PRICING, () -> proof.lifting().advance(part))) {
            return false;
        }
        proof.estimate().addPart(part.spent());
        return true;
    }

    /** A proof that cannot pass the goal only improves the reported bound, so its prospect is poor. */
    @Override
    public Prospect prospect() {
        RunningProof proof = current;
        if (proof == null) {
            return Prospect.UNKNOWN;
        }
        return proof.lifting().parts().potentialBound() <= task.incumbent().goal()
                ? Prospect.POOR
                : Prospect.of(
                        (double) proof.estimate().spent(), proof.estimate().workLeft());
    }
}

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
 * Farley's bound on dense subgraphs, one color after another, for a graph whose own LP is out of reach.
 * {@link WeightedSubgraphs} proposes the weights, and a {@link VertexLifting} proves them in parts, which threads share
 * and a checkpoint keeps.
 */
public final class SubgraphBoundStrategy implements Strategy {
    public static final String NAME = "subgraph-lp";

    /** Of a larger graph, only so many of the deepest vertices are looked at, and a checkpoint keeps no parts. */
    private static final int MAX_VERTICES = 4_000;

    /** The share of the weight that a lifting may lose to sets that the estimate missed. */
    private static final double RESERVE = 0.0005;

    /**
     * The work for the weights of a subgraph, over that of the last proof. The next proof is some fifty times as long.
     */
    private static final double BALANCING = 0.7;

    private final ColoringTask task;
    private final Settings settings;
    private final List<PricingParts> saved;
    private volatile @Nullable Rung current;

    private record Rung(VertexLifting lifting, LiftingPace pace) {}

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
            core.trees().replace(parts, resumed);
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
                    Math.max(1, task.incumbent().lowerBound()), (long) (BALANCING * (double) lastWork), budget);
            if (next.isEmpty() || budget.isExhausted()) {
                return;
            }
            PricingParts parts = parts(next.get());
            core.trees().replace(null, parts);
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
        Rung rung = new Rung(
                lifting, new LiftingPace(lifting.parts().size(), lifting.parts().finished()));

        current = rung;
        while (!lifting.isOver() && !budget.isExhausted()) {
            if (!help(budget)) {
                SplitPricing.awaitOthers(budget);
            }
        }
        current = null;
        lifting.report();
        if (lifting.isOver()) {
            store.replace(lifting.parts(), null);
        }
        return rung.pace().spent();
    }

    @Override
    public boolean help(Budget budget) {
        Rung rung = current;
        Budget part = budget.child();
        if (rung == null
                || !settings.controls()
                        .clock()
                        .time(Phase.PRICING, () -> rung.lifting().advance(part))) {
            return false;
        }
        rung.pace().addPart(part.spent());
        return true;
    }

    /** A bound that does not pass the goal only serves the log. */
    @Override
    public Prospect prospect() {
        Rung rung = current;
        if (rung == null) {
            return Prospect.UNKNOWN;
        }
        return rung.lifting().parts().promise() <= task.incumbent().goal()
                ? Prospect.POOR
                : Prospect.of((double) rung.pace().spent(), rung.pace().workLeft());
    }
}

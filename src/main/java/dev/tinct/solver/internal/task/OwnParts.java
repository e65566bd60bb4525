package dev.tinct.solver.internal.task;

import dev.tinct.engine.Pricer;
import dev.tinct.engine.internal.state.EngineParts;
import dev.tinct.graph.Graph;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The parts of branch-and-price that a user has replaced.
 *
 * @param pricers makes a pricer for a graph, or is null for the usual one
 */
public record OwnParts(EngineParts engine, @Nullable Function<Graph, ? extends Pricer> pricers) {
    public static final OwnParts NONE = new OwnParts(EngineParts.DEFAULT, null);
}

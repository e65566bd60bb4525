package dev.tinct.engine.internal.checkpoint;

import dev.tinct.engine.Column;
import dev.tinct.engine.internal.tree.Node;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A search at one moment.
 *
 * @param open with the unproved nodes, they stand for every solution that is better than this one
 * @param rootValue the latest value of the root's LP, or NaN
 * @param start where the root's column generation stood last
 */
record SavedSearch(
        List<Node> open,
        List<Node> unproved,
        double bound,
        Map<Column, Long> solution,
        double rootValue,
        Node.@Nullable WarmStart start) {}

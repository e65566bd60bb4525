package dev.tinct.engine.internal.state;

import dev.tinct.engine.internal.model.MasterPoint;
import dev.tinct.engine.internal.tree.Node;

/**
 * Where the root stands after one of its rounds, for the threads that wait for a node.
 *
 * @param node the root with a start for its master
 * @param point the master's solution. That of a warm-up counts as boxed, since it need not meet every row.
 */
public record RootSnapshot(Node node, MasterPoint point) {}

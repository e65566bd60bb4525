package dev.tinct.engine.internal.state;

import dev.tinct.engine.Column;
import dev.tinct.engine.internal.tree.Node;
import java.util.Map;

/**
 * Where the root stands after one of its rounds, for the threads that wait for a node.
 *
 * @param node the root with a start for its master
 * @param duals by row of the master
 * @param support the columns with a positive value
 * @param exact whether the values are an LP's, and meet every row
 */
@SuppressWarnings("ArrayRecordComponent")
public record RootSnapshot(Node node, double objective, double[] duals, Map<Column, Double> support, boolean exact) {}

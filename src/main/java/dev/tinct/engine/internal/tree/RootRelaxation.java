package dev.tinct.engine.internal.tree;

import dev.tinct.engine.Column;
import java.util.List;

/**
 * Where the root of a certified cover ended.
 *
 * @param value the least cost of a fractional cover that was seen, or infinity
 * @param duals by row, those of the last LP
 * @param master the columns of the last LP
 */
@SuppressWarnings("ArrayRecordComponent")
public record RootRelaxation(double value, double[] duals, List<Column> master, DualBound bound, boolean converged) {}

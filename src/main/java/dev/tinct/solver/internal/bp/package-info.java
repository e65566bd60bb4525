/**
 * Branch-and-price for coloring; internal. A row of the engine is a vertex and a column is an independent set, so all
 * that is needed here is a pricer and a way to the shared bounds.
 */
@NullMarked
package dev.tinct.solver.internal.bp;

import org.jspecify.annotations.NullMarked;

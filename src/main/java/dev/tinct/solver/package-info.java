/**
 * The front door: {@link dev.tinct.solver.ColoringSolver} finds the chromatic number of a graph, decides whether a
 * number of colors suffices, and computes the fractional chromatic number.
 */
@NullMarked
package dev.tinct.solver;

import org.jspecify.annotations.NullMarked;

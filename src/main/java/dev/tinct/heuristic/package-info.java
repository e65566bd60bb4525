/**
 * Finds colorings: greedy constructions, local searches that share {@link dev.tinct.heuristic.ColoringSearch}, and a
 * small exact search. Only {@link dev.tinct.heuristic.ExactDsatur} proves anything. The whole package is internal.
 */
@NullMarked
package dev.tinct.heuristic;

import org.jspecify.annotations.NullMarked;

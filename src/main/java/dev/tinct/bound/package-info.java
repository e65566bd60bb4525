/**
 * Lower bounds on the chromatic number that need no LP: cliques, odd cycles and embedded Mycielskians. Each comes with
 * a witness that a certificate can hold. {@link dev.tinct.bound.WeightedSubgraphs} proposes weights for Farley's bound,
 * which the solver then proves. This package is internal.
 */
@NullMarked
package dev.tinct.bound;

import org.jspecify.annotations.NullMarked;

/**
 * The unfinished work of the searches that refute a number of colors, and the proofs that they write as they go: a
 * branch-and-price tree, lookahead, clause learning, and exact pricing in parts.
 */
@NullMarked
package dev.tinct.solver.internal.refutation;

import org.jspecify.annotations.NullMarked;

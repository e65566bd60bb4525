/**
 * Internal: how a graph is solved. It is reduced and split into cores, and on each core a portfolio of strategies
 * meets in one {@link dev.tinct.solver.internal.Incumbent}.
 */
@NullMarked
package dev.tinct.solver.internal;

import org.jspecify.annotations.NullMarked;

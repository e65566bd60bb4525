/**
 * Internal: the strategies around branch-and-price. Each is a thin loop that reads an incumbent, calls an algorithm of
 * a lower package, and reports back.
 */
@NullMarked
package dev.tinct.solver.internal.strategy;

import org.jspecify.annotations.NullMarked;

/** Internal: loads OR-Tools, stops its solvers when a budget ends, and wraps its LP solver. */
@NullMarked
package dev.tinct.ortools;

import org.jspecify.annotations.NullMarked;

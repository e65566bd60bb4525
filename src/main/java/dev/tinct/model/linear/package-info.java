/** Internal: a mixed-integer linear model that knows no solver, and the solvers that take it. */
@NullMarked
package dev.tinct.model.linear;

import org.jspecify.annotations.NullMarked;

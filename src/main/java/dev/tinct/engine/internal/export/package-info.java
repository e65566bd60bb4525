/** Writes the master of a relaxation for other LP solvers. */
@NullMarked
package dev.tinct.engine.internal.export;

import org.jspecify.annotations.NullMarked;

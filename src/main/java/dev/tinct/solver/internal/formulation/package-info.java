/** Internal: the methods that answer by one formulation: assignment, Boolean, relaxed, integer and crossover. */
@NullMarked
package dev.tinct.solver.internal.formulation;

import org.jspecify.annotations.NullMarked;

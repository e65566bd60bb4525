/** The searches for solutions: dives, and when they run. */
@NullMarked
package dev.tinct.engine.internal.primal;

import org.jspecify.annotations.NullMarked;

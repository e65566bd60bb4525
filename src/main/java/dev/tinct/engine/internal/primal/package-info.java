/** The searches for solutions: dives, and small trees over the columns at hand. */
@NullMarked
package dev.tinct.engine.internal.primal;

import org.jspecify.annotations.NullMarked;

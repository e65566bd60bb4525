/** The root of a certified cover: guessed duals, the LP over orbits, and bounds on the way. */
@NullMarked
package dev.tinct.engine.internal.root;

import org.jspecify.annotations.NullMarked;

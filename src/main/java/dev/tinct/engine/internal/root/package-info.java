/** The root of a certified cover: guessed duals, and bounds on the way. */
@NullMarked
package dev.tinct.engine.internal.root;

import org.jspecify.annotations.NullMarked;

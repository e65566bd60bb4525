/** The root of a certified cover: its warm-up and LP, and the ladder that proves bounds before the LP is solved. */
@NullMarked
package dev.tinct.engine.internal.root;

import org.jspecify.annotations.NullMarked;

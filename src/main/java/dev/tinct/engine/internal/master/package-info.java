/** The restricted master of a node: its rows, its LP with a box around the duals, and what it hands to the next. */
@NullMarked
package dev.tinct.engine.internal.master;

import org.jspecify.annotations.NullMarked;

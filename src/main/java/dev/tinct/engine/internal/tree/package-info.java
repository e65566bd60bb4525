/**
 * The open nodes, their decisions and proof steps, and the host that keeps the bounds: the values that leave the
 * engine.
 */
@NullMarked
package dev.tinct.engine.internal.tree;

import org.jspecify.annotations.NullMarked;

/** The ways in which a node can branch, and the choice among them. */
@NullMarked
package dev.tinct.engine.internal.branching;

import org.jspecify.annotations.NullMarked;

/**
 * The bound for large sparse graphs: the LP of their cliques, which each node of the tree takes over from its parent.
 */
@NullMarked
package dev.tinct.mwis.internal.shares;

import org.jspecify.annotations.NullMarked;

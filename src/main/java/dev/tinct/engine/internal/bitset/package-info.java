/**
 * The tree below an enumeration. Once every set that can be part of a cover by k sets is listed, pricing is a scan, and
 * the list shrinks at every node. Nodes then take a millisecond, so their LP is a dense dual simplex that a child
 * copies from its parent, basis included, which GLOP does not allow.
 */
@NullMarked
package dev.tinct.engine.internal.bitset;

import org.jspecify.annotations.NullMarked;

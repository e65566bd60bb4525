/**
 * Internal: exact ways to make a graph smaller before it is searched. All work on adjacency arrays in near-linear time,
 * and all leave induced subgraphs, so a lower bound for what is left holds for the input without any trust in them.
 */
@NullMarked
package dev.tinct.presolve;

import org.jspecify.annotations.NullMarked;

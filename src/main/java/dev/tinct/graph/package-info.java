/**
 * Graphs and colorings. {@link dev.tinct.graph.Graph} holds adjacency arrays and may have millions of vertices;
 * {@link dev.tinct.graph.BitGraph} is the bit matrix on which the searches run. Vertices are numbered from 0.
 */
@NullMarked
package dev.tinct.graph;

import org.jspecify.annotations.NullMarked;

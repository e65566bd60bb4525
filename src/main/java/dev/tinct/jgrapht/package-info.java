/** Tinct as a JGraphT algorithm: {@link dev.tinct.jgrapht.TinctColoring} colors any {@link org.jgrapht.Graph}. */
@NullMarked
package dev.tinct.jgrapht;

import org.jspecify.annotations.NullMarked;

/** The files that give each vertex a color, a list of colors or a weight, and the subgraph of a bound. */
@NullMarked
package dev.tinct.io.internal.coloring;

import org.jspecify.annotations.NullMarked;

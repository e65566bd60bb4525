/**
 * Internal: exact searches for the one question whether k colors suffice, with no LP and no native library. The
 * subpackage {@code coloring} learns from conflicts, and {@code lookahead} backtracks on the bitsets of a small graph.
 */
@NullMarked
package dev.tinct.sat;

import org.jspecify.annotations.NullMarked;

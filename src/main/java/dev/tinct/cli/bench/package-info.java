/** The commands {@code bench} and {@code compare}: from a folder of graphs to the tables and plots of a paper. */
@NullMarked
package dev.tinct.cli.bench;

import org.jspecify.annotations.NullMarked;

/**
 * Reads and writes graphs and colorings. {@link dev.tinct.io.GraphReader} is the way in; it finds a file's format,
 * packing and encoding by itself. Bad input raises {@link dev.tinct.io.InputException}, and whatever a file holds that
 * a simple undirected graph cannot is reported as a warning.
 *
 * <p>To add a graph format, extend {@code Format} and list it in {@code Formats}.
 */
@NullMarked
package dev.tinct.io;

import org.jspecify.annotations.NullMarked;

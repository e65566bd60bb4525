/** From bytes to lines, cells and tokens, with the encodings and the limits. Nothing here knows a graph format. */
@NullMarked
package dev.tinct.io.internal.text;

import org.jspecify.annotations.NullMarked;

/** Column generation at one node, and what comes before its first LP. */
@NullMarked
package dev.tinct.engine.internal.colgen;

import org.jspecify.annotations.NullMarked;

/** Column generation at one node, and the warm-ups and greedy solutions that come before its first LP. */
@NullMarked
package dev.tinct.engine.internal.colgen;

import org.jspecify.annotations.NullMarked;

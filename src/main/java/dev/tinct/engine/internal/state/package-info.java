/**
 * What the threads of one solve share: the problem, the best solution, the hints, the counts and the replaceable parts.
 */
@NullMarked
package dev.tinct.engine.internal.state;

import org.jspecify.annotations.NullMarked;

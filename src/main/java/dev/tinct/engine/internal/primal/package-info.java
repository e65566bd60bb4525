/** The primal heuristics, dives and neighborhood searches, and the rules for when and on which thread they run. */
@NullMarked
package dev.tinct.engine.internal.primal;

import org.jspecify.annotations.NullMarked;

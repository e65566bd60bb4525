/** Saves the search of a user's problem, and resumes it. The format is in docs/checkpoints.md. */
@NullMarked
package dev.tinct.engine.internal.checkpoint;

import org.jspecify.annotations.NullMarked;

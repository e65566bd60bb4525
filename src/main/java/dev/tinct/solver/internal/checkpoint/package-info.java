/**
 * What a search keeps on disk: the proofs of its trees, and the checkpoints from which it resumes, whose format
 * docs/checkpoints.md defines. Internal: nothing here is a promise.
 */
@NullMarked
package dev.tinct.solver.internal.checkpoint;

import org.jspecify.annotations.NullMarked;

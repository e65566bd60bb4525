/** Proofs as values, and the writer of certificates. This package is internal, and the checker uses none of it. */
@NullMarked
package dev.tinct.proof.internal;

import org.jspecify.annotations.NullMarked;

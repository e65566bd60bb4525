/**
 * The checker of certificates; {@link dev.tinct.proof.CertificateChecker} is its front door. It computes in integers
 * and shares no search code with the solver, so that this package is all that a doubter has to read.
 */
@NullMarked
package dev.tinct.proof;

import org.jspecify.annotations.NullMarked;

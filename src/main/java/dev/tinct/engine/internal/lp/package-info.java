/** Linear programs in floating point: a simplex method that starts from a given basis, and GLOP behind it. */
@NullMarked
package dev.tinct.engine.internal.lp;

import org.jspecify.annotations.NullMarked;

/** Internal: decides whether k colors suffice with CP-SAT, on encodings that are tuned for speed. */
@NullMarked
package dev.tinct.model.sat;

import org.jspecify.annotations.NullMarked;

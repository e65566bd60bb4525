/** What other packages need for writing files: atomic replacement and escaping. Internal: it may change at any time. */
@NullMarked
package dev.tinct.io.internal;

import org.jspecify.annotations.NullMarked;

/** The rounds of cuts at a node, and the odd-set cuts. */
@NullMarked
package dev.tinct.engine.internal.cuts;

import org.jspecify.annotations.NullMarked;

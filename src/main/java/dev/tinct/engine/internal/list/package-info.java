/** The choice of when to replace pricing by a list of columns. */
@NullMarked
package dev.tinct.engine.internal.list;

import org.jspecify.annotations.NullMarked;

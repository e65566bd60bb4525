/** Help with threads, for the packages that start some. Internal: nothing here is a promise. */
@NullMarked
package dev.tinct.control.internal;

import org.jspecify.annotations.NullMarked;

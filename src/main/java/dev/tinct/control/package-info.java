/** Limits on time and work, and cancellation: what every search needs in order to be stopped. */
@NullMarked
package dev.tinct.control;

import org.jspecify.annotations.NullMarked;

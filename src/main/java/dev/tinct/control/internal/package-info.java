/**
 * The table of parameters, the counts and clocks of a solve, work meters, quotas and helper threads. Internal: nothing
 * here is a promise.
 */
@NullMarked
package dev.tinct.control.internal;

import org.jspecify.annotations.NullMarked;

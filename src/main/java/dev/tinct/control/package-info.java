/**
 * What every search takes or reports: a {@link dev.tinct.control.Budget} for limits and cancellation, the {@link
 * dev.tinct.control.Parameters} that choose its techniques, and its {@link dev.tinct.control.SearchStatistics}.
 */
@NullMarked
package dev.tinct.control;

import org.jspecify.annotations.NullMarked;

/**
 * A problem, its quantities and its lists of columns, the groups that decisions make, and the range of the integers.
 */
@NullMarked
package dev.tinct.engine.internal.model;

import org.jspecify.annotations.NullMarked;

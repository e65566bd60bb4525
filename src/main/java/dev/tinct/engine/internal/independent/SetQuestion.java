package dev.tinct.engine.internal.independent;

import org.jspecify.annotations.Nullable;

/**
 * Asks for non-empty sets of items that weigh more than a floor. No array is changed.
 *
 * @param values the weight of each item; that of a usable one is above -2^60
 * @param usable the items that a set may have
 * @param required if not null, a set must have one of these items
 * @param floor at most 2^61 in magnitude
 * @param ceiling a weight from 0 to 2^57 that no set exceeds, so a sum that bounds a set may stop there
 */
@SuppressWarnings("ArrayRecordComponent")
record SetQuestion(long[] values, long[] usable, long @Nullable [] required, long floor, long ceiling) {}

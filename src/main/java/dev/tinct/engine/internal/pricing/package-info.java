/**
 * Where floating point ends: integer duals, the columns that pricers or a list give for them, and the bounds that
 * follow.
 */
@NullMarked
package dev.tinct.engine.internal.pricing;

import org.jspecify.annotations.NullMarked;

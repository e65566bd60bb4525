/** The search behind {@link dev.tinct.engine.KnapsackPricer}. */
@NullMarked
package dev.tinct.engine.internal.knapsack;

import org.jspecify.annotations.NullMarked;

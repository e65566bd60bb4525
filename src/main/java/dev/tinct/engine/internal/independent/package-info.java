/**
 * The insides of {@link dev.tinct.engine.IndependentSetPricer}. A node's decisions turn the graph into items with
 * conflicts, and each level of cost is one question about them: for {@code mwis}, or for a knapsack search.
 */
@NullMarked
package dev.tinct.engine.internal.independent;

import org.jspecify.annotations.NullMarked;

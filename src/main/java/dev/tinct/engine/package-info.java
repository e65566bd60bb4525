/**
 * Branch-and-price for set covering and set partitioning. A {@link dev.tinct.engine.SetProblem} is its rows, with its
 * columns in a list or behind a {@link dev.tinct.engine.Pricer}. {@link dev.tinct.engine.BranchAndPrice} supplies the
 * master, the stabilization, the tree, the heuristics, the limits and the threads. Only the ready-made
 * {@link dev.tinct.engine.IndependentSetPricer} knows of graphs.
 */
@NullMarked
package dev.tinct.engine;

import org.jspecify.annotations.NullMarked;

/**
 * Branch-and-price for set covering and set partitioning. A problem is its rows and one
 * {@link dev.tinct.engine.Pricer}; {@link dev.tinct.engine.BranchAndPrice} supplies the master, the stabilization, the
 * Ryan-Foster tree, the limits and the threads. Nothing here knows of graphs.
 */
@NullMarked
package dev.tinct.engine;

import org.jspecify.annotations.NullMarked;

/**
 * The engine's machinery; internal, and free to change. {@link dev.tinct.engine.internal.Search} runs the root and the
 * trees, {@link dev.tinct.engine.internal.NodeSolver} one node, and {@link dev.tinct.engine.internal.ColumnGeneration}
 * one LP. Floating point steers all three; only a {@link dev.tinct.engine.internal.DualBound} closes a node.
 */
@NullMarked
package dev.tinct.engine.internal;

import org.jspecify.annotations.NullMarked;

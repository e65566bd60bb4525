/** What is done at a node, and the loop of a thread over the nodes of a tree. */
@NullMarked
package dev.tinct.engine.internal.search;

import org.jspecify.annotations.NullMarked;

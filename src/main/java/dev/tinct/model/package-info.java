/** Internal: the formulations of graph coloring, each written once for solving and for export. */
@NullMarked
package dev.tinct.model;

import org.jspecify.annotations.NullMarked;

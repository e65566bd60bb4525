/** Internal: writes a linear model in the file formats of other solvers. */
@NullMarked
package dev.tinct.model.export;

import org.jspecify.annotations.NullMarked;

/** The command {@code inspect}. */
@NullMarked
package dev.tinct.cli.inspect;

import org.jspecify.annotations.NullMarked;

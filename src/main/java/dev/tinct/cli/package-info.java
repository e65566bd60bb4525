/**
 * The command line: one class a command, and all printing. The commands, flags, JSON fields and exit codes are
 * promised; the Java types of this package are internal.
 *
 * <p>A new command extends {@code BaseCommand} and takes one line in {@code Tinct}.
 */
@NullMarked
package dev.tinct.cli;

import org.jspecify.annotations.NullMarked;

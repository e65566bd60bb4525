/**
 * The command {@code serve}: JSON requests in and replies out, one a line. {@code Server} reads, schedules and stops
 * them, a class for each kind of request checks and answers it, and docs/serve.md is the protocol.
 */
@NullMarked
package dev.tinct.cli.serve;

import org.jspecify.annotations.NullMarked;

/** What all checkpoints share: a locked folder, a state that is replaced at once, and the thread that saves it. */
@NullMarked
package dev.tinct.control.internal.saving;

import org.jspecify.annotations.NullMarked;

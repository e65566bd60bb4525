package dev.tinct.engine.internal;

import java.io.Serializable;

/** One Ryan-Foster decision: two rows share a column, or they do not. */
public record Decision(int first, int second, boolean together) implements Serializable {}

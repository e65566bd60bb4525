package dev.tinct.engine.internal;

import java.io.Serializable;

/** Two rows of different groups, on which a node may branch. */
public record Pair(int first, int second) implements Serializable {
    public Decision decide(boolean together) {
        return new Decision(first, second, together);
    }
}

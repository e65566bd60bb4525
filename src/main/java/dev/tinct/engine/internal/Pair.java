package dev.tinct.engine.internal;

/** Two rows of different groups, on which a node may branch. */
public record Pair(int first, int second) {
    public Decision decide(boolean together) {
        return new Decision(first, second, together);
    }
}

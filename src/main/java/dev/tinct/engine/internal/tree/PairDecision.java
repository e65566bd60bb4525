package dev.tinct.engine.internal.tree;

import java.io.Serializable;

/** One Ryan-Foster decision: two rows that are held once share a column, or they do not. */
public record PairDecision(int first, int second, boolean together) implements NodeDecision, Serializable {
    @Override
    public boolean isUp() {
        return together;
    }
}

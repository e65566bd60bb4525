package dev.tinct.mwis.internal;

import java.util.List;

/** A search's answer, with the meanings of {@link dev.tinct.mwis.MwisResult}. */
public record Outcome(List<FoundSet> sets, long upperBound, boolean exact, long nodes) {
    Outcome with(List<FoundSet> otherSets) {
        return new Outcome(otherSets, upperBound, exact, nodes);
    }
}

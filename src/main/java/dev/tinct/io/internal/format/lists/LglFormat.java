package dev.tinct.io.internal.format.lists;

import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;

/** The LGL of igraph: a line {@code # VERTEX}, and below it one for each neighbor, perhaps with a weight. */
public final class LglFormat extends Format {
    public LglFormat() {
        super("lgl", "lgl");
    }

    /** An edge list may have comments of one word, but they name no vertex that is listed under another. */
    @Override
    public Fit fit(Sample sample) throws IOException {
        Lines lines = sample.lines();
        Set<String> heads = new HashSet<>();
        Set<String> listed = new HashSet<>();
        Set<String> block = new HashSet<>();
        boolean weighted = false;
        while (lines.nextFilled() && (lines.isTerminated() || sample.isWholeFile())) {
            String word = lines.word();
            String next = lines.word();
            if (word.equals("#")) {
                block = new HashSet<>(Set.of(next));
            }
            boolean fits = word.equals("#")
                    ? heads.add(next)
                    : !heads.isEmpty() && block.add(word) && (next.isEmpty() || Numbers.isDecimal(next));
            if (!fits || lines.hasWord()) {
                return Fit.NO;
            }
            if (!word.equals("#")) {
                listed.add(word);
                weighted |= !next.isEmpty();
            }
        }
        boolean evident = heads.size() > 1 && (!weighted || !Collections.disjoint(heads, listed));
        return !listed.isEmpty() && (evident || sample.extension().equals("lgl")) ? Fit.CERTAIN : Fit.NO;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        draft.describe("the edges between the name after each '#' and those below it");
        String head = null;
        while (lines.nextFilled()) {
            String word = lines.word();
            String next = lines.word();
            if (word.equals("#") && !next.isEmpty() && !lines.hasWord()) {
                head = next;
                draft.pair(head, null, null);
            } else if (head == null
                    || word.equals("#")
                    || lines.hasWord()
                    || !(next.isEmpty() || Numbers.isDecimal(next))) {
                throw lines.error(
                        "expected '# VERTEX', or below that a neighbor and its weight",
                        "correct the line, or check --format");
            } else {
                draft.pair(head, word, next);
            }
        }
    }
}

package dev.tinct.io.internal.format.numbered;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;

/**
 * METIS: a header {@code VERTICES EDGES [FMT [WEIGHTS]]}, then a line for each vertex with its neighbors, from 1. The
 * three digits of FMT say whether a line starts with a size and with weights, and whether each neighbor has a weight.
 */
public final class MetisFormat extends Format {
    public MetisFormat() {
        super("metis", "graph", "metis", "chaco");
    }

    /** The format has no mark, but few other files list each pair from both ends. */
    @Override
    public Fit fit(Sample sample) throws IOException {
        try {
            MetisLists lists = MetisLists.read(sample.lines(), sample.isWholeFile());
            if (!lists.isSymmetric()) {
                return Fit.NO;
            }
            if (sample.isWholeFile() && lists.isComplete()) {
                return Fit.PLAUSIBLE;
            }
            boolean evidence = lists.hasMutualPair() && (lists.isRagged() || !sample.isWholeFile());
            return evidence || (lists.isRagged() && !sample.isWholeFile()) ? Fit.PLAUSIBLE : Fit.NO;
        } catch (InputException e) {
            return Fit.NO;
        }
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        MetisLists lists = MetisLists.read(lines, true);
        if (lists.count() < lists.vertices() && !lists.isComplete()) {
            throw lines.cutShort("after " + lists.count() + " of its " + lists.vertices() + " vertices");
        }
        if (!lists.isSymmetric()) {
            throw lines.fileError(
                    "some edge is listed at only one of its ends, so a line may be cut, missing or extra",
                    "in METIS a blank line is a vertex; if each line starts with its vertex, give --format"
                            + " adjacency");
        }
        draft.vertices().count(lists.vertices());
        lists.addTo(draft);
        draft.describe("each line for the neighbors of the next vertex, from 1");
        draft.checkEdgeCount(lists.edges(), true);
    }
}

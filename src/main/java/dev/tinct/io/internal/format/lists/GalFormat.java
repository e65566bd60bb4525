package dev.tinct.io.internal.format.lists;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.DeclaredVertices;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The GAL files of GeoDa, PySAL and spdep: a header {@code N} or {@code 0 N LAYER KEY}, then for each region its id,
 * the number of its neighbors, and their ids. R-INLA's graph files have the same words, with each region on one line.
 */
public final class GalFormat extends Format {
    public GalFormat() {
        super("gal", "gal");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        Lines lines = sample.lines();
        long count = regionCount(lines);
        boolean named = sample.extension().equals("gal");
        if (count < 0 || (sample.firstLine().matches("0\\W++\\d++\\W*+") && !named)) {
            return Fit.NO;
        }
        Records records = new Records(lines, count, sample.isWholeFile());
        return named
                        || records.areBegun()
                        || records.areWhole(sample.firstLine().startsWith("0 "))
                ? Fit.CERTAIN
                : Fit.NO;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        long count = regionCount(lines);
        if (count < 0) {
            throw lines.error("expected the header 'N' or '0 N LAYER KEY'", "add it, or check --format");
        }
        DeclaredVertices vertices = new DeclaredVertices(lines, draft);
        draft.mirrored();
        draft.describe("each record for a region, the number of its neighbors, and those");
        for (int region = 0; region < count; region++) {
            if (!lines.nextData()) {
                throw lines.cutShort("after " + region + " of its " + count + " regions");
            }
            String id = lines.word();
            vertices.declareOnce(id, lines.number());
            for (String neighbor : neighbors(lines)) {
                vertices.edge(id, neighbor, null);
            }
        }
        if (lines.nextData()) {
            throw lines.error("this line is past the header's " + count + " regions", "correct the header");
        }
        vertices.finish();
    }

    /** Reads the header, which GWT files have too. Returns -1 if the first line is no such header. */
    static long regionCount(Lines lines) throws IOException {
        long first = lines.nextData() ? lines.tryNumber() : Lines.NO_NUMBER;
        if (first < 0 || !lines.hasWord()) {
            return first;
        }
        long count = first == 0 ? lines.tryNumber() : Lines.NO_NUMBER;
        return count > 0
                        && lines.peek() != '{'
                        && !lines.isComment()
                        && (!Numbers.isDecimal(lines.word()) || (lines.text().contains(" \"") && lines.hasWord()))
                ? count
                : Lines.NO_NUMBER;
    }

    private static List<String> neighbors(Lines lines) throws IOException {
        long count = lines.number("the number of neighbors");
        List<String> neighbors = new ArrayList<>();
        while (neighbors.size() < count) {
            if (!lines.hasWord() && !lines.nextData()) {
                throw lines.cutShort("in the middle of a list of neighbors");
            }
            neighbors.add(lines.word());
        }
        if (lines.hasWord()) {
            throw lines.error(
                    "the list does not have the " + count + " neighbors that are stated",
                    "correct the list or its length");
        }
        return neighbors;
    }

    /** The regions of a sample, as far as they can be read. A counted edge list starts much like them. */
    private static final class Records {
        /** The regions that the start of a longer file must show. */
        private static final int ENOUGH = 20;

        private final Map<String, List<String>> lists = new HashMap<>();
        private final boolean complete;
        private boolean onTwoLines = true;
        private int mutual;
        private int oneWay;

        Records(Lines lines, long count, boolean wholeFile) throws IOException {
            boolean flawless = read(lines, count) || !(wholeFile || lines.next());
            lists.forEach((id, neighbors) -> {
                for (String neighbor : neighbors) {
                    List<String> back = lists.get(neighbor);
                    mutual += back != null && back.contains(id) && !neighbor.equals(id) ? 1 : 0;
                    oneWay += back != null && !back.contains(id) ? 1 : 0;
                }
            });
            boolean closed = lists.size() == count && lists.values().stream().allMatch(lists.keySet()::containsAll);
            complete = flawless && (wholeFile ? closed : lists.size() >= ENOUGH);
        }

        /** Tells whether the file starts as no edge list does, whatever fault follows. */
        boolean areBegun() {
            return onTwoLines && mutual > 0 && lists.values().stream().anyMatch(list -> list.size() % 2 == 1);
        }

        /**
         * Tells whether the sample is a complete file of this format. Lists of nearest neighbors are not mutual, so for
         * those it takes the long header, or lines that are longer than a weighted edge.
         */
        boolean areWhole(boolean longHeader) {
            return complete
                    && (ENOUGH * oneWay < mutual
                            || (onTwoLines
                                    ? longHeader
                                    : lists.values().stream().anyMatch(list -> list.size() > 1)));
        }

        private boolean read(Lines lines, long count) throws IOException {
            try {
                while (lines.nextData()) {
                    String id = lines.word();
                    long line = lines.number();
                    List<String> neighbors = neighbors(lines);
                    onTwoLines &= neighbors.isEmpty() || lines.number() > line;
                    if (lists.putIfAbsent(id, neighbors) != null || lists.size() > count) {
                        return false;
                    }
                }
                return true;
            } catch (InputException e) {
                return false;
            }
        }
    }
}

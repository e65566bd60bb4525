package dev.tinct.io.internal.format.numbered;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.SymmetryCheck;
import dev.tinct.io.internal.text.Limits;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.ProblemLine;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The neighbor lists of a METIS file, or of its start. A blank line is a vertex without neighbors, unless the other
 * lines alone are as many as the vertices.
 */
final class MetisLists {
    private final int vertices;
    private final long edges;
    private final int sizes;
    private final int weightsPerVertex;
    private final boolean edgeWeights;

    /** Only lists that are not blank are stored: list i ends before {@code neighbors[ends[i]]}. */
    private final IntArrayList neighbors = new IntArrayList();

    private final IntArrayList ends = new IntArrayList();
    private final IntArrayList owners = new IntArrayList();
    private final LongArrayList weights = new LongArrayList();

    private final List<String> neighborWeights = new ArrayList<>();

    private long lineCount;

    private MetisLists(Lines header) throws InputException {
        vertices = Limits.checkVertices(header.number("the number of vertices"), header);
        edges = Limits.checkEdges(header.number("the number of edges"), header);
        long format = header.hasWord() ? header.number("the format code") : 0;
        long constraints = header.hasWord() ? header.number("the number of vertex weights") : 1;
        if (!Long.toString(format).matches("[01]{1,3}") || constraints > Limits.LINE_BYTES || header.hasWord()) {
            throw header.error(
                    "a METIS header is 'VERTICES EDGES [FMT [WEIGHTS]]', where FMT has up to three digits 0 or 1",
                    "correct the line, or check --format");
        }
        sizes = (int) format / 100;
        weightsPerVertex = format / 10 % 10 == 1 ? (int) Math.max(constraints, 1) : 0;
        edgeWeights = format % 10 == 1;
    }

    /** Reads to the end. Unless that is the end of the file, a last line without a line end is left out. */
    static MetisLists read(Lines lines, boolean wholeFile) throws IOException {
        for (int titles = 0; lines.nextData() && Character.isLetter(lines.peek()); titles++) {
            if (titles == ProblemLine.MOST_TITLE_LINES) {
                break;
            }
            lines.warnOfTitle();
        }
        MetisLists lists = new MetisLists(lines);
        while (lines.next() && (wholeFile || lines.isTerminated())) {
            if (!lines.hasWord()) {
                lists.lineCount++;
            } else if (!lines.isComment()) {
                lists.readList(lines);
            }
        }
        if (lists.ends.size() < lists.vertices && lists.lastOwner() >= lists.vertices) {
            throw lines.error(
                    "with its blank lines, the file has more than the header's " + lists.vertices + " vertices",
                    "in METIS a blank line is a vertex: remove the others");
        }
        return lists;
    }

    int vertices() {
        return vertices;
    }

    long edges() {
        return edges;
    }

    /** The vertices that have a line. */
    int count() {
        return (int) Math.min(lineCount, vertices);
    }

    /** Tells whether all edges are there; editors drop the blank lines of the last vertices. */
    boolean isComplete() {
        return neighbors.size() == 2 * edges && (count() == vertices || (edges > 0 && weightsPerVertex == 0));
    }

    /** Tells whether lists differ in length, as the rows of an edge list do not. */
    boolean isRagged() {
        for (int i = 1; i < ends.size(); i++) {
            if (ends.getInt(i) - start(i) != ends.getInt(0)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether each edge between vertices that have a line is listed at both ends. */
    boolean isSymmetric() {
        SymmetryCheck symmetry = new SymmetryCheck();
        for (int i = 0; i < ends.size(); i++) {
            for (int e = start(i); e < ends.getInt(i); e++) {
                if (neighbors.getInt(e) < count() || isComplete()) {
                    symmetry.add(owner(i), neighbors.getInt(e));
                }
            }
        }
        return symmetry.isSymmetric();
    }

    /** Tells whether {@link #isSymmetric} had anything to check. */
    boolean hasMutualPair() {
        for (int i = 0; i < ends.size(); i++) {
            for (int e = start(i); e < ends.getInt(i); e++) {
                if (neighbors.getInt(e) < owner(i)) {
                    return true;
                }
            }
        }
        return false;
    }

    void addTo(GraphDraft draft) throws InputException {
        for (int i = 0; i < ends.size(); i++) {
            for (int e = start(i); e < ends.getInt(i); e++) {
                if (neighbors.getInt(e) >= owner(i)) {
                    draft.edge(owner(i), neighbors.getInt(e), edgeWeights ? neighborWeights.get(e) : null);
                }
            }
            if (weightsPerVertex > 0) {
                draft.weight(owner(i), Long.toString(weights.getLong(i)));
            }
        }
        if (sizes > 0 || weightsPerVertex > 1) {
            draft.ignore(GraphDraft.Extra.FURTHER_WEIGHTS);
        }
    }

    private void readList(Lines lines) throws InputException {
        if (ends.size() == vertices) {
            throw lines.error("this line is past the header's " + vertices + " vertices", "correct the header");
        }
        for (int i = 0; i < sizes + weightsPerVertex; i++) {
            long weight = lines.number("a vertex weight");
            if (i == sizes) {
                weights.add(weight);
            }
        }
        while (lines.hasWord()) {
            long neighbor = lines.number("a vertex number");
            if (neighbor < 1 || neighbor > vertices) {
                throw lines.error(
                        "vertex " + neighbor + " is not among the header's " + vertices + " vertices, numbered from 1",
                        "correct the vertex or the header");
            }
            if (edgeWeights) {
                String weight = lines.word();
                if (!Numbers.isDecimal(weight)) {
                    throw lines.error(
                            "neighbor " + neighbor + " has no edge weight", "complete the line, or correct FMT");
                }
                neighborWeights.add(weight.intern());
            }
            Limits.checkEdges(neighbors.size() / 2, lines);
            neighbors.add((int) neighbor - 1);
        }
        ends.add(neighbors.size());
        owners.add((int) Math.min(lineCount++, vertices));
    }

    private int start(int list) {
        return list == 0 ? 0 : ends.getInt(list - 1);
    }

    private int owner(int list) {
        return ends.size() == vertices ? list : owners.getInt(list);
    }

    private int lastOwner() {
        return owners.isEmpty() ? -1 : owners.getInt(owners.size() - 1);
    }
}

package dev.tinct.io.internal.format.numbered;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.GraphDraft.Extra;
import dev.tinct.io.internal.parse.Numbering;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.ProblemLine;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;

/**
 * DIMACS text: {@code c} comments, {@code p edge VERTICES EDGES}, {@code e U V} and {@code n VERTEX WEIGHT}. The PACE
 * challenges leave out the {@code e}.
 */
public final class DimacsFormat extends Format {
    public static final String IGNORED_LISTS = "the 'f' lines state another problem, with fixed colors or color lists; "
            + "they are ignored and the plain graph is read, except with --lists and this file";

    public DimacsFormat() {
        super("dimacs", "col", "clq", "dimacs", "mwis", "gr", "pace");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        Lines lines = sample.lines();
        int titles = 0;
        int edges = 0;
        while (titles <= ProblemLine.MOST_TITLE_LINES && lines.nextData()) {
            if (ProblemLine.isComment(lines)) {
                continue;
            }
            if (ProblemLine.isAt(lines)) {
                return Fit.CERTAIN;
            }
            if (lines.take('e') && lines.takeTwoNumbers()) {
                edges++;
            } else {
                titles++;
            }
        }
        // Edge lines alone, or comments past the sample: the parser finds the problem line or says that it is missing.
        return titles == 0 && (edges > 1 || sample.isCut()) ? Fit.CERTAIN : Fit.NO;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        ProblemLine problem = ProblemLine.find(lines);
        draft.vertices().count(problem.vertices());
        Numbering numbering = new Numbering(lines, draft);
        draft.checkEdgeCount(problem.edges(), readRecords(lines, numbering, draft));
        numbering.finish(1);
    }

    /** Reads all that follows the problem line, and tells whether the last record has a line end. */
    static boolean readRecords(Lines lines, Numbering numbering, GraphDraft draft) throws IOException {
        boolean terminated = true;
        while (lines.nextData()) {
            terminated = lines.isTerminated();
            if (lines.take('e') || Character.isDigit(lines.peek())) {
                readEdge(lines, numbering, draft);
            } else if (lines.take('a')) {
                draft.ignore(Extra.DIRECTIONS);
                readEdge(lines, numbering, draft);
            } else if (lines.take('n')) {
                readWeight(lines, numbering, draft);
            } else {
                readOther(lines);
            }
        }
        return terminated;
    }

    private static void readEdge(Lines lines, Numbering numbering, GraphDraft draft) throws InputException {
        int u = numbering.vertex();
        int v = numbering.vertex();
        String weight = null;
        if (lines.hasWord() && !lines.isComment() && !lines.take('c')) {
            weight = lines.word();
            if (!Numbers.isDecimal(weight) || (lines.hasWord() && !lines.isComment())) {
                throw lines.error("an edge has two vertices and at most a weight", "put each edge on its own line");
            }
        }
        draft.edge(u, v, weight);
    }

    private static void readWeight(Lines lines, Numbering numbering, GraphDraft draft) throws InputException {
        int vertex = numbering.vertex();
        if (!lines.hasWord()) {
            throw lines.expected("a weight");
        }
        String weight = lines.word();
        if (lines.hasWord() && !lines.isComment()) {
            throw lines.error("an 'n' line has one vertex and one weight", "write the weight without separators");
        }
        draft.weight(vertex, weight);
    }

    private static void readOther(Lines lines) throws InputException {
        if (lines.take('f')) {
            lines.warn(IGNORED_LISTS);
        } else if (lines.take('d') || lines.take('v') || lines.take('x')) {
            lines.warn("ignored the 'd', 'v' and 'x' lines, which describe how the graph was generated");
        } else if (lines.take('p')) {
            throw lines.error("this is a second 'p' line", "put each graph in its own file");
        } else if (!ProblemLine.isComment(lines)) {
            throw lines.expected("a line that starts with 'e', 'n' or 'c'");
        }
    }
}

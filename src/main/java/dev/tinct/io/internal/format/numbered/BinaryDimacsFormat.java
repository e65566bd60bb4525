package dev.tinct.io.internal.format.numbered;

import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.Numbering;
import dev.tinct.io.internal.text.Limits;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.ProblemLine;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;

/**
 * Binary DIMACS: a line with the length of a text preamble, the preamble, and then the lower triangle of the adjacency
 * matrix. Row i, from 0, takes i / 8 + 1 bytes, the high bit first.
 */
public final class BinaryDimacsFormat extends Format {
    public BinaryDimacsFormat() {
        super("dimacs-binary");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        Lines lines = sample.lines();
        if (!lines.next() || lines.tryNumber() < "p col 0 0".length() || lines.hasWord()) {
            return Fit.NO;
        }
        while (lines.nextFilled()) {
            if (!ProblemLine.isComment(lines)) {
                return ProblemLine.isAt(lines) && !(lines.next() && lines.take('e') && lines.takeTwoNumbers())
                        ? Fit.CERTAIN
                        : Fit.NO;
            }
        }
        return Fit.NO;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        lines.next();
        long length = lines.number("the length of the preamble");
        if (length > Limits.LINE_BYTES) {
            throw lines.error("a preamble of " + length + " bytes is over the limit", "check --format");
        }
        // The line end in front stands for the first line, so that messages count lines as in the file.
        byte[] preamble = new byte[(int) length + 1];
        preamble[0] = '\n';
        for (int i = 1; i < preamble.length; i++) {
            preamble[i] = (byte) nextByte(lines, "in its preamble");
        }
        Lines text = new Lines(lines.source(), preamble);
        ProblemLine problem = ProblemLine.find(text);
        draft.vertices().count(problem.vertices());
        Numbering numbering = new Numbering(text, draft);
        DimacsFormat.readRecords(text, numbering, draft);
        readTriangle(lines, numbering.finish(1), draft);
        draft.checkEdgeCount(problem.edges(), true);
    }

    private static void readTriangle(Lines lines, int lowest, GraphDraft draft) throws IOException {
        for (int u = 0; u < draft.vertices().count(); u++) {
            for (int first = 0; first <= u; first += 8) {
                int bits = nextByte(lines, "before the last row of its matrix");
                for (int v = first; bits != 0 && v <= Math.min(u, first + 7); v++) {
                    if ((bits & (0x80 >> (v - first))) != 0) {
                        draft.edge(lowest + u, lowest + v);
                    }
                }
            }
        }
        if (lines.nextByte() >= 0) {
            throw lines.fileError("bytes follow the matrix", "fetch the file again, in binary mode");
        }
    }

    private static int nextByte(Lines lines, String where) throws IOException {
        int next = lines.nextByte();
        if (next < 0) {
            throw lines.cutShort(where);
        }
        return next;
    }
}

package dev.tinct.io.internal.format.lists;

import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.Numbering;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What nauty's listg and showg print: {@code Graph 1, order N.} and then lists, edges (-e) or a matrix (-a, -A). */
public final class ListgFormat extends Format {
    private static final Pattern HEADER = Pattern.compile("Graph \\d+, order (\\d{1,18})\\.");

    public ListgFormat() {
        super("listg");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        return HEADER.matcher(sample.firstLine()).matches() ? Fit.CERTAIN : Fit.NO;
    }

    @Override
    public boolean hasAnother(Lines lines) throws IOException {
        boolean more = lines.nextFilled();
        if (more) {
            lines.unread();
        }
        return more;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        Matcher header = HEADER.matcher(lines.nextFilled() ? lines.text().strip() : "");
        if (!header.matches()) {
            throw lines.error("expected a line like 'Graph 1, order 4.'", "correct the line, or check --format");
        }
        draft.vertices().count(Long.parseLong(header.group(1)));
        int n = draft.vertices().count();
        draft.mirrored();
        if (n == 0) {
            return;
        }
        nextLine(lines);
        String first = lines.text().strip();
        lines.unread();
        if (first.contains(":")) {
            readLists(lines, draft);
        } else if (first.matches(n + " \\d+")) {
            readEdges(lines, draft);
        } else {
            readMatrix(lines, draft, first.replaceAll("\\s", "").length() == n - 1);
        }
    }

    /** A list may run over several lines, and ends with a semicolon. */
    private static void readLists(Lines lines, GraphDraft draft) throws IOException {
        Numbering numbering = new Numbering(lines, draft);
        for (int i = 0; i < draft.vertices().count(); i++) {
            nextLine(lines);
            int u = numbering.vertex();
            if (!lines.word().equals(":")) {
                throw lines.error("expected ' : ' after the vertex", "correct the line, or check --format");
            }
            while (lines.hasWord() || !lines.text().contains(";")) {
                draft.edge(u, nextVertex(lines, numbering));
            }
        }
        numbering.finish(1);
    }

    private static void readEdges(Lines lines, GraphDraft draft) throws IOException {
        nextLine(lines);
        lines.word();
        Numbering numbering = new Numbering(lines, draft);
        for (long left = lines.number("the number of edges"); left > 0; left--) {
            draft.edge(nextVertex(lines, numbering), nextVertex(lines, numbering));
        }
        numbering.finish(0);
    }

    /** With -t, only the triangle above the diagonal is printed. */
    private static void readMatrix(Lines lines, GraphDraft draft, boolean triangle) throws IOException {
        int n = draft.vertices().count();
        for (int u = 0; u < (triangle ? n - 1 : n); u++) {
            nextLine(lines);
            String bits = lines.text().replaceAll("\\s", "");
            int first = triangle ? u + 1 : 0;
            if (bits.length() != n - first || !bits.matches("[01]++")) {
                throw lines.error("expected a row of " + (n - first) + " zeros and ones", "run listg without options");
            }
            for (int i = bits.indexOf('1'); i >= 0; i = bits.indexOf('1', i + 1)) {
                draft.edge(u, first + i);
            }
        }
        draft.vertices().names(Integer::toString);
    }

    private static int nextVertex(Lines lines, Numbering numbering) throws IOException {
        if (!lines.hasWord()) {
            nextLine(lines);
        }
        return numbering.vertex();
    }

    private static void nextLine(Lines lines) throws IOException {
        if (!lines.nextFilled()) {
            throw lines.cutShort("in the middle of a graph");
        }
    }
}

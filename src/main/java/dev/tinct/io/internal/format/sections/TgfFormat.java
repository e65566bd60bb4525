package dev.tinct.io.internal.format.sections;

import dev.tinct.io.internal.parse.DeclaredVertices;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/**
 * The Trivial Graph Format: a line {@code ID LABEL} for each vertex, then {@code #}, then {@code ID ID} for each edge.
 */
public final class TgfFormat extends Format {
    public TgfFormat() {
        super("tgf", "tgf");
    }

    /** A lone {@code #} may also be a comment in an edge list, so the edges must keep to the ids above it. */
    @Override
    public Fit fit(Sample sample) throws IOException {
        Lines lines = sample.lines();
        Set<String> ids = new HashSet<>();
        while (lines.nextFilled() && !lines.isComment()) {
            if (!ids.add(lines.word())) {
                return Fit.NO;
            }
        }
        boolean named = sample.extension().equals("tgf");
        if (ids.isEmpty() || !isDivider(lines)) {
            return named && !sample.isWholeFile() ? Fit.CERTAIN : Fit.NO;
        }
        int edges = 0;
        for (; lines.nextData() && (lines.isTerminated() || sample.isWholeFile()); edges++) {
            String source = lines.word();
            if (!named && (!ids.contains(source) || !ids.contains(lines.word()))) {
                return Fit.NO;
            }
        }
        return edges > 0 || named ? Fit.CERTAIN : Fit.NO;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        DeclaredVertices vertices = new DeclaredVertices(lines, draft);
        while (lines.nextFilled() && !isDivider(lines)) {
            String[] words = lines.text().strip().split("\\s+", 2);
            vertices.label(vertices.declareOnce(lines.word(), lines.number()), words.length > 1 ? words[1] : null);
        }
        if (!isDivider(lines)) {
            throw lines.cutShort("before the line '#' that starts the edges");
        }
        while (lines.nextData()) {
            String source = lines.word();
            if (!lines.hasWord()) {
                throw lines.expected("the second end of an edge");
            }
            vertices.edge(source, lines.word(), null);
        }
        vertices.finish();
    }

    private static boolean isDivider(Lines lines) {
        return lines.peek() == '#' && lines.text().strip().equals("#");
    }
}

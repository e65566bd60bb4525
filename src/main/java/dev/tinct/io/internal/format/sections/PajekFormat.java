package dev.tinct.io.internal.format.sections;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.DeclaredVertices;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.GraphDraft.Extra;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.ListCells;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.ProblemLine;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Pajek's networks. Vertices are named by their labels if each has its own, and otherwise by their numbers. */
public final class PajekFormat extends Format {
    public PajekFormat() {
        super("pajek", "net", "paj");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        Lines lines = sample.lines();
        for (int i = 0; i <= ProblemLine.MOST_TITLE_LINES && lines.nextData(); i++) {
            if (lines.word().equalsIgnoreCase("*vertices")) {
                return Fit.CERTAIN;
            }
        }
        return Fit.NO;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        new Parser(lines, draft).file();
    }

    private static final class Parser {
        private final Lines lines;
        private final GraphDraft draft;
        private final DeclaredVertices nodes;
        private int firstNumber = 1;

        /** In a network of two modes, the vertices of the first; otherwise 0. */
        private int firstMode;

        Parser(Lines lines, GraphDraft draft) {
            this.lines = lines;
            this.draft = draft;
            this.nodes = new DeclaredVertices(lines, draft);
        }

        void file() throws IOException {
            do {
                if (!lines.nextData()) {
                    throw lines.error("the line '*Vertices N' is missing", "add it, or check --format");
                }
            } while (!lines.word().equalsIgnoreCase("*vertices"));
            vertices();
            boolean found = false;
            while (lines.nextData()) {
                found |= section(lines.word().toLowerCase(Locale.ROOT));
            }
            if (!found) {
                throw lines.error(
                        "the file has no '*Edges' or '*Arcs'", "give a whole network, not a partition or a vector");
            }
            for (int v = 0; v < draft.vertices().count(); v++) {
                nodes.declare(Integer.toString(v + firstNumber));
            }
            nodes.finish();
        }

        private void vertices() throws IOException {
            draft.vertices().count(lines.number("the number of vertices"));
            firstMode = (int)
                    Math.min(Math.max(lines.tryNumber(), 0), draft.vertices().count());
            for (boolean first = true; nextRecord(); first = false) {
                List<String> words = ListCells.split(lines.text(), ' ');
                firstNumber = first && words.indexOf("0") == 0 ? 0 : firstNumber;
                nodes.label(vertex(), words.size() > 1 ? words.get(1) : null);
            }
        }

        /** Reads the section that starts with this word, and tells whether it is one of edges. */
        private boolean section(String word) throws IOException {
            switch (word) {
                case "*edges", "*arcs", "*edgeslist", "*arcslist" -> edges(word);
                case "*matrix" -> {
                    if (lines.peek() == ':') {
                        lines.countWords(); // The number and the name of a relation
                    }
                    draft.mirrored();
                    matrix();
                }
                case "*partition", "*vector", "*permutation", "*cluster" -> {
                    skipData();
                    return false;
                }
                case "*network", "*vertices" -> throw lines.error("this is a second network", "keep one in the file");
                default ->
                    throw lines.error(
                            "the section " + Lines.quoted(word) + " is unknown", "keep just the network in the file");
            }
            return true;
        }

        private void edges(String section) throws IOException {
            while (nextRecord()) {
                if (section.startsWith("*arcs")) {
                    draft.ignore(Extra.DIRECTIONS);
                }
                int u = vertex();
                if (section.endsWith("list")) {
                    draft.mirrored();
                    while (lines.hasWord()) {
                        lines.takeDelimiter('-'); // A sign only draws the line dotted.
                        draft.edge(u, vertex());
                    }
                } else {
                    int v = vertex();
                    String weight = lines.word();
                    draft.edge(u, v, Numbers.isDecimal(weight) ? weight : null);
                }
            }
        }

        private void matrix() throws IOException {
            for (int u = 0; u < (firstMode > 0 ? firstMode : draft.vertices().count()); u++) {
                for (int v = firstMode; v < draft.vertices().count(); v++) {
                    if (!lines.hasWord() && !lines.nextData()) {
                        throw lines.cutShort("before the last entry of the matrix");
                    }
                    String entry = lines.word();
                    if (!Numbers.isDecimal(entry)) {
                        throw lines.error(
                                "the entry " + Lines.quoted(entry) + " is not a number",
                                "give each row one entry a vertex");
                    }
                    if (!Numbers.isZero(entry)) {
                        draft.edge(u, v, entry.equals("1") ? null : entry);
                    }
                }
            }
            if (lines.hasWord() || nextRecord()) {
                throw lines.error("the matrix has more entries than its vertices allow", "correct '*Vertices'");
            }
        }

        /** In a project file, such data have a line '*Vertices' of their own. */
        private void skipData() throws IOException {
            while (lines.nextData()) {
                if (lines.peek() == '*' && !lines.word().equalsIgnoreCase("*vertices")) {
                    lines.unread();
                    return;
                }
            }
        }

        /** Moves to the next line of this section, if it has one. */
        private boolean nextRecord() throws IOException {
            if (!lines.nextData()) {
                return false;
            }
            if (lines.peek() == '*') {
                lines.unread();
                return false;
            }
            return true;
        }

        private int vertex() throws InputException {
            long v = lines.number("a vertex number") - firstNumber;
            if (v < 0 || v >= draft.vertices().count()) {
                throw lines.error(
                        "vertex " + (v + firstNumber) + " is not among the "
                                + draft.vertices().count() + " vertices, numbered from " + firstNumber,
                        "correct the vertex or '*Vertices'");
            }
            return (int) v;
        }
    }
}

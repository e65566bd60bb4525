package dev.tinct.io.internal.format.markup;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.DeclaredVertices;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.GraphDraft.Extra;
import dev.tinct.io.internal.text.Lexer;
import dev.tinct.io.internal.text.Lexer.Kind;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.ProblemLine;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/**
 * GML. Vertices are named by their labels if each has its own, and otherwise by their ids. JGraphT 1.5.3 is not used
 * for it, because its importer drops, without a word, an edge that lacks an end or has one beyond 32 bits.
 */
public final class GmlFormat extends Format {
    public GmlFormat() {
        super("gml", "gml");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        try {
            Lexer tokens = new Lexer(sample.lines(), false);
            for (int i = 0; i < 4 * ProblemLine.MOST_TITLE_LINES && tokens.isValue(); i++) {
                if (tokens.value("a key").equalsIgnoreCase("graph") && tokens.is("[")) {
                    return Fit.CERTAIN;
                }
            }
            return Fit.NO;
        } catch (InputException e) {
            return Fit.NO;
        }
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        new Parser(lines, draft).file();
    }

    private static final class Parser {
        private final Lines lines;
        private final Lexer tokens;
        private final GraphDraft draft;
        private final DeclaredVertices nodes;

        Parser(Lines lines, GraphDraft draft) throws IOException {
            this.lines = lines;
            this.tokens = new Lexer(lines, false);
            this.draft = draft;
            this.nodes = new DeclaredVertices(lines, draft);
        }

        void file() throws IOException {
            boolean found = false;
            while (tokens.kind() != Kind.END) {
                String key = key();
                if (key.equals("graph") && tokens.is("[") && !found) {
                    graph();
                    found = true;
                } else if (Set.of("graph", "node", "edge").contains(key) && tokens.is("[")) {
                    throw lines.error("this " + key + " is outside the first graph", "keep one graph in the file");
                } else if (tokens.is("[")) {
                    list();
                }
            }
            if (!found) {
                throw lines.error("the file has no 'graph [ ... ]'", "check --format");
            }
            nodes.finish(true, UnaryOperator.identity());
        }

        private void graph() throws IOException {
            tokens.open("[");
            while (!tokens.close("]")) {
                String key = key();
                long line = lines.number();
                if (key.equals("node")) {
                    node(list(), line);
                } else if (key.equals("edge")) {
                    edge(list(), line);
                } else if (tokens.is("[")) {
                    list();
                } else if (tokens.value("a value").equals("1") && key.equals("directed")) {
                    draft.ignore(Extra.DIRECTIONS);
                }
            }
        }

        private void node(Map<String, String> fields, long line) throws InputException {
            int v = nodes.declareOnce(required(fields, "id", line), line);
            nodes.label(v, unescaped(fields.getOrDefault("label", fields.get("name"))));
            nodes.describe(v, key -> unescaped(fields.get(key)));
        }

        private void edge(Map<String, String> fields, long line) throws InputException {
            nodes.edge(
                    required(fields, "source", line),
                    required(fields, "target", line),
                    fields.getOrDefault("weight", fields.get("value")));
        }

        /**
         * Reads a list, and returns its plain values by key, in lower case. An ID yields to an id. Inner lists are
         * skipped.
         */
        private Map<String, String> list() throws IOException {
            Map<String, String> fields = new HashMap<>();
            Set<String> seen = new HashSet<>();
            tokens.open("[");
            while (!tokens.close("]")) {
                String written = tokens.value("a key");
                String key = written.toLowerCase(Locale.ROOT);
                if (!tokens.is("[")) {
                    String value = tokens.value("a value");
                    if (!seen.add(written) && Set.of("source", "target").contains(key)) {
                        throw lines.error("the edge has a second " + key, "give each edge its own brackets");
                    }
                    fields.merge(key, value, (old, later) -> written.equals(key) || !seen.contains(key) ? later : old);
                } else if (key.equals("node") || key.equals("edge")) {
                    throw lines.error(
                            "this " + key + " is inside another list", "close that with ']', or flatten the graph");
                } else {
                    list();
                }
            }
            return fields;
        }

        private String key() throws IOException {
            return tokens.value("a key").toLowerCase(Locale.ROOT);
        }

        private String required(Map<String, String> fields, String key, long line) throws InputException {
            String value = fields.get(key);
            if (value == null) {
                throw lines.source().error(line, "this record has no '" + key + "'", "add it");
            }
            return value;
        }

        /** GML has the entities of HTML. */
        private static @Nullable String unescaped(@Nullable String label) {
            try {
                return label != null && label.contains("&") ? StringEscapeUtils.unescapeHtml4(label) : label;
            } catch (IllegalArgumentException noCharacter) {
                return label;
            }
        }
    }
}

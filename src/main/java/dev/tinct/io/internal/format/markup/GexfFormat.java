package dev.tinct.io.internal.format.markup;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.GraphDraft.Extra;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.xml.sax.Attributes;

/** Gephi's GEXF. Vertices are named by their labels if each has its own, and otherwise by their ids. */
public final class GexfFormat extends Format {
    public GexfFormat() {
        super("gexf", "gexf");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        return XmlGraph.rootOf(sample).equals("gexf") ? Fit.CERTAIN : Fit.NO;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        new Parser(lines, draft).read();
    }

    private static final class Parser extends XmlGraph {
        /** The titles of the nodes' attributes, by id. */
        private final Map<String, String> titles = new HashMap<>();

        private final Map<String, String> defaults = new HashMap<>();
        private final Deque<Integer> openNodes = new ArrayDeque<>();
        private final StringBuilder text = new StringBuilder();
        private String title = "";

        Parser(Lines lines, GraphDraft draft) {
            super("gexf", lines, draft);
        }

        @Override
        boolean start(String name, Attributes attributes) throws InputException {
            if ("directed".equals(attributes.getValue(name.equals("edge") ? "type" : "defaultedgetype"))) {
                draft.ignore(Extra.DIRECTIONS);
            }
            switch (name) {
                case "node" -> {
                    openNodes.push(vertices.declare(required(attributes, "id", name)));
                    vertices.label(openNodes.element(), attributes.getValue("label"));
                    vertices.describe(openNodes.element(), defaults::get);
                }
                case "edge" -> {
                    vertices.edge(
                            required(attributes, "source", name),
                            required(attributes, "target", name),
                            attributes.getValue("weight"));
                    return false;
                }
                case "attributes" -> {
                    return !"edge".equals(attributes.getValue("class"));
                }
                case "attribute" -> {
                    title = String.valueOf(attributes.getValue("title")).toLowerCase(Locale.ROOT);
                    titles.put(attributes.getValue("id"), title);
                }
                case "default" -> text.setLength(0);
                case "attvalue" -> value(attributes);
                case "spell", "slice" -> lines.warn("the graph changes over time; all its edges were read together");
                default -> {}
            }
            return true;
        }

        private void value(Attributes attributes) throws InputException {
            // Before version 1.1, 'for' was 'id'.
            String key = titles.get(attributes.getValue(attributes.getValue("for") == null ? "id" : "for"));
            String value = attributes.getValue("value");
            if (key != null && value != null && !openNodes.isEmpty()) {
                vertices.describe(
                        openNodes.element(), Map.of(key, key.equals(vertices.weightKey) ? value.strip() : value)::get);
            }
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            if (openNodes.isEmpty() && vertices.count() == 0) {
                text.append(characters, start, length);
            }
        }

        @Override
        void end(String name) {
            if (name.equals("node")) {
                openNodes.pop();
            } else if (name.equals("default")) {
                defaults.put(title, text.toString().strip());
            }
        }
    }
}

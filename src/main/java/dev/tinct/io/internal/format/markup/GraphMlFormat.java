package dev.tinct.io.internal.format.markup;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.GraphDraft.Extra;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.ReadSettings.Setting;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** GraphML. Vertices are named by their ids, and a node comes after those nested in it. */
public final class GraphMlFormat extends Format {
    public GraphMlFormat() {
        super("graphml", "graphml", "xml");
    }

    /** Other XML is taken too, so that the parser can say what it is. */
    @Override
    public Fit fit(Sample sample) throws IOException {
        return sample.firstLine().matches("(?is)<(\\?xml|!|html|(\\w+:)?graphml).*") ? Fit.CERTAIN : Fit.NO;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        new Parser(lines, draft).read();
    }

    /**
     * An open element, with the values of its attributes by name. The two strings are the id of a node and "", the ends
     * of an edge, or the id of a key and what it is for.
     */
    private record Element(String first, String second, Map<String, String> values) {}

    private static final class Parser extends XmlGraph {

        /** The names of the attributes that matter, by the id of their key. */
        private final Map<String, String> keys = new HashMap<>();

        private final Map<String, String> nodeDefaults = new HashMap<>();
        private final Map<String, String> edgeDefaults = new HashMap<>();
        private final Deque<Element> open = new ArrayDeque<>();
        private final StringBuilder text = new StringBuilder();
        private @Nullable String attribute;
        private boolean hasNames;

        Parser(Lines lines, GraphDraft draft) {
            super("graphml", lines, draft);
        }

        @Override
        boolean start(String name, Attributes attributes) throws InputException {
            if ("directed".equals(attributes.getValue("edgedefault"))
                    || "true".equals(attributes.getValue("directed"))) {
                draft.ignore(Extra.DIRECTIONS);
            }
            switch (name) {
                case "node" ->
                    open.push(new Element(required(attributes, "id", name), "", new HashMap<>(nodeDefaults)));
                case "edge" ->
                    open.push(new Element(
                            required(attributes, "source", name),
                            required(attributes, "target", name),
                            new HashMap<>(edgeDefaults)));
                case "key" -> startKey(attributes);
                case "graph" -> open.push(new Element("", "", new HashMap<>()));
                case "data", "default" -> {
                    attribute = keys.get(
                            name.equals("data") || open.isEmpty()
                                    ? attributes.getValue("key")
                                    : open.element().first());
                    text.setLength(0);
                    return false;
                }
                case "hyperedge" -> throw lines.error("a hyperedge states another problem", "replace it with edges");
                case "locator" ->
                    throw lines.error(
                            "a <locator> points to another file, which is not loaded",
                            "put the whole graph in one file");
                default -> {
                    return !name.equals("port") && !name.equals("desc");
                }
            }
            return true;
        }

        /** A key without {@code for} applies to all, and one without a name goes by its id. */
        private void startKey(Attributes attributes) {
            String id = Objects.requireNonNullElse(attributes.getValue("id"), "");
            String name = Objects.requireNonNullElse(attributes.getValue("attr.name"), id)
                    .toLowerCase(Locale.ROOT);
            String domain = Objects.requireNonNullElse(attributes.getValue("for"), "all");
            if (vertices.matters(name)) {
                keys.put(id, name);
            }
            hasNames |= domain.matches("node|all")
                    && name.equals("name")
                    && !lines.options().has(Setting.NAMES);
            open.push(new Element(id, domain, new HashMap<>()));
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            if (attribute != null) {
                text.append(characters, start, length);
            }
        }

        @Override
        void end(String name) throws InputException {
            switch (name) {
                case "node" -> endNode(open.pop());
                case "edge" -> {
                    Element edge = open.pop();
                    vertices.edge(edge.first(), edge.second(), edge.values().get(vertices.weightKey));
                }
                case "key" -> endKey(open.pop());
                case "graph" -> open.pop();
                default -> {
                    if (attribute != null && !open.isEmpty()) {
                        open.element().values().put(attribute, text.toString().strip());
                    }
                    attribute = null;
                }
            }
        }

        private void endKey(Element key) {
            if (key.second().matches("node|all")) {
                nodeDefaults.putAll(key.values());
            }
            if (key.second().matches("edge|all")) {
                edgeDefaults.putAll(key.values());
            }
        }

        private void endNode(Element node) throws InputException {
            int v = vertices.declare(node.first());
            vertices.describe(v, node.values()::get);
            if (v == 0 && hasNames && node.first().equals("n0")) {
                lines.warn("the vertices are named by their ids, such as n0; --names name gives them their names");
            }
        }
    }
}

package dev.tinct.io.internal.format.json;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.parse.DeclaredVertices;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.GraphDraft.Extra;
import dev.tinct.io.internal.text.ColumnLabels;
import dev.tinct.io.internal.text.JsonValue;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A list of nodes beside a list of edges, as NetworkX, D3, Cytoscape, Gephi and the JSON Graph Format write them.
 *
 * @param nodes a list of ids or of objects, an object by id, or just their number
 * @param edges a list of pairs or of objects; or, if {@code byNode}, a list of neighbors for each node
 * @param graph the value that holds both
 */
record NodeLinks(JsonValue nodes, List<JsonValue> edges, boolean byNode, JsonValue graph) {
    /** An element with one of these fields is not Cytoscape's, so its field "data" holds only attributes. */
    private static final String[] OWN = {"id", "source", "from"};

    private static final String[] IDS = {"_gvid", "id", "key", "name", "label"};

    static Optional<NodeLinks> of(JsonValue graph) {
        if (graph.isList()
                && !graph.values().isEmpty()
                && graph.all(element -> data(element).get("id", "source") != null
                        && element.get("data") != null
                        && element.get(OWN) == null)) {
            Map<Boolean, List<JsonValue>> byKind =
                    graph.values().stream().collect(Collectors.partitioningBy(NodeLinks::isEdge));
            return Optional.of(new NodeLinks(
                    JsonValue.list(byKind.getOrDefault(false, List.of())),
                    byKind.getOrDefault(true, List.of()),
                    false,
                    graph));
        }
        JsonValue nodes = graph.get("nodes", "vertices", "n", "num_nodes", "num_vertices");
        JsonValue edges = graph.get("edges", "links", "arcs");
        JsonValue objects = graph.get("objects");
        if (objects != null && graph.get("_subgraph_cnt") != null) { // Graphviz lists its subgraphs first.
            nodes = JsonValue.list(objects.values().stream()
                    .skip(Math.max(Numbers.whole(graph.nameOf("_subgraph_cnt")), 0))
                    .toList());
            edges = Objects.requireNonNullElse(edges, JsonValue.list(List.of()));
        }
        JsonValue lists = edges != null ? edges : graph.get("adjacency");
        if (nodes == null
                || lists == null
                || !lists.isList()
                || !lists.all(edge -> !edge.isScalar())
                || (edges == null && !lists.all(list -> list.all(JsonValue::isObject)))) {
            return Optional.empty();
        }
        return Optional.of(new NodeLinks(nodes, lists.values(), edges == null, graph));
    }

    private static boolean isEdge(JsonValue element) {
        return element.get("group") == null
                ? data(element).get("source") != null && data(element).get("target") != null
                : element.nameOf("group").equals("edges");
    }

    /** An edge as the file gives it. */
    private record Link(String from, String to, @Nullable String weight, boolean quoted) {}

    void read(Lines lines, GraphDraft draft) throws InputException {
        if (graph.nameOf("directed").equals("true")) {
            draft.ignore(Extra.DIRECTIONS);
        }
        List<String> ids = ids();
        List<Link> links = byNode ? neighborLinks(ids, lines, draft) : edgeLinks(lines, draft);
        if (nodes.isScalar()) {
            readCounted(links, lines, draft);
            return;
        }
        DeclaredVertices vertices = new DeclaredVertices(lines, draft);
        for (int i = 0; i < ids.size(); i++) {
            JsonValue node = data(nodes.values().get(i));
            int v = vertices.declareOnce(ids.get(i), 0);
            vertices.label(v, node.get("_gvid") == null ? null : node.nameOf("name"));
            for (JsonValue attributes :
                    List.of(node, Objects.requireNonNullElse(node.get("attributes", "metadata"), node))) {
                vertices.describe(v, key -> attributes.get(key) == null ? null : attributes.nameOf(key));
            }
        }
        boolean positions = endsArePositions(ids, links, vertices);
        if (positions) {
            draft.describe("the ends of each edge for positions in the list of nodes, from 0");
        }
        for (Link link : links) {
            draft.edge(
                    positions ? (int) Numbers.whole(link.from) : vertices.mention(link.from),
                    positions ? (int) Numbers.whole(link.to) : vertices.mention(link.to),
                    link.weight);
        }
        vertices.finish();
    }

    /**
     * Tells whether the ends of edges are positions in the list of nodes, as in older files of D3 and NetworkX. They
     * are if they are numbers that match no id, or if they are bare numbers and the nodes have only quoted names.
     */
    private boolean endsArePositions(List<String> ids, List<Link> links, DeclaredVertices vertices) {
        List<String> ends =
                links.stream().flatMap(link -> Stream.of(link.from, link.to)).toList();
        if (ends.isEmpty()
                || !ends.stream().allMatch(end -> Numbers.whole(end) >= 0 && Numbers.whole(end) < ids.size())) {
            return false;
        }
        if (ends.stream().allMatch(vertices::has)) {
            return links.stream().noneMatch(Link::quoted)
                    && nodes.isList()
                    && nodes.all(node -> node.get("id", "key", "_gvid") == null
                            && Objects.requireNonNullElse(node.get(IDS), node).quoted()
                            && node.isObject());
        }
        return graph.get("multigraph") != null
                || !nodes.all(node -> data(node).get("id") != null)
                || !ids.stream().allMatch(id -> Numbers.whole(id) >= 0);
    }

    private void readCounted(List<Link> links, Lines lines, GraphDraft draft) throws InputException {
        for (Link link : links) {
            draft.pair(link.from, link.to, link.weight);
        }
        long count = Numbers.whole(nodes.name());
        if (draft.vertices().named().vertexCount() > count) {
            throw lines.error(
                    "the edges name more than the " + Lines.quoted(nodes.name()) + " nodes", "correct that number");
        }
        draft.vertices().named().complete(count);
    }

    private List<String> ids() {
        return nodes.isObject()
                ? nodes.fields()
                : IntStream.range(0, nodes.values().size())
                        .mapToObj(i -> id(nodes.values().get(i), Integer.toString(i)))
                        .toList();
    }

    /** A node is its id, an object with one, or NetworkX's pair of an id and attributes. */
    private static String id(JsonValue node, String otherwise) {
        if (node.isObject()) {
            JsonValue id = data(node).get(IDS);
            return id == null ? otherwise : id.name();
        }
        return node.values().size() == 2 && node.values().get(1).isObject()
                ? node.values().get(0).name()
                : node.name();
    }

    private List<Link> neighborLinks(List<String> ids, Lines lines, GraphDraft draft) throws InputException {
        if (ids.size() != edges.size()) {
            throw lines.error(
                    "there are " + ids.size() + " nodes, but " + edges.size() + " lists of neighbors",
                    "give each node one list");
        }
        draft.mirrored();
        draft.describe("the edges between each node and its list in 'adjacency'");
        List<Link> links = new ArrayList<>();
        for (int v = 0; v < ids.size(); v++) {
            for (JsonValue neighbor : edges.get(v).values()) {
                links.add(new Link(ids.get(v), id(neighbor, ""), neighbor.weight(), true));
            }
        }
        return links;
    }

    private List<Link> edgeLinks(Lines lines, GraphDraft draft) throws InputException {
        List<Link> links = new ArrayList<>();
        Map<List<String>, int[]> places = new HashMap<>();
        for (JsonValue element : edges) {
            JsonValue edge = data(element);
            int[] place = places.get(edge.fields());
            if (place == null) {
                place = edge.isList() ? new int[] {0, 1} : endsAmong(edge.fields(), lines);
                places.put(edge.fields(), place);
                List<String> keys = edge.fields();
                draft.describe(
                        edge.isList()
                                ? "each of the listed pairs for an edge"
                                : "the edges between the fields " + Lines.quoted(keys.get(place[0])) + " and "
                                        + Lines.quoted(keys.get(place[1])));
            }
            List<JsonValue> values = edge.values();
            if (values.size() < 2
                    || (edge.isList() && values.size() > 3 && !values.get(3).isObject())) {
                throw lines.error(
                        "the edge " + Lines.quoted(edge.name()) + " does not have two ends", "write each as a pair");
            }
            JsonValue last = values.get(values.size() - 1);
            String weight = !edge.isList()
                    ? edge.weight()
                    : values.size() == 3 && last.isScalar() ? last.name() : last.weight();
            links.add(new Link(
                    id(values.get(place[0]), ""),
                    id(values.get(place[1]), ""),
                    weight,
                    values.get(place[0]).quoted()));
        }
        return links;
    }

    private static int[] endsAmong(List<String> fields, Lines lines) throws InputException {
        if (!lines.options().columns().isEmpty()) {
            return ColumnLabels.chosen(lines.source(), fields, fields.size());
        }
        for (List<String> keys : List.of(List.of("source", "target"), List.of("from", "to"), List.of("tail", "head"))) {
            if (fields.containsAll(
                    keys)) { // The formats' own keys come before any attribute that is named like an end.
                return keys.stream().mapToInt(fields::indexOf).toArray();
            }
        }
        List<int[]> pairs = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            for (int j = 0; j < fields.size(); j++) {
                if (ColumnLabels.isSource(fields.get(i)) && ColumnLabels.isTarget(fields.get(j))) {
                    return new int[] {i, j};
                }
                if (ColumnLabels.areEnds(fields.get(i), fields.get(j))) {
                    pairs.add(new int[] {i, j});
                }
            }
        }
        if (pairs.size() != 1) {
            throw lines.error(
                    "an edge has no fields 'source' and 'target'", "name the fields of its ends with --columns A,B");
        }
        return pairs.get(0);
    }

    /** Cytoscape puts each element's fields in an object of their own. */
    private static JsonValue data(JsonValue element) {
        JsonValue data = element.get("data");
        return data != null && data.isObject() && element.get(OWN) == null ? data : element;
    }
}

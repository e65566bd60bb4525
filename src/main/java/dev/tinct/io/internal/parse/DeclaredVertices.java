package dev.tinct.io.internal.parse;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.text.Limits;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.ReadSettings.Setting;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The vertices of a file that declares each by an id, with their attributes. An edge may come before its ends. They are
 * named by the attribute that the user chose; else by their labels, if each has its own; else by their ids.
 */
public final class DeclaredVertices {
    private final Lines lines;
    private final GraphDraft draft;
    private final String chosen;
    private final NameTable ids = new NameTable();
    private final BitSet declared = new BitSet();
    private final IntArrayList order = new IntArrayList();
    private final List<@Nullable String> labels = new ArrayList<>();

    /** The key of the attribute that holds weights, in lower case. */
    public final String weightKey;

    public DeclaredVertices(Lines lines, GraphDraft draft) {
        this.lines = lines;
        this.draft = draft;
        chosen = lines.options().get(Setting.NAMES);
        weightKey = lines.options().values().getOrDefault(Setting.WEIGHT_ATTRIBUTE, "weight");
    }

    public int count() {
        return ids.size();
    }

    public boolean has(String id) {
        return ids.find(id) >= 0 && declared.get(ids.find(id));
    }

    /** Returns the vertex of an id, which must be declared by the end of the file. */
    public int mention(String id) throws InputException {
        int v = ids.find(id);
        if (v < 0) {
            Limits.checkHeap(Limits.checkVertices(count() + 1L, lines), 0, lines);
        }
        return v < 0 ? ids.add(id) : v;
    }

    /** Returns the vertex of an id, which may have been declared before. */
    public int declare(String id) throws InputException {
        int v = mention(id);
        if (!declared.get(v)) {
            declared.set(v);
            order.add(v);
        }
        return v;
    }

    public int declareOnce(String id, long line) throws InputException {
        if (has(id)) {
            throw lines.source().error(line, "two nodes have the id " + Lines.quoted(id), "give each its own");
        }
        return declare(id);
    }

    public void edge(String from, String to, @Nullable String weight) throws InputException {
        draft.edge(mention(from), mention(to), weight);
    }

    /** Tells whether an attribute is the weight, or the one that the user chose for the names. */
    public boolean matters(String key) {
        return key.equalsIgnoreCase(weightKey) || (!chosen.isEmpty() && key.equalsIgnoreCase(chosen));
    }

    /** Takes those attributes of a vertex that matter. The function gives null for a key that it lacks. */
    public void describe(int v, Function<String, @Nullable String> attributes) throws InputException {
        String weight = attributes.apply(weightKey);
        if (weight != null) {
            draft.weight(v, weight);
        }
        set(v, chosen.isEmpty() ? null : attributes.apply(chosen.toLowerCase(Locale.ROOT)));
    }

    /** Takes the format's own label. */
    public void label(int v, @Nullable String label) {
        set(v, chosen.isEmpty() || chosen.equalsIgnoreCase("label") ? label : null);
    }

    /** Puts the vertices in the order of their declarations, and names them. */
    public void finish() throws InputException {
        finish(false, UnaryOperator.identity());
    }

    /** The same, but perhaps in the order of their first mentions, and with a way to show the ids. */
    public void finish(boolean asMentioned, UnaryOperator<List<String>> shown) throws InputException {
        if (declared.nextClearBit(0) < count()) {
            String id = ids.name(declared.nextClearBit(0));
            throw lines.fileError("an edge ends at " + Lines.quoted(id) + ", which is no node's id", "add the node");
        }
        int[] vertices = asMentioned ? IntStream.range(0, count()).toArray() : order.toIntArray();
        draft.vertices().count(count());
        draft.vertices().order(vertices);
        List<String> names = hasNames(vertices)
                ? Arrays.stream(vertices)
                        .mapToObj(v -> String.valueOf(labels.get(v)))
                        .toList()
                : shown.apply(Arrays.stream(vertices).mapToObj(ids::name).toList());
        draft.vertices().names(names::get);
    }

    /** Tells whether each vertex has a label of its own, as it must if the user chose them. */
    private boolean hasNames(int[] vertices) throws InputException {
        if (!labels.isEmpty() || chosen.equalsIgnoreCase("id") || count() == 0) {
            lines.source().use(Setting.NAMES);
        }
        Set<String> seen = new HashSet<>();
        for (int v : vertices) {
            String label = v < labels.size() ? labels.get(v) : null;
            if (label == null || !seen.add(label)) {
                if (chosen.isEmpty() || labels.isEmpty()) {
                    return false;
                }
                String fault = label == null
                        ? " has no " + Lines.quoted(chosen)
                        : " is not the first named " + Lines.quoted(label);
                throw lines.fileError(
                        "node " + Lines.quoted(ids.name(v)) + fault,
                        "give --names an attribute that tells all nodes apart");
            }
        }
        return true;
    }

    private void set(int v, @Nullable String label) {
        if (label != null) {
            labels.addAll(Collections.nCopies(Math.max(v + 1 - labels.size(), 0), null));
            labels.set(v, label);
        }
    }
}

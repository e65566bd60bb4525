package dev.tinct.engine.internal.independent;

import dev.tinct.engine.Column;
import dev.tinct.engine.Groups;
import dev.tinct.graph.Bits;
import dev.tinct.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The conflict graph under the decisions of one node. Its vertices are {@linkplain Item items}, and two conflict if
 * they share a row, have adjacent vertices or belong to separated groups. A set of items without conflict is thus a
 * column that obeys the decisions.
 *
 * <p>Where rows have several vertices, the ways to hold a group grow exponentially with its rows. A group with too many
 * is therefore a <em>chain</em> of parts. An item of its first part <em>leads</em>, and a set that has it must have an
 * item of each further part. Every other group has one part, whose items all lead.
 */
final class NodeItems {
    /** The most items that a part grows to. More leaves more nodes to the fast solver, and enlarges their matrices. */
    private static final int MOST_WAYS = 256;

    private static final int[] NONE = {};

    final Groups groups;

    private final Graph graph;
    private final VertexRows rows;
    private final SetSizes sizes;
    private final SetCosts costs;
    private final List<Item> items = new ArrayList<>();

    /** By item: its group if it leads, or else -1. */
    private final IntList leads = new IntArrayList();

    /** By item: the items of the next part. */
    private final List<int[]> followers = new ArrayList<>();

    /** By vertex: the items that have it. */
    private final int[][] holders;

    private final long[][] conflicts;
    private final long[] levels;

    NodeItems(Graph graph, VertexRows rows, SetSizes sizes, SetCosts costs, Groups groups) {
        this.graph = graph;
        this.rows = rows;
        this.sizes = sizes;
        this.costs = costs;
        this.groups = groups;
        int[] starts = new int[groups.count() + 1];
        for (int group = 0; group < groups.count(); group++) {
            if (groups.limit(group) > 0) {
                add(group, parts(groups.rows(group)));
            }
            starts[group + 1] = items.size();
        }
        holders = holders();
        conflicts = new long[count()][];
        for (int group = 0; group < groups.count(); group++) {
            int[] separated = groups.separatedFrom(group);
            for (int item = starts[group]; item < starts[group + 1]; item++) {
                conflicts[item] = neighbors(item);
                for (int other : separated) {
                    for (int rival = starts[other]; other != group && rival < starts[other + 1]; rival++) {
                        Bits.set(conflicts[item], rival);
                    }
                }
            }
        }
        levels = items.stream().mapToLong(Item::level).sorted().distinct().toArray();
    }

    /** Returns the ways to hold each part of a group, or no part if it is plain that no set holds the group. */
    private List<List<Item>> parts(int[] groupRows) {
        List<List<Item>> parts = new ArrayList<>();
        List<Item> ways = List.of(Item.EMPTY);
        for (int i = 0; i < groupRows.length; i++) {
            IntList choices = rows.verticesIn(groupRows[i]);
            if (ways.size() > 1 && choices.size() > 1 && (long) ways.size() * choices.size() > MOST_WAYS) {
                parts.add(ways);
                ways = List.of(Item.EMPTY);
            }
            ways = extended(ways, choices);
            if (ways.isEmpty() || (i > 0 && groupRows[i] == groupRows[i - 1])) {
                return List.of();
            }
        }
        parts.add(ways);
        return parts;
    }

    private List<Item> extended(List<Item> ways, IntList choices) {
        List<Item> longer = new ArrayList<>();
        for (Item way : ways) {
            for (int i = 0; i < choices.size(); i++) {
                int v = choices.getInt(i);
                boolean fits = way.size() + sizes.byVertex()[v] <= sizes.max();
                for (int u : way.vertices()) {
                    fits = fits && !graph.hasEdge(u, v);
                }
                if (fits) {
                    longer.add(way.with(v, sizes, costs));
                }
            }
        }
        return longer;
    }

    private void add(int group, List<List<Item>> parts) {
        for (int part = 0; part < parts.size(); part++) {
            items.addAll(parts.get(part));
            int[] next = part + 1 < parts.size() ? new int[parts.get(part + 1).size()] : NONE;
            Arrays.setAll(next, i -> items.size() + i);
            while (leads.size() < items.size()) {
                leads.add(part == 0 ? group : -1);
                followers.add(next);
            }
        }
    }

    private int[][] holders() {
        int[] counts = new int[graph.vertexCount()];
        items.forEach(item -> Arrays.stream(item.vertices()).forEach(v -> counts[v]++));
        int[][] byVertex = new int[counts.length][];
        Arrays.setAll(byVertex, v -> new int[counts[v]]);
        for (int item = 0; item < count(); item++) {
            for (int v : item(item).vertices()) {
                byVertex[v][--counts[v]] = item;
            }
        }
        return byVertex;
    }

    private long[] neighbors(int item) {
        long[] neighbors = Bits.of(count());
        for (int v : item(item).vertices()) {
            for (int i = 0; i < graph.degree(v); i++) {
                addHolders(graph.neighbor(v, i), neighbors);
            }
            rows.verticesIn(rows.rowOf(v)).forEach(alternative -> addHolders(alternative, neighbors));
        }
        Bits.clear(neighbors, item);
        return neighbors;
    }

    private void addHolders(int vertex, long[] set) {
        for (int holder : holders[vertex]) {
            Bits.set(set, holder);
        }
    }

    int count() {
        return items.size();
    }

    Item item(int item) {
        return items.get(item);
    }

    /** Returns the group that an item leads, or -1. */
    int leads(int item) {
        return leads.getInt(item);
    }

    /** Returns the items of which a set with this one needs one. Nobody changes the array. */
    int[] followers(int item) {
        return followers.get(item);
    }

    /** Returns a vertex of each item. */
    int[] firstVertices() {
        return items.stream().mapToInt(item -> item.vertices()[0]).toArray();
    }

    /** Tells whether no decision has changed the graph. */
    boolean isUndecided() {
        return count() == graph.vertexCount()
                && IntStream.range(0, groups.count()).allMatch(group -> groups.separatedFrom(group).length == 0);
    }

    boolean hasChains() {
        return leads.contains(-1);
    }

    /** Returns the matrix of conflicts, which nobody changes. */
    long[][] conflicts() {
        return conflicts;
    }

    /** Returns the distinct levels of the items, in ascending order. Nobody changes the array. */
    long[] levels() {
        return levels;
    }

    /** Returns the items that lie wholly in a column. */
    long[] itemsOf(Column column) {
        int[] vertices = rows.verticesOf(column);
        long[] inside = Bits.of(graph.vertexCount(), vertices);
        long[] set = Bits.of(count());
        for (int v : vertices) {
            for (int holder : holders[v]) {
                int[] all = item(holder).vertices();
                if (all.length == 1 || Arrays.stream(all).allMatch(u -> Bits.get(inside, u))) {
                    Bits.set(set, holder);
                }
            }
        }
        return set;
    }
}

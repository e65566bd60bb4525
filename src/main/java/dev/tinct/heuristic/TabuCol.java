package dev.tinct.heuristic;

import dev.tinct.graph.Graph;
import java.util.Arrays;

/**
 * TabuCol, by Hertz and de Werra (1987), with the tenure of Galinier and Hao (1999). A move recolors a vertex that is
 * in conflict so as to leave the fewest conflicts, and for a while the vertex may not return to its old color.
 */
final class TabuCol {
    private final Graph graph;
    private final int n;
    private final int k;
    private final FastRandom random;
    private final Meter meter;
    private final ShortLists lists;

    /** Vertex v has {@code base[c] + table[v * k + c]} neighbors of color c. The base is 0 or the size of the class. */
    private final int[] table;

    private final int[] base;
    private final int[] tabuUntil;
    private final VertexSet conflicted;
    private final int[] ties = new int[256];
    private ColorClasses classes;
    private int conflicts;

    TabuCol(Graph graph, int k, FastRandom random, Meter meter) {
        this.graph = graph;
        this.n = graph.vertexCount();
        this.k = k;
        this.random = random;
        this.meter = meter;
        lists = new ShortLists(graph);
        table = new int[n * k];
        base = new int[k];
        tabuUntil = new int[n * k];
        conflicted = new VertexSet(n);
        classes = new ColorClasses(n, k);
        meter.chargePass(graph);
    }

    static boolean fits(Graph graph, int k) {
        return (long) graph.vertexCount() * k <= Require.MAX_TABLE_BYTES / (2 * Integer.BYTES);
    }

    /** Makes up to this many moves, leaves the last of the best colorings in the array, and returns its conflicts. */
    int improve(int[] colors, int moves) {
        load(colors);
        int fewest = conflicts;
        for (int now = 1; now <= moves && conflicts > 0; now++) {
            long work = 60 + (long) conflicted.size() * k;
            int move = bestMove(now, fewest);
            if (move >= 0) {
                int v = move / k;
                tabuUntil[v * k + classes.colorOf(v)] = now + 1 + random.below(10) + conflicted.size() * 3 / 5;
                recolor(v, move % k);
                work += 2L * lists.of(v).length;
                if (conflicts <= fewest) {
                    fewest = conflicts;
                    System.arraycopy(classes.colors(), 0, colors, 0, n);
                }
            }
            if (!meter.charge(work)) {
                break;
            }
        }
        return fewest;
    }

    private void load(int[] colors) {
        Arrays.fill(table, 0);
        Arrays.fill(base, 0);
        Arrays.fill(tabuUntil, 0);
        classes = new ColorClasses(n, k);
        int sign = lists.isComplemented() ? -1 : 1;
        for (int v = 0; v < n; v++) {
            classes.add(v, colors[v]);
            base[colors[v]] += lists.isComplemented() ? 1 : 0;
            for (int u : lists.of(v)) {
                table[v * k + colors[u]] += sign;
            }
        }
        conflicted.clear();
        int ends = 0;
        for (int v = 0; v < n; v++) {
            ends += neighborsIn(v, colors[v]);
            refresh(v, colors[v]);
        }
        conflicts = ends / 2;
        meter.chargePass(graph);
    }

    private int neighborsIn(int v, int c) {
        return base[c] + table[v * k + c];
    }

    private int bestMove(int now, int fewest) {
        int bestChange = Integer.MAX_VALUE / 2;
        int count = 0;
        for (int i = 0; i < conflicted.size(); i++) {
            int v = conflicted.get(i);
            int own = classes.colorOf(v);
            int present = neighborsIn(v, own);
            int row = v * k;
            int limit = bestChange + present;
            for (int c = 0; c < k; c++) {
                int after = base[c] + table[row + c];
                if (after <= limit && c != own && (tabuUntil[row + c] <= now || conflicts + after - present < fewest)) {
                    if (after < limit) {
                        limit = after;
                        count = 0;
                    }
                    ties[count++ & 255] = row + c;
                }
            }
            bestChange = limit - present;
        }
        return count == 0 ? -1 : ties[random.below(Math.min(count, 256))];
    }

    private void recolor(int v, int to) {
        int from = classes.colorOf(v);
        conflicts += neighborsIn(v, to) - neighborsIn(v, from);
        classes.remove(v);
        classes.add(v, to);
        int sign = 1;
        if (lists.isComplemented()) {
            sign = -1;
            base[from]--;
            base[to]++;
        }
        for (int u : lists.of(v)) {
            table[u * k + from] -= sign;
            table[u * k + to] += sign;
        }
        refreshClass(from);
        refreshClass(to);
    }

    private void refreshClass(int c) {
        int[] members = classes.members(c);
        for (int i = classes.size(c) - 1; i >= 0; i--) {
            refresh(members[i], c);
        }
    }

    private void refresh(int v, int c) {
        boolean inConflict = neighborsIn(v, c) > 0;
        if (inConflict != conflicted.contains(v)) {
            if (inConflict) {
                conflicted.add(v);
            } else {
                conflicted.remove(v);
            }
        }
    }
}

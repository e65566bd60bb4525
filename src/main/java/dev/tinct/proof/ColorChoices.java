package dev.tinct.proof;

import dev.tinct.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The colors that each vertex may still have. A vertex with one left <i>has</i> it, and three rules remove more:
 *
 * <ol>
 *   <li>The neighbors of a vertex lose the color that it has.
 *   <li>In a clique with as many vertices as there are colors, the last vertex that may have a color loses the others.
 *   <li>While the first leaders have their colors, and these are all below c, the next leader loses those above c.
 * </ol>
 *
 * <p>The last rule loses no coloring but for the names of its colors: number them as they first appear among the
 * leaders.
 */
final class ColorChoices {
    private final Graph graph;
    private final int colors;
    private final int[] leaders;
    private final List<List<int[]>> cliquesByVertex = new ArrayList<>();

    /** Entry {@code v * colors + c} tells whether v has lost c. The stack holds the entries that are set. */
    private final boolean[] lost;

    private final int[] stack;
    private final int[] left;

    /** The vertices that have come down to one color, and whose neighbors have not lost it yet. */
    private final int[] waiting;

    /** The entries of the stack, and those of them whose cliques have been looked at. */
    private int stackSize;

    private int stackDone;
    private int waitingCount;
    private int leadersDone;
    private int leaderColors;
    private boolean impossible;

    /** A state after {@link #propagate}. */
    record Mark(int stackSize, int leadersDone, int leaderColors, boolean impossible) {}

    ColorChoices(Graph graph, int colors, int[] leaders, List<int[]> cliques) {
        int n = graph.vertexCount();
        this.graph = graph;
        this.colors = colors;
        this.leaders = leaders;
        lost = new boolean[n * colors];
        stack = new int[n * colors];
        left = new int[n];
        waiting = new int[n];
        Arrays.fill(left, colors);
        Arrays.setAll(waiting, v -> v);
        waitingCount = colors == 1 ? n : 0;
        while (!cliques.isEmpty() && cliquesByVertex.size() < n) {
            cliquesByVertex.add(new ArrayList<>());
        }
        cliques.forEach(clique ->
                Arrays.stream(clique).forEach(v -> cliquesByVertex.get(v).add(clique)));
        restrictNextLeader();
        propagate();
    }

    /** Tells whether some vertex has no color left. */
    boolean isImpossible() {
        return impossible;
    }

    boolean has(int v, int color) {
        return left[v] == 1 && mayHave(v, color);
    }

    boolean mayHave(int v, int color) {
        return !lost[v * colors + color];
    }

    void give(int v, int color) {
        for (int other = 0; other < colors; other++) {
            if (other != color) {
                remove(v, other);
            }
        }
    }

    void remove(int v, int color) {
        int entry = v * colors + color;
        if (!lost[entry]) {
            lost[entry] = true;
            stack[stackSize++] = entry;
            impossible |= --left[v] == 0;
            if (left[v] == 1) {
                waiting[waitingCount++] = v;
            }
        }
    }

    /** Applies the rules until they remove nothing more, or some vertex has no color left. */
    void propagate() {
        while (!impossible) {
            if (waitingCount > 0) {
                takeFromNeighbors(waiting[--waitingCount]);
            } else if (stackDone < stackSize && !cliquesByVertex.isEmpty()) {
                int entry = stack[stackDone++];
                cliquesByVertex.get(entry / colors).forEach(clique -> place(entry % colors, clique));
            } else if (leadersDone < leaders.length && left[leaders[leadersDone]] == 1) {
                leaderColors = Math.max(leaderColors, onlyColor(leaders[leadersDone++]) + 1);
                restrictNextLeader();
            } else {
                return;
            }
        }
    }

    Mark mark() {
        return new Mark(stackSize, leadersDone, leaderColors, impossible);
    }

    void undo(Mark mark) {
        while (stackSize > mark.stackSize()) {
            int entry = stack[--stackSize];
            lost[entry] = false;
            left[entry / colors]++;
        }
        stackDone = stackSize;
        waitingCount = 0;
        leadersDone = mark.leadersDone();
        leaderColors = mark.leaderColors();
        impossible = mark.impossible();
    }

    private void takeFromNeighbors(int v) {
        int color = onlyColor(v);
        for (int i = graph.degree(v) - 1; i >= 0; i--) {
            remove(graph.neighbor(v, i), color);
        }
    }

    /** If no vertex may have the color, giving it to the first leaves that one with none. */
    private void place(int color, int[] clique) {
        int last = clique[0];
        int count = 0;
        for (int i = 0; i < clique.length && count < 2; i++) {
            if (!lost[clique[i] * colors + color]) {
                last = clique[i];
                count++;
            }
        }
        if (count < 2) {
            give(last, color);
        }
    }

    private void restrictNextLeader() {
        for (int color = leaderColors + 1; color < colors && leadersDone < leaders.length; color++) {
            remove(leaders[leadersDone], color);
        }
    }

    private int onlyColor(int v) {
        int color = 0;
        while (lost[v * colors + color]) {
            color++;
        }
        return color;
    }
}

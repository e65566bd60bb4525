package dev.tinct.solver.internal.variant.weighted;

import dev.tinct.graph.Graph;
import java.util.stream.IntStream;

/** An induced subgraph whose vertices are numbered by falling weight. Level 0 is the highest weight. */
public final class RankedGraph {
    private final Graph graph;
    private final int[] original;
    private final long[] levels;
    private final int[] levelOf;
    private final int[] ends;

    /** Takes some vertices of a weighted graph. Among equal weights, those of higher degree come first. */
    public RankedGraph(Graph whole, long[] weights, IntStream vertices) {
        original = VertexOrder.falling(vertices.toArray(), v -> weights[v], whole::degree);
        graph = whole.induced(original);
        levels = IntStream.range(0, original.length)
                .filter(i -> i == 0 || weights[original[i]] < weights[original[i - 1]])
                .mapToLong(i -> weights[original[i]])
                .toArray();
        levelOf = new int[original.length];
        ends = new int[levels.length];
        for (int v = 0, level = 0; v < original.length; v++) {
            level += weights[original[v]] < levels[level] ? 1 : 0;
            levelOf[v] = level;
            ends[level] = v + 1;
        }
    }

    /** Returns the subgraph on some of these vertices, whose originals they are. */
    public RankedGraph part(IntStream vertices) {
        return new RankedGraph(graph, weights(), vertices);
    }

    public long[] weights() {
        return IntStream.range(0, size()).mapToLong(this::weight).toArray();
    }

    public Graph graph() {
        return graph;
    }

    public int size() {
        return original.length;
    }

    /** Returns the vertex of the whole graph that this one is. */
    public int original(int v) {
        return original[v];
    }

    public int levelCount() {
        return levels.length;
    }

    public int level(int v) {
        return levelOf[v];
    }

    public long weight(int v) {
        return levels[levelOf[v]];
    }

    public long weightOfLevel(int level) {
        return levels[level];
    }

    /** Returns what a class pays for reaching a level from the next lighter one. */
    public long step(int level) {
        return levels[level] - (level + 1 < levels.length ? levels[level + 1] : 0);
    }

    /** Returns the number of vertices on a level or a heavier one. They are the first. */
    public int end(int level) {
        return ends[level];
    }

    /** Returns a profile's number at the last vertex of each level, and 0 at the others. */
    public int[] byVertex(int[] profile) {
        return IntStream.range(0, size())
                .map(v -> v + 1 == ends[levelOf[v]] ? profile[levelOf[v]] : 0)
                .toArray();
    }

    /** Returns the cost of so many classes from each level up. */
    public long cost(int[] profile) {
        return IntStream.range(0, levels.length)
                .mapToLong(level -> profile[level] * step(level))
                .sum();
    }
}

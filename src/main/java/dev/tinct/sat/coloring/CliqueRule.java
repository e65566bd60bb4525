package dev.tinct.sat.coloring;

import static dev.tinct.sat.clauses.Watches.NO_CONFLICT;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Gives a color to the last vertex of a {@linkplain FullCliques full clique} that can have it. The cause of that, or
 * the conflict if there is no such vertex, is a negative number below those that stand for neighbors.
 */
final class CliqueRule {
    private static final int WORK_PER_MEMBER = 3;

    private final Domains domains;
    private final int[][] cliques;
    private final int[][] byVertex;
    private int missingColor;
    private long work;

    CliqueRule(Domains domains, int[][] cliques) {
        this.domains = domains;
        this.cliques = cliques;
        byVertex = new int[domains.trail.length][];
        Arrays.fill(byVertex, IntArrays.EMPTY_ARRAY);
        for (int clique = 0; clique < cliques.length; clique++) {
            for (int v : cliques[clique]) {
                byVertex[v] = Arrays.copyOf(byVertex[v], byVertex[v].length + 1);
                byVertex[v][byVertex[v].length - 1] = clique;
            }
        }
    }

    boolean isIdle() {
        return cliques.length == 0;
    }

    long work() {
        return work;
    }

    /** Tells whether a cause or a conflict is one of this rule. */
    boolean made(int cause) {
        return ~cause >= byVertex.length;
    }

    int[] cliqueOf(int cause) {
        return cliques[~cause - byVertex.length];
    }

    /** Returns the color that the clique of the last conflict lacks. */
    int missingColor() {
        return missingColor;
    }

    /** Looks at the cliques of a vertex that has lost a color. */
    int follow(int removal) {
        int color = domains.colorOf(removal);
        for (int clique : byVertex[domains.vertexOf(removal)]) {
            if (!place(color, clique)) {
                missingColor = color;
                return ~(byVertex.length + clique);
            }
        }
        return NO_CONFLICT;
    }

    /** Returns false if the color has no place in the clique. */
    private boolean place(int color, int clique) {
        int only = -1;
        for (int v : cliques[clique]) {
            work += WORK_PER_MEMBER;
            int value = domains.values[domains.literal(v, color)];
            if (value < 0 || (value == 0 && only >= 0)) {
                return true;
            }
            only = value == 0 ? v : only;
        }
        if (only >= 0) {
            domains.give(only, color, ~(byVertex.length + clique));
        }
        return only >= 0;
    }
}

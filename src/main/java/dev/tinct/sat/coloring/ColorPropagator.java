package dev.tinct.sat.coloring;

import static dev.tinct.sat.clauses.Watches.NO_CONFLICT;

import dev.tinct.graph.Graph;
import dev.tinct.sat.clauses.ClauseArena;
import dev.tinct.sat.clauses.Watches;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Removes the colors that are ruled out: by edges first, then by nogoods and cliques, and last by symmetry. Any
 * coloring can be renamed so that, along a list of <i>leaders</i>, no color appears before those below it have.
 */
final class ColorPropagator {
    /** Says that more may follow. On a huge graph one decision can take seconds, and limits must hold meanwhile. */
    static final int PAUSED = Integer.MIN_VALUE;

    private static final int MAX_STEPS = 4_096;
    private static final int WORK_PER_NEIGHBOR = 1;
    private static final int WORK_PER_REMOVAL = 18;

    private final Graph graph;
    private final Domains domains;
    private final ClauseArena arena;
    private final Watches watches;
    private final CliqueRule cliqueRule;
    private final int[] leaders;
    private final int[] hits;
    private final IntArrayList reason = new IntArrayList();

    /** The positions on the trail up to which edges and nogoods were followed. */
    private int edgesDone;

    private int nogoodsDone;

    /** The removals that the clique rule has seen. */
    private int removalsDone;

    /** The leaders that have their colors on level 0, and how many colors those are. */
    private int fixedLeaders;

    private int fixedColors;
    private long work;

    ColorPropagator(
            ColoringQuestion question, Domains domains, ClauseArena arena, Watches watches, CliqueRule cliqueRule) {
        this.graph = question.graph();
        this.cliqueRule = cliqueRule;
        this.domains = domains;
        this.arena = arena;
        this.watches = watches;
        this.leaders = question.leaders();
        hits = new int[graph.vertexCount()];
    }

    long work() {
        return work + watches.work() + cliqueRule.work();
    }

    /** Undoes the levels above one that is below the current one. */
    void backtrack(int level) {
        domains.backtrack(level);
        edgesDone = domains.size;
        nogoodsDone = domains.size;
        removalsDone = domains.removalCount;
    }

    /**
     * Returns a clause that has become false, a conflict of the clique rule, {@link Watches#NO_CONFLICT} once nothing
     * more follows, or {@link #PAUSED}.
     */
    int propagate() {
        int conflict = NO_CONFLICT;
        for (int steps = 0; conflict == NO_CONFLICT; steps++) {
            if (steps == MAX_STEPS) {
                return PAUSED;
            }
            if (edgesDone < domains.size) {
                conflict = followEdges(domains.trail[edgesDone++]);
            } else if (nogoodsDone < domains.size) {
                conflict = watches.visit(domains.trail[nogoodsDone++]);
            } else if (removalsDone < domains.removalCount && !cliqueRule.isIdle()) {
                conflict = cliqueRule.follow(domains.removals[removalsDone++]);
            } else {
                int removals = domains.removalCount;
                conflict = breakSymmetry();
                if (removals == domains.removalCount) {
                    break;
                }
            }
        }
        return conflict;
    }

    /** Which neighbors still have the color cannot be predicted, so the first loop collects them without a branch. */
    private int followEdges(int taken) {
        byte[] values = domains.values;
        int v = domains.vertexOf(taken);
        int color = domains.colorOf(taken);
        int degree = graph.degree(v);
        int count = 0;
        for (int i = 0; i < degree; i++) {
            int literal = domains.literal(graph.neighbor(v, i), color);
            hits[count] = literal;
            count += (values[literal] - 1) >>> 31;
        }
        work += (long) WORK_PER_NEIGHBOR * degree + (long) WORK_PER_REMOVAL * count;
        for (int i = 0; i < count; i++) {
            if (values[hits[i]] < 0) {
                return arena.pair(taken, hits[i]);
            }
            domains.assign(hits[i], ~v);
        }
        return NO_CONFLICT;
    }

    /** While the first leaders have their colors, the next one may take only one color that is new. */
    private int breakSymmetry() {
        int used = fixedColors;
        for (int i = fixedLeaders; i < leaders.length && used + 1 < domains.colors; i++) {
            for (int color = used + 1; color < domains.colors; color++) {
                int literal = domains.literal(leaders[i], color);
                if (domains.values[literal] < 0) {
                    return outOfOrder(i, literal);
                } else if (domains.values[literal] == 0) {
                    domains.assign(literal, outOfOrder(i, literal));
                }
            }
            work += domains.colors - used;
            if (!domains.isColored(leaders[i])) {
                break;
            }
            used = Math.max(used, domains.colorOf(domains.taken(leaders[i])) + 1);
            if (domains.level == 0) {
                fixedLeaders = i + 1;
                fixedColors = used;
            }
        }
        return NO_CONFLICT;
    }

    /** Returns a nogood that serves as a reason until the next cleanup, and is never watched. */
    private int outOfOrder(int leader, int literal) {
        reason.clear();
        reason.add(literal);
        for (int i = fixedLeaders; i < leader; i++) {
            reason.add(domains.taken(leaders[i]));
        }
        int clause = arena.add(reason, ClauseArena.GIVEN, 0);
        arena.delete(clause);
        return clause;
    }
}

package dev.tinct.sat.coloring;

import dev.tinct.sat.clauses.ActivityHeap;
import dev.tinct.sat.clauses.ClauseArena;
import dev.tinct.sat.clauses.ClauseCleaner;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Traces a conflict back to the first vertex of the last level that explains it alone, and drops the vertices of lower
 * levels whose colors follow from the others (Sörensson and Biere, 2009). It rewards the vertices and nogoods on the
 * way.
 */
final class NogoodAnalysis {
    private final Domains domains;
    private final ClauseArena arena;
    private final Antecedents antecedents;
    private final ActivityHeap heap;
    private final IntArrayList lower = new IntArrayList();
    private final IntArrayList nogood = new IntArrayList();

    /** Vertices to visit, and the complements of those whose antecedents are being visited. */
    private final IntArrayList stack = new IntArrayList();

    /** By vertex: {@link #conflicts} if its color follows from the nogood, and the negative of that if it does not. */
    private final long[] marks;

    /** By level, the last conflict that had a vertex on it, and the last count of glue that did. */
    private final long[] involved;

    private final long[] counted;
    private long conflicts;
    private long counts;

    NogoodAnalysis(Domains domains, ClauseArena arena, Antecedents antecedents, ActivityHeap heap) {
        this.domains = domains;
        this.arena = arena;
        this.antecedents = antecedents;
        this.heap = heap;
        marks = new long[domains.trail.length];
        involved = new long[marks.length + 1];
        counted = new long[marks.length + 1];
    }

    /**
     * Returns a nogood, in a list that is reused. Its first literal alone is of the last level, and the next is
     * highest.
     */
    IntArrayList learn(int conflict) {
        conflicts++;
        lower.clear();
        nogood.clear();
        nogood.add(traceBack(conflict));
        for (int i = 0; i < lower.size(); i++) {
            if (!isRedundant(lower.getInt(i))) {
                keep(lower.getInt(i));
            }
        }
        return nogood;
    }

    /** Returns the number of levels among the vertices of some literals. */
    int glue(int[] literals, int from, int to) {
        counts++;
        int glue = 0;
        for (int i = from; i < to; i++) {
            int level = domains.levels[domains.vertexOf(literals[i])];
            glue += counted[level] == counts ? 0 : 1;
            counted[level] = counts;
        }
        return glue;
    }

    private int traceBack(int conflict) {
        antecedents.ofConflict(conflict);
        int position = domains.size;
        for (int open = meetAntecedents(); ; open += meetAntecedents()) {
            do {
                position--;
            } while (marks[domains.vertexOf(domains.trail[position])] != conflicts);
            if (--open == 0) {
                return domains.trail[position];
            }
            antecedents.ofVertex(domains.vertexOf(domains.trail[position]));
        }
    }

    /** Returns how many of them are new and of the last level. */
    private int meetAntecedents() {
        int open = 0;
        for (int i = 0; i < antecedents.vertexCount; i++) {
            int v = antecedents.vertices[i];
            if (marks[v] != conflicts && domains.levels[v] > 0) {
                marks[v] = conflicts;
                involved[domains.levels[v]] = conflicts;
                heap.bump(v);
                if (domains.levels[v] == domains.level) {
                    open++;
                } else {
                    lower.add(v);
                }
            }
        }
        for (int i = 0; i < antecedents.clauseCount; i++) {
            int clause = antecedents.clauses[i];
            if (ClauseCleaner.isAtRisk(arena, clause)) {
                ClauseCleaner.used(arena, clause, glue(arena.memory(), clause, clause + arena.size(clause)));
            }
        }
        return open;
    }

    /** A depth-first search on a stack of its own: the compiler takes long over a recursive one. */
    private boolean isRedundant(int root) {
        stack.clear();
        for (int v = root; !domains.isDecision(v) && pushAntecedents(v); ) {
            do {
                v = stack.popInt();
                if (v == ~root) {
                    return true;
                } else if (v < 0) {
                    marks[~v] = conflicts;
                }
            } while (v < 0 || marks[v] == conflicts);
        }
        for (int i = 1; i < stack.size(); i++) {
            if (stack.getInt(i) < 0) {
                marks[~stack.getInt(i)] = -conflicts;
            }
        }
        return false;
    }

    /** Returns false if one of them cannot follow from the nogood. */
    private boolean pushAntecedents(int v) {
        stack.add(~v);
        antecedents.ofVertex(v);
        for (int i = 0; i < antecedents.vertexCount; i++) {
            int u = antecedents.vertices[i];
            if (marks[u] != conflicts && domains.levels[u] > 0) {
                if (marks[u] == -conflicts || involved[domains.levels[u]] != conflicts) {
                    return false;
                }
                stack.add(u);
            }
        }
        return true;
    }

    private void keep(int v) {
        boolean highest = nogood.size() > 1 && domains.levels[v] > domains.levels[domains.vertexOf(nogood.getInt(1))];
        nogood.add(highest ? nogood.set(1, domains.taken(v)) : domains.taken(v));
    }
}

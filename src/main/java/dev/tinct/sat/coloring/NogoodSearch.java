package dev.tinct.sat.coloring;

import static dev.tinct.sat.clauses.Watches.NO_CONFLICT;

import dev.tinct.control.Budget;
import dev.tinct.control.internal.WorkMeter;
import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.sat.Verdict;
import dev.tinct.sat.clauses.ActivityHeap;
import dev.tinct.sat.clauses.ClauseArena;
import dev.tinct.sat.clauses.ClauseCleaner;
import dev.tinct.sat.clauses.Watches;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether k colors suffice, by learning nogoods from conflicts. A call that its budget ended can be repeated,
 * and goes on with what it has learned. The seed fixes the search. Not thread-safe.
 *
 * <p>A general solver also learns that a vertex <i>has</i> one of some colors, and so must look at its clauses whenever
 * a color is removed. Nogoods need a look only when a vertex gets its color, and refute in about as many conflicts.
 */
public final class NogoodSearch {
    /** The share of its activity that a vertex keeps at a conflict. More looks further back. */
    private static final double DECAY = 0.99;

    /** The n-th cleanup comes this many conflicts, times the root of n, after the one before. Fewer forget more. */
    private static final int CLEANUP_GAP = 1_500;

    /** The heap that a vertex and a color take at most, with what is learned about them. */
    private static final int BYTES_PER_PAIR = 40;

    private static final int WORK_PER_DECISION = 200;

    private final Domains domains;
    private final ClauseArena arena = new ClauseArena();
    private final ActivityHeap heap;
    private final Watches watches;
    private final ColorPropagator propagator;
    private final Antecedents antecedents;
    private final NogoodAnalysis analysis;
    private final HintFinder hints;

    /** The color that each vertex last had, and tries first. */
    private final int[] saved;

    private Verdict verdict = Verdict.UNKNOWN;
    private long conflicts;
    private long decisions;
    private int cleanups;
    private long nextCleanup = CLEANUP_GAP;

    public NogoodSearch(ColoringQuestion question, long seed, @Nullable NogoodLog log) {
        Graph graph = question.graph();
        int n = graph.vertexCount();
        domains = new Domains(n, question.colors());
        CliqueRule cliqueRule = new CliqueRule(domains, question.cliques());
        watches = new Watches(arena, domains);
        heap = new ActivityHeap(n);
        propagator = new ColorPropagator(question, domains, arena, watches, cliqueRule);
        antecedents = new Antecedents(domains, arena, cliqueRule);
        analysis = new NogoodAnalysis(domains, arena, antecedents, heap);
        hints = new HintFinder(domains, arena, antecedents, log);
        saved = new int[n];
        SplittableRandom random = new SplittableRandom(seed);
        for (int v = 0; v < n; v++) {
            heap.add(v, (graph.degree(v) + random.nextDouble()) / n);
        }
    }

    /** Tells whether a search would leave most of the heap to others. */
    public static boolean fits(Graph graph, int colors) {
        return (long) graph.vertexCount() * colors <= Runtime.getRuntime().maxMemory() / 3 / BYTES_PER_PAIR;
    }

    /** Searches until it knows the answer or the budget ends. */
    public Verdict solve(Budget budget) {
        WorkMeter meter = WorkMeter.of(budget);
        for (long charged = work(); verdict == Verdict.UNKNOWN && !meter.isStopped(); charged = work()) {
            step();
            meter.spend(work() - charged);
        }
        meter.flush();
        return verdict;
    }

    /** Returns the coloring, after a verdict of {@link Verdict#SATISFIABLE}. */
    public Coloring coloring() {
        int[] colors = new int[saved.length];
        Arrays.setAll(colors, v -> domains.colorOf(domains.taken(v)));
        return Coloring.of(colors);
    }

    public long conflicts() {
        return conflicts;
    }

    private void step() {
        int conflict = propagator.propagate();
        if (conflict == ColorPropagator.PAUSED) {
            return;
        }
        if (domains.level == 0) {
            hints.settleRemovals();
        }
        if (conflict != NO_CONFLICT && domains.level == 0) {
            hints.log(IntArrayList.of(), conflict);
            verdict = Verdict.UNSATISFIABLE;
        } else if (conflict != NO_CONFLICT) {
            learn(conflict);
        } else if (domains.size == saved.length) {
            verdict = Verdict.SATISFIABLE;
        } else if (conflicts >= nextCleanup) {
            restartAndCleanUp();
        } else {
            decide();
        }
    }

    private void learn(int conflict) {
        conflicts++;
        IntArrayList nogood = analysis.learn(conflict);
        int name = hints.log(nogood, conflict);
        heap.decay(DECAY);
        if (nogood.size() == 1) {
            backtrack(0);
            domains.assign(nogood.getInt(0), Domains.NO_CAUSE);
        } else {
            int clause = arena.add(nogood, analysis.glue(nogood.elements(), 1, nogood.size()), name);
            watches.watch(clause);
            backtrack(domains.levels[domains.vertexOf(nogood.getInt(1))]);
            domains.assign(nogood.getInt(0), clause);
        }
    }

    private void decide() {
        decisions++;
        while (domains.isColored(heap.top())) {
            heap.removeTop();
        }
        int v = heap.top();
        int color = saved[v];
        for (int next = 0; domains.values[domains.literal(v, color)] != 0; next++) {
            color = next;
        }
        domains.decide(v, color);
    }

    private void restartAndCleanUp() {
        backtrack(0);
        ClauseCleaner.forget(arena);
        watches.collectGarbage();
        nextCleanup = conflicts + (long) (CLEANUP_GAP * Math.sqrt(++cleanups));
    }

    private void backtrack(int level) {
        if (level < domains.level) {
            for (int i = domains.sizeAt(level); i < domains.size; i++) {
                int v = domains.vertexOf(domains.trail[i]);
                saved[v] = domains.colorOf(domains.trail[i]);
                heap.restore(v);
            }
            propagator.backtrack(level);
        }
    }

    private long work() {
        return propagator.work() + antecedents.work() + decisions * (WORK_PER_DECISION + domains.colors);
    }
}

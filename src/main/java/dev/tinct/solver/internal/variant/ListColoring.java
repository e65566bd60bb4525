package dev.tinct.solver.internal.variant;

import dev.tinct.control.Budget;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.solver.internal.explain.Shrinker;
import dev.tinct.solver.internal.incumbent.Incumbent;
import dev.tinct.solver.internal.variant.VariantTerms.Kind;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * List coloring with the least highest color. If the lists only fix colors, one {@link PaletteGraph} has the answer as
 * its chromatic number. Otherwise each highest color is a question of its own, since in plain coloring nothing keeps a
 * vertex from a color beyond the palette.
 */
final class ListColoring implements VariantRules {
    static final String NAME = "lists";

    /** The highest fixed color for which one graph holds the whole palette. Its edges grow as the square of this. */
    private static final int LARGEST_PALETTE = 1_000;

    private final Graph graph;
    private final ColorSets lists;

    ListColoring(Graph graph, ColorSets lists) {
        this.graph = graph;
        this.lists = lists;
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public Optional<String> ownFault(ColorSets colors) {
        for (int v = 0; v < graph.vertexCount(); v++) {
            int stray = isListed(v) ? firstStray(colors.runs(v), lists.runs(v)) : -1;
            if (stray >= 0) {
                return Optional.of(
                        "vertex " + name(v) + " has the color " + (stray + 1) + ", which is not on its list");
            }
        }
        return Optional.empty();
    }

    /** Returns the first color of some runs that is in none of the allowed ones, or -1. */
    private static int firstStray(int[] runs, int[] allowed) {
        for (int i = 0, j = 0; i < runs.length; i += 2) {
            while (j < allowed.length && allowed[j + 1] <= runs[i]) {
                j += 2;
            }
            if (j == allowed.length || allowed[j] > runs[i]) {
                return runs[i];
            } else if (allowed[j + 1] < runs[i + 1]) {
                return allowed[j + 1];
            }
        }
        return -1;
    }

    @Override
    public Optional<PlainReduction> reduction() {
        return onlyFixes()
                ? Optional.of(PaletteGraph.of(
                        graph,
                        lists,
                        vertices().toArray(),
                        IntStream.range(0, lists.span()).toArray()))
                : Optional.empty();
    }

    private boolean onlyFixes() {
        return lists.span() <= LARGEST_PALETTE && vertices().allMatch(v -> lists.size(v) <= 1);
    }

    @Override
    public void search(VariantRun run) {
        VariantIncumbent incumbent = run.incumbent();
        int[] all = vertices().toArray();
        if (clash(all, Integer.MAX_VALUE).length > 0) {
            incumbent.refute(NAME, clash(all, run.limit().orElse(Integer.MAX_VALUE)));
            return;
        }
        incumbent.raise(vertices().map(lists::first).max().orElse(-1) + 1L, NAME);
        firstFit(lists).ifPresent(colors -> incumbent.offer(colors, GreedyFit.NAME));
        if (run.needsReduction() || (onlyFixes() && !run.wholeBudget().isExhausted())) {
            run.solve(reduction().orElseThrow());
        } else if (run.isOpen()) {
            bisect(run);
        }
        if (incumbent.isRefuted() && run.explains()) {
            incumbent.refute(incumbent.provedBy(), contradiction(run));
        }
    }

    private void bisect(VariantRun run) {
        VariantIncumbent incumbent = run.incumbent();
        run.relax(graph, VariantRun.FIRST_WORK);
        if (run.isOpen() && incumbent.answer().isEmpty()) {
            decide(run.limit().orElse(Integer.MAX_VALUE), run, run.budget());
        }
        if (incumbent.answer().isEmpty()) {
            return;
        }
        run.inRounds(work -> {
            boolean moved = true;
            while (moved && run.isOpen()) {
                int low = (int) incumbent.lowerBound();
                int high = (int) incumbent.target();
                moved = false;
                for (int colors : IntStream.of(low + (high - low) / 2, high, low)
                        .distinct()
                        .toArray()) {
                    moved = moved
                            || decide(
                                    colors,
                                    run,
                                    low == high ? run.budget() : run.budget().withWorkLimit(work));
                }
            }
        });
    }

    /** Asks whether the colors up to a highest one suffice, and tells whether that was settled. */
    private boolean decide(int highest, VariantRun run, Budget budget) {
        Attempt attempt = attempt(constrained(highest), highest, run, budget);
        if (attempt.colors != null) {
            run.incumbent().offer(firstFit(attempt.colors).orElseThrow(), attempt.source);
        } else if (attempt.refuted && highest == Integer.MAX_VALUE) {
            run.incumbent().refute(attempt.source);
        } else if (attempt.refuted) {
            run.incumbent().raise(highest + 1L, attempt.source);
        }
        return attempt.colors != null || attempt.refuted;
    }

    /** Returns the vertices that may lack a color up to the highest. First fit extends any coloring of these. */
    private int[] constrained(int highest) {
        return vertices().filter(v -> isListed(v) || graph.degree(v) >= highest).toArray();
    }

    private record Attempt(@Nullable ColorSets colors, boolean refuted, String source) {}

    private Attempt attempt(int[] vertices, int highest, VariantRun run, Budget budget) {
        if (clash(vertices, highest).length > 0) {
            return new Attempt(null, true, NAME);
        }
        int[] palette = palette(vertices, highest);
        long listed = Arrays.stream(vertices).filter(v -> lists.size(v) > 1).count();
        if (!VariantRun.hasRoomFor(graph.edgeCount() + palette.length * (listed + palette.length / 2))) {
            run.warn("the heap is too small for a graph of these lists, so the problem may stay open");
            run.budget().cancel();
        }
        if (budget.isExhausted()) {
            return new Attempt(null, false, NAME);
        }
        PlainReduction question = PaletteGraph.of(graph, lists, vertices, palette);
        Incumbent plain = run.ask(question, budget);
        return plain.upperBound() <= palette.length
                ? new Attempt(question.lift().apply(plain.coloring()), false, NAME)
                : new Attempt(
                        null, plain.lowerBound() > palette.length, plain.bound().source());
    }

    /** A vertex can always take one of its lowest degree + 1 colors, so only those are of use. */
    private int[] palette(int[] vertices, int highest) {
        IntSet useful = new IntOpenHashSet();
        for (int v : vertices) {
            int[] runs = isListed(v) ? lists.runs(v) : new int[] {0, highest};
            int left = graph.degree(v) + 1;
            for (int i = 0; i < runs.length; i += 2) {
                for (int color = runs[i]; color < Math.min(runs[i + 1], highest) && left > 0; color++, left--) {
                    useful.add(color);
                }
            }
        }
        return useful.intStream().sorted().toArray();
    }

    /** Returns a vertex with no color up to the highest, or two adjacent ones that are fixed alike, or else none. */
    private int[] clash(int[] vertices, int highest) {
        for (int v : vertices) {
            if (lists.first(v) >= highest) {
                return new int[] {v};
            }
        }
        for (int v : vertices) {
            for (int u : lists.size(v) == 1 ? graph.neighbors(v) : new int[0]) {
                if (lists.first(u) == lists.first(v) && lists.size(u) == 1 && Arrays.binarySearch(vertices, u) >= 0) {
                    return new int[] {v, u};
                }
            }
        }
        return new int[0];
    }

    private int[] contradiction(VariantRun run) {
        int highest = run.limit().orElse(Integer.MAX_VALUE);
        int[] clash = clash(vertices().toArray(), highest);
        if (clash.length > 0) {
            return clash;
        }
        Shrinker.Oracle oracle = (rest, block, budget) -> {
            Attempt attempt = attempt(rest, highest, run, budget);
            return Shrinker.Finding.of(attempt.refuted, attempt.colors != null, rest, block);
        };
        return new Shrinker(graph, constrained(highest), oracle).shrink(run.wholeBudget());
    }

    private Optional<ColorSets> firstFit(ColorSets allowed) {
        return GreedyFit.color(VariantTerms.of(graph, Kind.COLORING).withLists(allowed), v -> 0);
    }

    private boolean isListed(int v) {
        return lists.first(v) >= 0;
    }

    private IntStream vertices() {
        return IntStream.range(0, graph.vertexCount());
    }
}

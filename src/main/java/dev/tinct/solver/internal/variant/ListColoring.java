package dev.tinct.solver.internal.variant;

import dev.tinct.control.Budget;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.solver.internal.explain.Shrinker;
import dev.tinct.solver.internal.incumbent.Incumbent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * List coloring with the least highest color. If the lists only fix colors, one {@link PaletteGraph} has the answer as
 * its chromatic number. Otherwise each highest color is a question of its own, since in plain coloring nothing keeps a
 * vertex from a color beyond the palette.
 */
public final class ListColoring implements VariantRules {
    private static final String NAME = "lists";

    /** The highest fixed color for which one graph holds the whole palette. Its edges grow as the square of this. */
    private static final int LARGEST_PALETTE = 1_000;

    private final Graph graph;
    private final ColorSets lists;

    public ListColoring(Graph graph, ColorSets lists) {
        this.graph = graph;
        this.lists = lists;
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public Optional<String> ownFault(ColorSets colors) {
        return vertices()
                .filter(v -> isListed(v) && !lists.contains(v, colors.first(v)))
                .mapToObj(v ->
                        "vertex " + name(v) + " has the color " + (colors.first(v) + 1) + ", which is not on its list")
                .findFirst();
    }

    @Override
    public Optional<PlainReduction> reduction() {
        return lists.span() <= LARGEST_PALETTE && vertices().allMatch(v -> lists.size(v) <= 1)
                ? Optional.of(PaletteGraph.of(
                        graph,
                        lists,
                        vertices().toArray(),
                        IntStream.range(0, lists.span()).toArray()))
                : Optional.empty();
    }

    @Override
    public void search(VariantRun run) {
        VariantIncumbent incumbent = run.incumbent();
        int[] clash = clash(vertices().toArray(), Integer.MAX_VALUE);
        if (clash.length > 0) {
            incumbent.refute(NAME, clash);
            return;
        }
        incumbent.raise(vertices().map(lists::first).max().orElse(-1) + 1L, NAME);
        reduction().ifPresentOrElse(run::solve, () -> bisect(run));
        if (incumbent.isRefuted()) {
            incumbent.refute(incumbent.provedBy(), contradiction(run));
        }
    }

    private void bisect(VariantRun run) {
        VariantIncumbent incumbent = run.incumbent();
        firstFit().ifPresent(colors -> incumbent.offer(colors, "first-fit"));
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
            run.incumbent()
                    .offer(new ListColoring(graph, attempt.colors).firstFit().orElseThrow(), attempt.source);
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
        PlainReduction question = PaletteGraph.of(graph, lists, vertices, palette);
        Incumbent plain = run.ask(question, budget);
        return plain.upperBound() <= palette.length
                ? new Attempt(question.lift().apply(plain.coloring()), false, NAME)
                : new Attempt(
                        null, plain.lowerBound() > palette.length, plain.bound().source());
    }

    /** A vertex can always take one of its lowest degree + 1 colors, so only those are of use. */
    private int[] palette(int[] vertices, int highest) {
        return Arrays.stream(vertices)
                .flatMap(v -> choices(v).limit(graph.degree(v) + 1L))
                .filter(color -> color < highest)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Returns a vertex with no color up to the highest, or two adjacent ones that are fixed alike, or else none. */
    private int[] clash(int[] vertices, int highest) {
        for (int v : vertices) {
            if (lists.first(v) >= highest) {
                return new int[] {v};
            }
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
        Shrinker.Oracle oracle = (rest, block, budget) -> {
            Attempt attempt = attempt(rest, highest, run, budget);
            if (attempt.refuted) {
                return Shrinker.Finding.refuted(rest);
            }
            return attempt.colors != null && block.length == 1
                    ? Shrinker.Finding.needs(block)
                    : Shrinker.Finding.NOTHING;
        };
        return new Shrinker(graph, constrained(highest), oracle).shrink(run.wholeBudget());
    }

    /** Gives each vertex its lowest free color, those with short lists first. That may fail. */
    private Optional<ColorSets> firstFit() {
        int[][] colors = new int[graph.vertexCount()][0];
        Comparator<Integer> urgency =
                Comparator.comparingLong(v -> isListed(v) ? lists.size(v) : Long.MAX_VALUE - graph.degree(v));
        for (int v : vertices().boxed().sorted(urgency).toList()) {
            int[] taken = Arrays.stream(graph.neighbors(v))
                    .flatMap(u -> Arrays.stream(colors[u]))
                    .sorted()
                    .toArray();
            colors[v] = choices(v)
                    .filter(color -> Arrays.binarySearch(taken, color) < 0)
                    .limit(1)
                    .toArray();
            if (colors[v].length == 0) {
                return Optional.empty();
            }
        }
        return Optional.of(ColorSets.of(colors));
    }

    private IntStream choices(int v) {
        return isListed(v) ? lists.colors(v) : IntStream.range(0, Integer.MAX_VALUE);
    }

    private boolean isListed(int v) {
        return lists.first(v) >= 0;
    }

    private IntStream vertices() {
        return IntStream.range(0, graph.vertexCount());
    }
}

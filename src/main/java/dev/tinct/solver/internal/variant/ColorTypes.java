package dev.tinct.solver.internal.variant;

import dev.tinct.engine.Column;
import dev.tinct.engine.Costs;
import dev.tinct.engine.IndependentSetPricer;
import dev.tinct.engine.IndependentSetPricer.CostAtLeast;
import dev.tinct.engine.Pricer;
import dev.tinct.engine.Pricing;
import dev.tinct.engine.SetProblem;
import dev.tinct.engine.Subproblem;
import dev.tinct.graph.ColorSets;
import dev.tinct.graph.ColorSets.Block;
import dev.tinct.solver.internal.variant.VariantTerms.Kind;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * States any variant with k colors as a problem for the engine. Colors that are on the same lists are interchangeable,
 * and form one <em>type</em>. Each type is a subproblem: its columns are classes of the vertices that may take it, and
 * a solution has at most as many of them as the type has colors.
 */
final class ColorTypes {
    /** The most bits in the matrices of one thread's pricers. More serves more types, and fills the heap sooner. */
    private static final long MOST_BITS = 400_000_000;

    private final VariantTerms terms;
    private final int n;
    private final int colors;

    /** For each type, its runs of consecutive colors, each with the vertices that list them. */
    private final List<List<Block>> types;

    private final NavigableMap<Integer, Integer> typeFromColor = new TreeMap<>();

    /** Takes a number of colors from 1 up. */
    ColorTypes(VariantTerms terms, int colors) {
        this.terms = terms;
        this.colors = colors;
        n = terms.graph().vertexCount();
        Map<IntList, List<Block>> byVertices = new LinkedHashMap<>();
        int next = 0;
        for (Block block :
                terms.lists() == null ? List.<Block>of() : terms.lists().blocks()) {
            add(next, block.first(), new int[0], byVertices);
            next = block.first() + block.count();
            add(block.first(), next, block.vertices(), byVertices);
        }
        add(next, colors, new int[0], byVertices);
        types = List.copyOf(byVertices.values());
        for (int type = 0; type < types.size(); type++) {
            for (Block run : types.get(type)) {
                typeFromColor.put(run.first(), type);
            }
        }
    }

    private void add(int from, int to, int[] vertices, Map<IntList, List<Block>> byVertices) {
        if (from < Math.min(to, colors)) {
            byVertices
                    .computeIfAbsent(IntList.of(vertices), same -> new ArrayList<>())
                    .add(new Block(from, Math.min(to, colors) - from, vertices));
        }
    }

    /** Tells whether the pricers have room for this problem, in the heap and in their numbers. */
    boolean fits() {
        long unlisted = IntStream.range(0, n).filter(v -> !terms.isListed(v)).count();
        long bits = types.stream()
                .mapToLong(runs -> unlisted + runs.get(0).vertices().length)
                .map(items -> items * items + 1_000L * n)
                .sum();
        Loads capacity = terms.capacity();
        return bits <= MOST_BITS
                && (terms.kind() != Kind.EQUITABLE || capacity == null || capacity.total() < (1L << 60) / (n + 2));
    }

    SetProblem problem() {
        boolean even = terms.kind() == Kind.EQUITABLE;
        List<Subproblem> subproblems = types.stream()
                .map(runs -> {
                    int count = runs.stream().mapToInt(Block::count).sum();
                    return Subproblem.priced(() -> pricer(runs.get(0).vertices()))
                            .withSetCount(even && colors <= n ? count : 0, count);
                })
                .toList();
        return switch (terms.kind()) {
            case COLORING -> SetProblem.covering(n, Costs.UNIT, subproblems);
            case EQUITABLE -> SetProblem.partitioning(n, Costs.UNIT, subproblems);
            case MULTICOLORING ->
                SetProblem.covering(n, Costs.UNIT, subproblems)
                        .withDemands(IntStream.range(0, n).map(terms::demand).toArray());
            case MAX_COLORING -> {
                List<CostAtLeast> counts = Arrays.stream(terms.numbers())
                        .distinct()
                        .mapToObj(CostAtLeast::new)
                        .toList();
                yield SetProblem.covering(n, Costs.INTEGER, subproblems).withBranching(lp -> counts);
            }
        };
    }

    /**
     * Returns the pricer of one type. A vertex that may not take it is mapped to a row that the problem does not have.
     */
    private Pricer pricer(int[] listed) {
        int[] rows = IntStream.range(0, n)
                .map(v -> !terms.isListed(v) || Arrays.binarySearch(listed, v) >= 0 ? v : n + v)
                .toArray();
        IndependentSetPricer any = IndependentSetPricer.of(terms.graph()).withRows(rows);
        IndependentSetPricer sets = terms.kind() == Kind.MAX_COLORING ? any.withMaxCost(terms.numbers()) : any;
        Loads capacity = terms.capacity();
        if (terms.kind() != Kind.EQUITABLE) {
            return capacity == null ? sets : capacity.restrict(sets);
        }
        Loads even = Loads.even(n, colors);
        if (capacity == null || capacity.max() >= capacity.total()) {
            return even.restrict(sets);
        }
        Pricer larger = capacity.withVertexCount(even.max()).restrict(sets);
        return even.min() == even.max()
                ? larger
                : either(larger, capacity.withVertexCount(even.min()).restrict(sets));
    }

    private static Pricer either(Pricer first, Pricer second) {
        return problem -> {
            Pricing one = first.price(problem);
            Pricing other = second.price(problem);
            return new Pricing(
                    Stream.concat(one.columns().stream(), other.columns().stream())
                            .toList(),
                    Math.max(one.gainBound(), other.gainBound()));
        };
    }

    /** Gives the columns of a solution the lowest colors of their types. */
    ColorSets colorsOf(Map<Column, Long> uses) {
        List<Deque<Block>> unused =
                types.stream().<Deque<Block>>map(ArrayDeque::new).toList();
        List<Block> blocks = new ArrayList<>();
        uses.forEach((column, times) -> {
            Deque<Block> runs = unused.get(column.subproblem());
            for (long missing = times; missing > 0; ) {
                Block run = runs.pop();
                int count = (int) Math.min(missing, run.count());
                blocks.add(new Block(run.first(), count, column.rows()));
                missing -= count;
                if (count < run.count()) {
                    runs.push(new Block(run.first() + count, run.count() - count, run.vertices()));
                }
            }
        });
        return ColorSets.of(n, blocks);
    }

    /** Returns the columns of a solution of max-coloring. */
    List<Column> columnsOf(ColorSets solution) {
        return solution.blocks().stream()
                .map(block -> Column.of(
                                (double) Arrays.stream(block.vertices())
                                        .mapToLong(v -> terms.numbers()[v])
                                        .max()
                                        .orElseThrow(),
                                block.vertices())
                        .inSubproblem(typeFromColor.floorEntry(block.first()).getValue()))
                .toList();
    }
}

package dev.tinct.solver.internal.variant;

import dev.tinct.graph.ColorSets;
import dev.tinct.graph.Graph;
import dev.tinct.solver.internal.variant.weighted.VertexOrder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * First fit under demands, lists and a capacity: each vertex in turn takes the lowest colors that are on its list, have
 * room, and are on no neighbor. It works on runs of colors, so without a capacity its time does not depend on the
 * demands.
 *
 * <p>In a large graph with short lists, some vertex is sure to find its list used up. It then evicts the neighbors that
 * have a random color of that list, and they look for colors again. With a capacity as well, the low colors may fill up
 * before all who need them have come. A second try then <em>scatters</em> the vertices over their lists.
 */
final class GreedyFit {
    static final String NAME = "first-fit";

    /**
     * With a capacity, colors are given one by one, so their number and the total demand are limited to these, or to
     * the number of vertices if that is larger. Higher limits serve larger demands, and fill the heap sooner.
     */
    private static final int MOST_COLORS = 1 << 20;

    private static final int MOST_DEMAND = 1 << 23;

    private final VariantTerms terms;
    private final Graph graph;
    private final boolean scatters;
    private final @Nullable ResidualCapacities residuals;

    /** The runs of vertex v are those of {@code given} from {@code bounds[2 * v]} to {@code bounds[2 * v + 1]}. */
    private final IntArrayList given = new IntArrayList();

    private final int[] bounds;

    /** The runs of the neighbors of one vertex, each with its first color in the high half. */
    private final LongArrayList taken = new LongArrayList();

    private final IntArrayList waiting = new IntArrayList();
    private final SplittableRandom random = new SplittableRandom(1);

    /** The edges that evictions may still look at, which keeps the time linear. */
    private long evictionsLeft;

    private GreedyFit(VariantTerms terms, boolean scatters) {
        this.scatters = scatters;
        this.terms = terms;
        graph = terms.graph();
        int n = graph.vertexCount();
        bounds = new int[2 * n];
        // Under a capacity, a large demand is given and taken back color by color.
        evictionsLeft = terms.capacity() != null && terms.totalDemand() > n ? 0 : (long) n + graph.edgeCount();
        Loads capacity = terms.capacity();
        residuals = capacity == null
                ? null
                : new ResidualCapacities(capacity, Math.min(terms.usefulColors(), Math.max(n, MOST_COLORS)));
    }

    /**
     * Colors the vertices, which may fail with lists or a capacity. Those with lists come first, by how few colors they
     * can spare. Then comes the highest priority, and then the highest degree.
     */
    static Optional<ColorSets> color(VariantTerms terms, IntToLongFunction priority) {
        int n = terms.graph().vertexCount();
        if (terms.capacity() != null && terms.totalDemand() > Math.max(n, MOST_DEMAND)) {
            return Optional.empty();
        }
        int[] order = VertexOrder.falling(VertexOrder.all(n), priority, terms.graph()::degree);
        ColorSets lists = terms.lists();
        if (lists != null) {
            VertexOrder.falling(order, v -> terms.isListed(v) ? terms.demand(v) - lists.size(v) : Integer.MIN_VALUE);
        }
        Optional<ColorSets> packed = new GreedyFit(terms, false).colorAll(order);
        return packed.isEmpty() && lists != null && terms.capacity() != null
                ? new GreedyFit(terms, true).colorAll(order)
                : packed;
    }

    private Optional<ColorSets> colorAll(int[] order) {
        for (int v : order) {
            if (!place(v)) {
                return Optional.empty();
            }
        }
        return Optional.of(ColorSets.ofRuns(
                order.length, v -> Arrays.copyOfRange(given.elements(), bounds[2 * v], bounds[2 * v + 1])));
    }

    /** Colors a vertex and all that it evicts, unless the evictions run out. */
    private boolean place(int first) {
        waiting.add(first);
        while (!waiting.isEmpty()) {
            int v = waiting.popInt();
            if (!(scatters && terms.isListed(v) && color(v, anyChoice(v))) && !color(v, 0)) {
                evictionsLeft -= 1 + graph.degree(v);
                if (evictionsLeft < 0 || !terms.isListed(v)) {
                    return false;
                }
                evictAround(v);
                waiting.add(v);
            }
        }
        return true;
    }

    private int anyChoice(int v) {
        int[] choices = terms.choices(v);
        int run = 2 * random.nextInt(choices.length / 2);
        return random.nextInt(choices[run], choices[run + 1]);
    }

    private void evictAround(int v) {
        int wanted = anyChoice(v);
        for (int i = 0; i < graph.degree(v); i++) {
            int u = graph.neighbor(v, i);
            for (int at = bounds[2 * u]; at < bounds[2 * u + 1]; at += 2) {
                if (given.getInt(at) <= wanted && wanted < given.getInt(at + 1)) {
                    evictionsLeft -= graph.degree(u);
                    uncolor(u);
                    waiting.add(u);
                }
            }
        }
    }

    private void uncolor(int v) {
        for (int at = bounds[2 * v]; residuals != null && at < bounds[2 * v + 1]; at += 2) {
            for (int color = given.getInt(at); color < given.getInt(at + 1); color++) {
                residuals.add(v, color, -1);
            }
        }
        bounds[2 * v + 1] = bounds[2 * v];
    }

    /** Gives a vertex all its colors, from some one up, or none. */
    private boolean color(int v, int from) {
        collectTaken(v);
        bounds[2 * v] = given.size();
        int[] choices = terms.choices(v);
        int missing = terms.demand(v);
        int color = from;
        int next = 0;
        for (int run = 0; run < choices.length && missing > 0; ) {
            int before = color;
            color = Math.max(color, choices[run]);
            for (; next < taken.size() && firstOf(next) <= color; next++) {
                color = Math.max(color, (int) taken.getLong(next));
            }
            color = residuals == null ? color : residuals.firstWithRoom(v, color);
            if (color >= choices[run + 1]) {
                run += 2;
            } else if (color == before) {
                int end = Math.min(choices[run + 1], next < taken.size() ? firstOf(next) : Integer.MAX_VALUE);
                int count = residuals == null ? Math.min(missing, end - color) : 1;
                give(v, color, count);
                color += count;
                missing -= count;
            }
        }
        bounds[2 * v + 1] = given.size();
        if (missing > 0) {
            uncolor(v);
        }
        return missing == 0;
    }

    private void collectTaken(int v) {
        taken.clear();
        for (int i = 0; i < graph.degree(v); i++) {
            int u = graph.neighbor(v, i);
            for (int at = bounds[2 * u]; at < bounds[2 * u + 1]; at += 2) {
                taken.add((long) given.getInt(at) << Integer.SIZE | given.getInt(at + 1));
            }
        }
        Arrays.sort(taken.elements(), 0, taken.size());
    }

    private int firstOf(int index) {
        return (int) (taken.getLong(index) >>> Integer.SIZE);
    }

    private void give(int v, int first, int count) {
        if (given.size() > bounds[2 * v] && given.topInt() == first) {
            given.popInt();
        } else {
            given.add(first);
        }
        given.add(first + count);
        if (residuals != null) {
            residuals.add(v, first, 1);
        }
    }
}

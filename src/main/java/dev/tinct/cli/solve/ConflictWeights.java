package dev.tinct.cli.solve;

import dev.tinct.graph.Coloring.Conflict;
import dev.tinct.graph.Graph;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;

/** The weights of the edges as the solver takes them: whole numbers, in units of a power of ten. */
final class ConflictWeights implements IntBinaryOperator {
    /** The weights under which conflicts are counted. */
    static final ConflictWeights COUNT = new ConflictWeights((u, v) -> 1, 0, false);

    /** The digits of the heaviest weight that an int can hold. */
    private static final int DIGITS = 9;

    interface Source {
        double weight(int u, int v);
    }

    private final Source source;
    private final int decimals;
    private final boolean differFromOne;

    private ConflictWeights(Source source, int decimals, boolean differFromOne) {
        this.source = source;
        this.decimals = decimals;
        this.differFromOne = differFromOne;
    }

    /** Finds the largest unit in which all weights are whole, and warns if they have too many digits for that. */
    static ConflictWeights of(Graph graph, Source source, Consumer<String> warnings) {
        int needed = Integer.MIN_VALUE;
        double heaviest = 0;
        boolean ones = true;
        for (int v = 0; v < graph.vertexCount(); v++) {
            for (int i = 0; i < graph.degree(v) && graph.neighbor(v, i) < v; i++) {
                double weight = source.weight(graph.neighbor(v, i), v);
                ones &= weight == 1;
                heaviest = Math.max(heaviest, weight);
                needed = weight == 0 ? needed : Math.max(needed, exact(weight).scale());
            }
        }
        if (ones || heaviest == 0) {
            return new ConflictWeights(source, 0, !ones);
        }
        int most = DIGITS - (exact(heaviest).precision() - exact(heaviest).scale());
        if (needed > most) {
            warnings.accept("the edge weights are rounded to multiples of "
                    + BigDecimal.ONE.scaleByPowerOfTen(-most).toPlainString() + ", as they span more than " + DIGITS
                    + " digits");
        }
        return new ConflictWeights(source, Math.min(needed, most), true);
    }

    private static BigDecimal exact(double weight) {
        return (weight == Math.rint(weight) && weight <= Integer.MAX_VALUE
                        ? BigDecimal.valueOf((long) weight)
                        : BigDecimal.valueOf(weight))
                .stripTrailingZeros();
    }

    @Override
    public int applyAsInt(int u, int v) {
        double weight = source.weight(u, v);
        return decimals == 0
                ? (int) Math.round(weight)
                : exact(weight)
                        .scaleByPowerOfTen(decimals)
                        .setScale(0, RoundingMode.HALF_UP)
                        .intValueExact();
    }

    boolean differFromOne() {
        return differFromOne;
    }

    /** Returns the weight of some edges, in the units of the input. */
    BigDecimal total(List<Conflict> edges) {
        long units =
                edges.stream().mapToLong(edge -> applyAsInt(edge.u(), edge.v())).sum();
        return BigDecimal.valueOf(units, decimals);
    }
}

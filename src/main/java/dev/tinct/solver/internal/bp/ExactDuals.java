package dev.tinct.solver.internal.bp;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;
import dev.tinct.mwis.MwisSolver;
import dev.tinct.solver.internal.task.Settings;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/**
 * Recovers the exact value of the root LP. Its duals are fractions, and scaling them by a power of two loses their
 * last bits: 5/2 is proved as 167772160/67108871. Scaled by their common denominator they lose nothing. Floating point
 * only guesses that denominator; an exact pricing call then says what the weights prove.
 */
final class ExactDuals {
    /** The largest common denominator. Past it, the duals of a double no longer tell one fraction from the next. */
    private static final long LARGEST_DENOMINATOR = 1 << 24;

    /** How far the LP solver's dual may be from its fraction. More forgives more, and guesses wrong more often. */
    private static final double TOLERANCE = 1e-11;

    private ExactDuals() {}

    /** Returns what the duals prove as fractions, if they have a small common denominator. */
    static Optional<Fraction> prove(Graph graph, double[] duals, Settings settings, Budget budget) {
        long scale = 1;
        for (int v = 0; v < duals.length && scale <= LARGEST_DENOMINATOR; v++) {
            scale *= denominator(Math.max(duals[v], 0) * scale, TOLERANCE * scale);
        }
        if (scale > LARGEST_DENOMINATOR) {
            return Optional.empty();
        }
        long[] weights = new long[duals.length];
        for (int v = 0; v < duals.length; v++) {
            weights[v] = Math.round(Math.min(Math.max(duals[v], 0), 1) * scale);
        }
        MwisSolver pricer = settings.controls()
                .applyTo(MwisSolver.builder(graph))
                .seed(settings.seed())
                .threads(settings.threads())
                .build();
        long heaviest = Math.max(scale, pricer.maximum(weights, scale, budget).upperBound());
        return Optional.of(Fraction.of(Arrays.stream(weights).sum(), heaviest));
    }

    /** Returns the denominator of the first convergent of a continued fraction that is close enough. */
    private static long denominator(double value, double tolerance) {
        long before = 0;
        long current = 1;
        double rest = value;
        while (current <= LARGEST_DENOMINATOR
                && Math.abs(value * current - Math.rint(value * current)) > tolerance * current) {
            rest = 1 / (rest - Math.floor(rest));
            long next = before + current * (long) Math.min(rest, LARGEST_DENOMINATOR + 1.0);
            before = current;
            current = next;
        }
        return Math.min(current, LARGEST_DENOMINATOR + 1);
    }

    /** A fraction in its lowest terms. */
    record Fraction(long numerator, long denominator) {
        static Fraction of(long numerator, long denominator) {
            long divisor = BigInteger.valueOf(numerator)
                    .gcd(BigInteger.valueOf(denominator))
                    .longValueExact();
            return new Fraction(numerator / divisor, denominator / divisor);
        }

        Fraction max(Fraction other) {
            BigInteger left = BigInteger.valueOf(numerator).multiply(BigInteger.valueOf(other.denominator));
            return left.compareTo(BigInteger.valueOf(other.numerator).multiply(BigInteger.valueOf(denominator))) >= 0
                    ? this
                    : other;
        }
    }
}

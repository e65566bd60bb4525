package dev.tinct.cli.mwis;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * Real numbers as the integers that the searches take: each counts multiples of one unit. If the numbers' greatest
 * common divisor is a coarse enough unit, nothing is lost. Otherwise the unit is as fine as the limit on the sum
 * allows, and the caller chooses the direction of rounding that keeps its bound true.
 *
 * <p>Negative numbers play no part in the choice of the unit, and all become -1.
 */
public final class IntegerScale {
    /** Number v is {@code numerators[v] / denominator}, and the unit is {@code unit / denominator}. */
    private final BigInteger[] numerators;

    private final BigInteger denominator;
    private final BigInteger unit;
    private final boolean exact;

    /** Scales numbers so that, even rounded up, their magnitudes sum to at most {@code mostInAll}. */
    public IntegerScale(List<Rational> numbers, long mostInAll) {
        denominator = numbers.stream()
                .filter(number -> number.signum() > 0)
                .map(Rational::denominator)
                .reduce(BigInteger.ONE, IntegerScale::commonMultiple);
        numerators = numbers.stream()
                .map(number -> number.signum() < 0
                        ? BigInteger.ONE.negate()
                        : number.denominator().equals(denominator)
                                ? number.numerator()
                                : number.numerator().multiply(denominator.divide(number.denominator())))
                .toArray(BigInteger[]::new);
        List<BigInteger> positive =
                Arrays.stream(numerators).filter(value -> value.signum() > 0).toList();
        BigInteger total = positive.stream().reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger finest =
                total.divide(BigInteger.valueOf(mostInAll - numbers.size())).add(BigInteger.ONE);
        BigInteger divisor = finest.equals(BigInteger.ONE) ? finest : commonDivisor(positive, finest);
        exact = divisor.compareTo(finest) >= 0;
        unit = exact ? divisor : BigInteger.ONE.shiftLeft(finest.bitLength());
    }

    private static BigInteger commonMultiple(BigInteger a, BigInteger b) {
        return a.bitCount() == 1 && b.bitCount() == 1
                ? a.max(b)
                : a.divide(a.gcd(b)).multiply(b);
    }

    /** Returns the greatest common divisor, or any number below {@code least} if it is below that. */
    private static BigInteger commonDivisor(List<BigInteger> values, BigInteger least) {
        BigInteger divisor = values.get(0);
        for (int i = 1; i < values.size() && divisor.compareTo(least) >= 0; i++) {
            divisor = divisor.gcd(values.get(i));
        }
        return divisor;
    }

    /** Tells whether every number that is not negative is a whole multiple of the unit. */
    public boolean isExact() {
        return exact;
    }

    public long[] roundedUp() {
        return rounded(unit.subtract(BigInteger.ONE));
    }

    public long[] roundedDown() {
        return rounded(BigInteger.ZERO);
    }

    private long[] rounded(BigInteger offset) {
        if (unit.equals(BigInteger.ONE)) {
            return Arrays.stream(numerators)
                    .mapToLong(BigInteger::longValueExact)
                    .toArray();
        }
        return Arrays.stream(numerators)
                .mapToLong(value ->
                        value.signum() < 0 ? -1 : value.add(offset).divide(unit).longValueExact())
                .toArray();
    }

    /** Returns how many whole units fit in a number: -1 if it is negative, and at most 2^62. */
    public long unitsIn(Rational number) {
        BigInteger units = number.numerator()
                .multiply(denominator)
                .divide(number.denominator().multiply(unit));
        return number.signum() < 0
                ? -1
                : units.min(BigInteger.valueOf(1L << 62)).longValue();
    }

    /** Returns the value of so many units. */
    public Rational real(long units) {
        return new Rational(unit.multiply(BigInteger.valueOf(units)), denominator);
    }

    /** Returns the exact sum of the numbers at these places, none of which is negative. */
    public Rational sum(int[] places) {
        BigInteger sum = BigInteger.ZERO;
        for (int place : places) {
            sum = sum.add(numerators[place]);
        }
        return new Rational(sum, denominator);
    }
}

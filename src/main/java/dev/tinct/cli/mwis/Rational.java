package dev.tinct.cli.mwis;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An exact fraction in lowest terms, with a positive denominator. Whole numbers, decimals and doubles all are one. */
public record Rational(BigInteger numerator, BigInteger denominator) implements Comparable<Rational> {
    public static final Rational ZERO = of(0);

    /** A decimal with a larger exponent is surely a mistake, and would take long to expand. */
    private static final int LARGEST_EXPONENT = 1000;

    private static final int DOUBLE_DIGITS = 52;

    public Rational {
        if (denominator.signum() <= 0) {
            throw new NumberFormatException("a denominator must be positive");
        }
        // The denominator of a double is a power of two, for which the general method is slow.
        BigInteger divisor = denominator.bitCount() == 1 && numerator.signum() != 0
                ? BigInteger.ONE.shiftLeft(Math.min(numerator.getLowestSetBit(), denominator.getLowestSetBit()))
                : numerator.gcd(denominator);
        if (!divisor.equals(BigInteger.ONE)) {
            numerator = numerator.divide(divisor);
            denominator = denominator.divide(divisor);
        }
    }

    public static Rational of(long whole) {
        return new Rational(BigInteger.valueOf(whole), BigInteger.ONE);
    }

    public static Rational of(BigDecimal decimal) {
        if (Math.abs((long) decimal.scale()) > LARGEST_EXPONENT) {
            throw new NumberFormatException("the exponent of " + decimal + " is too large");
        }
        BigDecimal plain = decimal.setScale(Math.max(0, decimal.scale()));
        return new Rational(plain.unscaledValue(), BigInteger.TEN.pow(plain.scale()));
    }

    /** Returns the very value of a finite double. */
    public static Rational ofDouble(double value) {
        if (!Double.isFinite(value)) {
            throw new NumberFormatException(value + " is not finite");
        }
        int exponent = value == 0 ? 0 : Math.getExponent(value) - DOUBLE_DIGITS;
        BigInteger digits = BigInteger.valueOf((long) Math.scalb(value, -exponent));
        return new Rational(digits.shiftLeft(Math.max(0, exponent)), BigInteger.ONE.shiftLeft(Math.max(0, -exponent)));
    }

    /** Reads a decimal, or a fraction such as 2/3. */
    public static Rational parse(String text) {
        int slash = text.indexOf('/');
        return slash < 0
                ? of(new BigDecimal(text))
                : new Rational(new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
    }

    public int signum() {
        return numerator.signum();
    }

    public boolean isWhole() {
        return denominator.equals(BigInteger.ONE);
    }

    public Rational plus(Rational other) {
        return new Rational(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Rational max(Rational other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Returns the double nearest to this, which is infinite beyond their range. */
    public double nearestDouble() {
        return decimal(MathContext.DECIMAL128).doubleValue();
    }

    /** Returns the least double that is not below this. */
    public double doubleAbove() {
        double nearest = nearestDouble();
        return Double.isFinite(nearest) && ofDouble(nearest).compareTo(this) < 0 ? Math.nextUp(nearest) : nearest;
    }

    public BigDecimal decimal(MathContext rounding) {
        return new BigDecimal(numerator).divide(new BigDecimal(denominator), rounding);
    }

    @Override
    public int compareTo(Rational other) {
        return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
    }

    @Override
    public String toString() {
        return isWhole() ? numerator.toString() : numerator + "/" + denominator;
    }
}

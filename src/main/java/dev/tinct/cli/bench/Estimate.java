package dev.tinct.cli.bench;

import java.util.Arrays;

/** A value with the half-width of its 95% confidence interval, from Student's t distribution. */
public record Estimate(double value, double margin) {
    /** The 97.5% quantiles for 1 to 10 degrees of freedom. */
    private static final double[] QUANTILES = {12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228};

    /** Estimates the mean of what these values are a sample of. With one value, the margin is infinite. */
    public static Estimate ofMean(double[] sample) {
        return sample.length < 2
                ? new Estimate(mean(sample), Double.POSITIVE_INFINITY)
                : new Estimate(
                        mean(sample), quantile(sample.length - 1) * deviation(sample) / Math.sqrt(sample.length));
    }

    /** Estimates the second mean less the first from two samples of at least two values, by Welch's method. */
    static Estimate ofDifference(double[] first, double[] second) {
        double a = Math.pow(deviation(first), 2) / first.length;
        double b = Math.pow(deviation(second), 2) / second.length;
        double freedom = (a + b) * (a + b) / (a * a / (first.length - 1) + b * b / (second.length - 1));
        return new Estimate(
                mean(second) - mean(first), a + b == 0 ? 0 : quantile((int) (freedom + 1e-9)) * Math.sqrt(a + b));
    }

    /** Beyond the table, the formula is off by less than 0.3%. */
    private static double quantile(int freedom) {
        return freedom <= QUANTILES.length ? QUANTILES[Math.max(1, freedom) - 1] : 1.96 + 2.6 / freedom;
    }

    static double mean(double[] sample) {
        return Arrays.stream(sample).average().orElseThrow();
    }

    /** Returns the standard deviation of a sample of at least two. */
    static double deviation(double[] sample) {
        double mean = mean(sample);
        return Math.sqrt(Arrays.stream(sample).map(x -> (x - mean) * (x - mean)).sum() / (sample.length - 1));
    }

    public double low() {
        return value - margin;
    }

    public double high() {
        return value + margin;
    }
}

package dev.tinct.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GainRangeTest {
    private static final long MAX_GAIN = GainRange.MAX_GAIN;

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void aScaledCostIsTheExactProductRoundedDownAndCutOff() {
        BigDecimal limit = BigDecimal.valueOf(GainRange.MAX_COST);
        for (int i = 0; i < 20_000; i++) {
            double cost = (i % 2 == 0 ? random.nextInt(-9, 10) : random.nextDouble(-1, 1))
                    * Math.pow(10, random.nextInt(-3, 13));
            double scale = Math.scalb(i % 3 == 0 ? 1 : random.nextDouble(1, 2), random.nextInt(-10, 58));
            BigDecimal exact =
                    new BigDecimal(cost).multiply(new BigDecimal(scale)).setScale(0, RoundingMode.FLOOR);

            assertThat(GainRange.scaled(cost, scale))
                    .as("%s * %s", cost, scale)
                    .isEqualTo(exact.min(limit).max(limit.negate()).longValueExact());
        }
        assertThat(GainRange.scaled(-Double.MIN_VALUE, 0.25)).isEqualTo(-1);
        assertThat(GainRange.scaled(-5, 0)).isZero();
    }

    @Test
    void theScaleLeavesRoomAndWastesLittle() {
        for (int i = 0; i < 2_000; i++) {
            double size = Math.pow(10, random.nextInt(0, 13));
            double[] duals = random.doubles(random.nextInt(1, 30), -size, size).toArray();
            long[] entries =
                    random.longs(duals.length, 1, 2L << random.nextInt(21)).toArray();
            double scale = GainRange.scale(duals, entries, 52);
            long[] weights = Arrays.stream(duals)
                    .mapToLong(dual -> Math.round(dual * scale))
                    .toArray();
            double total = scale + Arrays.stream(weights).map(Math::abs).sum();
            double heaviest = scale
                    + IntStream.range(0, duals.length)
                            .mapToLong(row -> Math.abs(weights[row]) * entries[row])
                            .sum();

            GainRange.requireRoom(weights, entries);
            assertThat(Math.max(total / 0x1p52, heaviest / 0x1p58)).isBetween(0.499, 1.001);
        }
    }

    @Test
    void aWeightOutOfRangeIsNoticed() {
        long half = GainRange.MAX_WEIGHT / 2;
        GainRange.requireRoom(new long[] {half, -half}, new long[] {1, 1});

        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> GainRange.requireRoom(new long[] {half, -half, 1}, new long[] {1, 1, 1}));
        assertThatExceptionOfType(ArithmeticException.class)
                .isThrownBy(() -> GainRange.requireRoom(new long[] {1L << 44}, new long[] {1 << 20}));
    }

    @Test
    void aBoundProvesNothingWhereACostMayHaveBeenCutOff() {
        assertThat(GainRange.provedGain(MAX_GAIN - 8, 7)).hasValue(MAX_GAIN - 1);
        assertThat(GainRange.provedGain(MAX_GAIN - 7, 7)).isEmpty();
        assertThat(GainRange.provedGain(Long.MAX_VALUE, -7)).isEmpty();
        assertThat(GainRange.provedGain(Long.MIN_VALUE, 7)).hasValue(-MAX_GAIN);
    }

    @Test
    void aThresholdStaysWhereGainsAreExact() {
        assertThat(GainRange.threshold(1e30)).isEqualTo(MAX_GAIN - 1);
        assertThat(GainRange.threshold(-1e30)).isEqualTo(-MAX_GAIN);
        assertThat(GainRange.listThreshold(BigInteger.TEN.pow(30))).isEqualTo(MAX_GAIN - 1);
        assertThat(GainRange.listThreshold(BigInteger.valueOf(-MAX_GAIN))).isEqualTo(-MAX_GAIN);
        assertThat(GainRange.listThreshold(BigInteger.valueOf(-MAX_GAIN - 1)))
                .isLessThan(-GainRange.MAX_COST - GainRange.MAX_WEIGHT);
    }
}

package dev.tinct.engine.internal.pricing;

import dev.tinct.engine.internal.master.MasterRows;
import dev.tinct.engine.internal.model.EngineQuantity;
import java.util.stream.IntStream;

/**
 * Lowers a scale a little, so that the small duals of the user's quantities come near to whole weights. A quantity with
 * large entries has a small dual, and its rounding error counts once for each unit. Any scale gives a true bound.
 */
final class ScaleAlignment {
    /** A weight below this range is noise of the LP, and one above it loses nothing by rounding. */
    private static final double LEAST_WEIGHT = 16;

    private static final double MOST_WEIGHT = 0x1p26;

    /** The scales that are tried. More find a smaller error where several duals are small. */
    private static final int TRIES = 256;

    private ScaleAlignment() {}

    static double near(double scale, MasterRows rows, double[] duals) {
        double[] small = IntStream.range(rows.firstExtra(), rows.size())
                .filter(row -> !(rows.extra(row).quantity() instanceof EngineQuantity))
                .mapToDouble(row -> Math.abs(duals[row]))
                .filter(dual -> dual * scale >= LEAST_WEIGHT && dual * scale < MOST_WEIGHT)
                .sorted()
                .toArray();
        double best = scale;
        double highest = small.length == 0 ? 0 : Math.floor(small[0] * scale);
        for (int step = 0; step < Math.min(TRIES, highest / 2); step++) {
            double candidate = (highest - step) / small[0];
            best = error(candidate, small) < error(best, small) ? candidate : best;
        }
        return best;
    }

    private static double error(double scale, double[] duals) {
        double error = 0;
        for (double dual : duals) {
            error += Math.abs(dual * scale - Math.rint(dual * scale));
        }
        return error / scale;
    }
}

package dev.tinct.solver.internal.bp;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * Estimates the remaining work of a lifting, assuming that the total grows like a power of the number of finished
 * parts.
 */
final class LiftingWork {
    /** The exponent is fitted to two points: all finished parts, and this share of them. */
    private static final double EARLIER = 0.92;

    private final int parts;
    private final LongArrayList workSoFar = new LongArrayList();

    /** Takes the number of all parts, and of those that an earlier run has done. */
    LiftingWork(int parts, int finished) {
        this.parts = parts;
        workSoFar.size(1 + finished);
    }

    synchronized void addPart(long work) {
        workSoFar.add(spent() + work);
    }

    synchronized long spent() {
        return workSoFar.topLong();
    }

    synchronized double workLeft() {
        int done = workSoFar.size() - 1;
        int earlier = (int) (EARLIER * done);
        if (workSoFar.getLong(earlier) == 0) {
            return 0;
        }
        double power =
                Math.log((double) spent() / (double) workSoFar.getLong(earlier)) / Math.log((double) done / earlier);
        return (double) spent() * (Math.pow((double) parts / done, power) - 1);
    }
}

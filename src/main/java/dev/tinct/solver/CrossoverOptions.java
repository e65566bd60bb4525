package dev.tinct.solver;

/**
 * How {@link Method#CROSSOVER} recombines colorings. A child takes whole color classes from its parents. The limits
 * are shares of the child's classes, because their number falls during a run.
 *
 * @param parents the number of parents of each child, at least 2
 * @param minShare the least share of the classes to take from each parent, from 0 to {@code 1 / parents}
 * @param maxShare the greatest share of the classes to take from each parent, from {@code 1 / parents} to 1
 */
public record CrossoverOptions(int parents, double minShare, double maxShare) {
    /** Two parents, each giving between 30% and 70% of the classes. */
    public static final CrossoverOptions DEFAULT = new CrossoverOptions(2, 0.3, 0.7);

    /** Refuses limits that no child can meet. */
    public CrossoverOptions {
        if (parents < 2) {
            throw new IllegalArgumentException("a crossover needs at least 2 parents, not " + parents);
        }
        if (!(0 <= minShare && minShare <= 1.0 / parents && 1.0 / parents <= maxShare && maxShare <= 1)) {
            throw new IllegalArgumentException("with " + parents + " parents the shares must satisfy 0 <= least <= 1/"
                    + parents + " <= greatest <= 1, but they are " + minShare + " and " + maxShare);
        }
    }
}

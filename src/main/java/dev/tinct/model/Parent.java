package dev.tinct.model;

import dev.tinct.graph.Coloring;

/**
 * A coloring to recombine, which may have conflicts, and how many of its classes a child may take. If it has fewer
 * classes than the child, empty ones make up the difference.
 */
public record Parent(Coloring coloring, int minClasses, int maxClasses) {
    /** Refuses limits that contradict each other. */
    public Parent {
        if (minClasses < 0 || minClasses > maxClasses) {
            throw new IllegalArgumentException(
                    "a parent cannot give at least " + minClasses + " and at most " + maxClasses + " classes");
        }
    }

    /** Returns a parent that gives between these shares of a child's k classes, each rounded outward. */
    public static Parent withShares(Coloring coloring, int k, double minShare, double maxShare) {
        // In single precision, 0.1 * 30 is 3 and not a little more.
        return new Parent(coloring, (int) Math.floor((float) (minShare * k)), (int) Math.ceil((float) (maxShare * k)));
    }
}

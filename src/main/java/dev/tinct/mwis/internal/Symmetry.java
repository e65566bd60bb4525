package dev.tinct.mwis.internal;

import dev.tinct.control.Budget;
import dev.tinct.graph.Graph;

/** A source of automorphisms, which a package of a higher layer may lend to the pricer. */
public interface Symmetry {
    /** Returns for each vertex a number that names its orbit under some group of automorphisms. */
    int[] orbits(Graph graph, Budget budget);
}

package dev.tinct.engine;

/** What a node order may know of a node that waits. The engine alone implements this interface. */
public interface OpenNode {
    /** Returns the number of decisions that lead to it. */
    int depth();

    /** Returns a cost that none of its solutions is below. In a tree of coloring, all nodes have the same. */
    double bound();

    /** Returns the value of its parent's LP. */
    double lpValue();

    /** Returns a number that is higher for a later node, and of two siblings for the upper side. */
    long serial();
}

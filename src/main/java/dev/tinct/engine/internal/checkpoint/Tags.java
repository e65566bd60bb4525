package dev.tinct.engine.internal.checkpoint;

/** The numbers by which a saved search tells its alternatives apart. They are part of the format. */
final class Tags {
    static final int NONE = 0;

    // The value of a column.
    static final int OWN_VALUE = 1;
    static final int LISTED_VALUE = 2;

    // A start.
    static final int MASTER = 1;
    static final int WARM_UP = 2;

    // What a decision is about.
    static final int PAIR = 0;
    static final int SET_COUNT = 1;
    static final int GROUP_USE = 2;
    static final int PAIRED = 3;
    static final int PARTED = 4;
    static final int PLACED = 5;
    static final int CHOSEN = 6;
    static final int OF_A_CONSTRAINT = 7;
    static final int OWN_QUANTITY = 8;

    private Tags() {}
}

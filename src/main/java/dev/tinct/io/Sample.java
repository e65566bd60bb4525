package dev.tinct.io;

/** The start of a file, which each format may read afresh to see whether it fits. */
final class Sample {
    /** The most bytes in a sample: more tells look-alike formats apart better, and delays the first graph of a pipe. */
    static final int SIZE = 1 << 18;

    private final Source source;
    private final byte[] head;
    private final boolean wholeFile;

    Sample(Source source, byte[] head, boolean wholeFile) {
        this.source = source;
        this.head = head;
        this.wholeFile = wholeFile;
    }

    /** If not, the last line may be cut. */
    boolean isWholeFile() {
        return wholeFile;
    }

    /** Returns a new cursor before the first line. It raises no warnings. */
    Lines lines() {
        return new Lines(source.silent(), head);
    }
}

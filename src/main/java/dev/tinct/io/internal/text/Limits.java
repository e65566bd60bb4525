package dev.tinct.io.internal.text;

import dev.tinct.io.InputException;

/** The largest input that is read. Each limit is far above real use; docs/formats.md lists them. */
public final class Limits {
    public static final int VERTICES = 50_000_000;

    /** Edges as listed, so repeats count. */
    public static final int EDGES = 500_000_000;

    public static final int LINE_BYTES = 64 << 20;

    /**
     * Brackets in GML, DOT and JSON, elements in XML. It is below the 100 at which newer JDKs refuse XML themselves.
     */
    static final int NESTING = 64;

    /** The heap asked for each vertex, so that a huge header is refused here and not by a crash in the solver. */
    private static final int BYTES_PER_VERTEX = 48;

    /** The least that a name takes: a string, its bytes, and its place in a list. */
    private static final int BYTES_PER_NAME = 52;

    /** While a graph is built, both ends of each listed edge stand in three arrays. */
    private static final int BYTES_PER_EDGE = 24;

    private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();

    private static final String NO_ROOM = " does not fit in Java's heap of " + (HEAP_BYTES >> 20) + " MB";
    private static final String MORE_HEAP = "raise that limit with -Xmx, for example JAVA_OPTS=-Xmx16g";

    private Limits() {}

    public static int checkVertices(long count, Lines at) throws InputException {
        if (count > VERTICES) {
            throw exceeded(at, count + " vertices are", VERTICES);
        }
        if (count * BYTES_PER_VERTEX > HEAP_BYTES) {
            throw outOfMemory(at);
        }
        return (int) count;
    }

    public static long checkEdges(long count, Lines at) throws InputException {
        if (count > EDGES) {
            throw exceeded(at, count + " edges are", EDGES);
        }
        return count;
    }

    /** Refuses a graph as soon as it is sure not to fit, which is long before the heap is full. */
    public static void checkHeap(long names, long edges, Lines at) throws InputException {
        if (!fitsHeap(names, edges)) {
            throw outOfMemory(at);
        }
    }

    /** Refuses a derived graph that has at least so many edges and new names, if they are too many. */
    public static void checkDerived(long names, long edges) {
        if (edges > EDGES) {
            throw new IllegalArgumentException("the derived graph would have more than " + EDGES + " edges");
        }
        if (!fitsHeap(names, edges)) {
            throw new IllegalArgumentException(
                    "the derived graph, with at least " + edges + " edges," + NO_ROOM + "; " + MORE_HEAP);
        }
    }

    private static boolean fitsHeap(long names, long edges) {
        return names * BYTES_PER_NAME + edges * BYTES_PER_EDGE <= HEAP_BYTES;
    }

    public static void checkNesting(int depth, long line, Source source) throws InputException {
        if (depth > NESTING) {
            throw source.error(line, "the nesting is deeper than the limit of " + NESTING, "flatten the graph");
        }
    }

    /** The cause of this refusal tells it from one of the file's own faults. */
    public static InputException outOfMemory(Lines at) {
        return outOfMemory(at.source().name(), at.number());
    }

    static InputException outOfMemory(String file, long line) {
        InputException refusal = new InputException(file, line, "the input" + NO_ROOM, MORE_HEAP);
        refusal.initCause(new OutOfMemoryError());
        return refusal;
    }

    private static InputException exceeded(Lines at, String what, long limit) {
        return at.error(what + " over the limit of " + limit, "check the number, or split the graph");
    }
}

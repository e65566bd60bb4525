package dev.tinct.sat.lookahead;

import dev.tinct.control.Budget;
import it.unimi.dsi.fastutil.chars.CharArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A later case of a {@link LookaheadSearch}, which another thread may search ahead of time. It keeps that thread's log
 * in memory. When the owner comes to the case it copies the log and goes on from where that ends, so the owner never
 * waits, and its own log is the same as on one thread.
 */
final class SharedCase implements CaseLog {
    private final CasePath root;
    private final CharArrayList vertices = new CharArrayList();

    /** The vertices since the last place. Only the searching thread touches them. */
    private final CharArrayList pending = new CharArrayList();

    private CasePath place;
    private boolean closed;
    private boolean recalled;
    private @Nullable Budget helperBudget;

    /**
     * How far the other thread got.
     *
     * @param vertices those on which it branched, in preorder
     * @param next the first node that it left open, unless the case is closed
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Progress(char[] vertices, long work, @Nullable CasePath next) {}

    SharedCase(CasePath root) {
        this.root = root;
        place = root;
    }

    CasePath root() {
        return root;
    }

    /** Takes the budget of the thread that searches the case, to end it when the owner takes over. */
    synchronized void begin(Budget budget) {
        helperBudget = budget;
        if (recalled) {
            budget.cancel();
        }
    }

    @Override
    public void branched(int vertex) {
        pending.add((char) vertex);
    }

    @Override
    public synchronized void reached(CasePath next) {
        vertices.addAll(pending);
        pending.clear();
        place = next;
    }

    /** Does nothing: the case stays open, and the owner judges the whole tree for itself. */
    @Override
    public void gaveUp() {}

    /** Records that no coloring lies below the case. */
    synchronized void close() {
        reached(place);
        closed = true;
    }

    /** Stops the other thread, and returns what it had reported. */
    synchronized Progress recall() {
        recalled = true;
        if (helperBudget != null) {
            helperBudget.cancel();
        }
        return new Progress(vertices.toCharArray(), place.work(), closed ? null : place);
    }
}

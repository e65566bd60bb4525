package dev.tinct.engine.internal.state;

import dev.tinct.engine.Column;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** What the user has offered and the solve has not yet taken. Thread-safe. */
public record Inbox(Queue<List<Column>> solutions, Queue<Column> columns, Queue<double[]> duals) {
    public Inbox() {
        this(new ConcurrentLinkedQueue<>(), new ConcurrentLinkedQueue<>(), new ConcurrentLinkedQueue<>());
    }
}

package dev.tinct.cluster;

import java.util.concurrent.CompletableFuture;

/** A worker, as a coordinator sees it. One that has left and joined again is another peer. */
interface Peer {
    String name();

    int threads();

    /** Returns at once. The answer may be a failure, and may never come. */
    CompletableFuture<Message> ask(Message message);
}

package dev.tinct.cluster;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteClientDisconnectedException;
import org.apache.ignite.cluster.ClusterTopologyException;

/** A worker behind Ignite. Each call has a thread of its own, since even sending blocks while the worker hangs. */
record RemotePeer(Ignite ignite, WorkerNode node, Executor callers) implements Peer {
    @Override
    public String name() {
        return node.name();
    }

    @Override
    public int threads() {
        return node.threads();
    }

    @Override
    public CompletableFuture<Message> ask(Message message) {
        return CompletableFuture.supplyAsync(() -> call(message), callers).exceptionally(RemotePeer::failure);
    }

    /** The dispatcher hands a lost job on, so Ignite must not. */
    private Message call(Message message) {
        Call call = new Call(ignite.cluster().localNode().id(), message);
        return Wire.decode(ignite.compute(ignite.cluster().forNodeId(node.id()))
                .withNoFailover()
                .call(call));
    }

    private static Message failure(Throwable wrapper) {
        Throwable cause = wrapper.getCause();
        boolean gone = cause instanceof ClusterTopologyException || cause instanceof IgniteClientDisconnectedException;
        return new Message.Failure(gone ? "it is gone" : Grid.explain(wrapper));
    }
}

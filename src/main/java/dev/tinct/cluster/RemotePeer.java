package dev.tinct.cluster;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteClientDisconnectedException;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.cluster.ClusterTopologyException;

/** A worker behind Ignite. Each call has a thread of its own, since even sending blocks while the worker hangs. */
record RemotePeer(Ignite ignite, UUID id, String name, List<String> hosts, int threads, Executor callers)
        implements Peer {
    static RemotePeer of(Ignite ignite, ClusterNode node, Executor callers) {
        String name = node.attribute(GridSettings.ADDRESS);
        int threads = node.attribute(GridSettings.THREADS);
        return new RemotePeer(ignite, node.id(), name, List.copyOf(node.addresses()), threads, callers);
    }

    boolean listensAt(Address address) {
        return name.endsWith(":" + address.port())
                && hosts.contains(address.host().getHostAddress());
    }

    @Override
    public CompletableFuture<Message> ask(Message message) {
        return CompletableFuture.supplyAsync(() -> call(message), callers).exceptionally(RemotePeer::failure);
    }

    /** The dispatcher hands a lost job on, so Ignite must not. */
    private Message call(Message message) {
        Call call = new Call(ignite.cluster().localNode().id(), message);
        return Wire.decode(
                ignite.compute(ignite.cluster().forNodeId(id)).withNoFailover().call(call));
    }

    private static Message failure(Throwable wrapper) {
        Throwable cause = wrapper.getCause();
        boolean gone = cause instanceof ClusterTopologyException || cause instanceof IgniteClientDisconnectedException;
        return new Message.Failure(gone ? "it is gone" : Grid.explain(wrapper));
    }
}

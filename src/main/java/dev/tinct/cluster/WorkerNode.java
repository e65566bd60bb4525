package dev.tinct.cluster;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.apache.ignite.cluster.ClusterNode;

/**
 * What a worker has told its ring about itself.
 *
 * @param name the address that it was given to listen on
 * @param hosts the numbers of the hosts that this stands for, which are several if it is a wildcard
 */
record WorkerNode(UUID id, String name, List<String> hosts, int threads) {
    static WorkerNode of(ClusterNode node) {
        String name = node.attribute(GridSettings.ADDRESS);
        int threads = node.attribute(GridSettings.THREADS);
        return new WorkerNode(node.id(), name, List.copyOf(node.addresses()), threads);
    }

    /** Returns where to find it again, unless it listens on a wildcard. */
    Optional<Address> address() {
        try {
            return Optional.of(Address.parse(name))
                    .filter(address -> !address.host().isAnyLocalAddress());
        } catch (ClusterException e) {
            return Optional.empty(); // An IPv6 address may name an interface that this machine lacks.
        }
    }

    boolean listensAt(Address address) {
        return name.endsWith(":" + address.port())
                && hosts.contains(address.host().getHostAddress());
    }
}

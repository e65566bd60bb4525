package dev.tinct.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * What a process needs to join a cluster. Any address beyond this machine is refused without TLS.
 *
 * @param addresses of workers, among them a worker's own
 * @param version only members of the same one are admitted
 */
record Membership(List<Address> addresses, @Nullable SSLContext tls, String version) {
    Membership {
        addresses = List.copyOf(addresses);
        for (Address address : addresses) {
            if (tls == null && !address.isLoopback()) {
                throw new ClusterException(address + " is not a loopback address, so it needs TLS: make a key with"
                        + " tinct-cluster-key, and give it to every member with --key");
            }
        }
    }

    static Membership of(List<Address> addresses, @Nullable Path key) {
        String release = Membership.class.getPackage().getImplementationVersion();
        String version = Objects.requireNonNullElse(release, "unpackaged") + " (messages " + Wire.FORMAT + ")";
        return new Membership(addresses, key == null ? null : Key.read(key), version);
    }

    /** Returns the same terms for other addresses. */
    Membership at(List<Address> others) {
        return new Membership(others, tls, version);
    }
}

package dev.tinct.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Hosts on one switch, each a Linux network namespace with no way to this machine's network. A namespace lasts as long
 * as a process that reads from this one, so not even a killed test leaves any behind. It needs iproute2 and
 * util-linux, and no privilege where user namespaces are allowed.
 */
final class PrivateNetwork implements AutoCloseable {
    /** A hardware address that no host has. */
    private static final String NOBODY = "02:00:00:00:00:00";

    private final List<Process> holders = new ArrayList<>();
    private final List<Host> hosts = new ArrayList<>();
    private final List<String> hub;

    /** Its number, and the command that runs another on it. */
    record Host(String number, List<String> entry) {
        String address() {
            return number + ":47500";
        }
    }

    PrivateNetwork() throws IOException {
        hub = entryOf(hold(List.of("unshare", "--user", "--map-root-user", "--net")));
        ip(hub, "link add switch up type bridge");
    }

    Host newHost() throws IOException {
        Process holder = hold(concat(hub, "unshare", "--net"));
        Host host = new Host("192.0.2." + (hosts.size() + 1), entryOf(holder));
        String port = "port" + hosts.size();
        ip(hub, "link add " + port + " up master switch type veth peer name eth0 netns " + holder.pid());
        ip(host.entry(), "address add " + host.number() + "/24 dev eth0");
        ip(host.entry(), "link set eth0 up");
        ip(host.entry(), "link set lo up");
        hosts.add(host);
        return host;
    }

    /** Loses the packets in one direction, of which the sender hears nothing. */
    void drop(Host from, Host to) throws IOException {
        ip(from.entry(), "neighbor replace " + to.number() + " dev eth0 nud permanent lladdr " + NOBODY);
    }

    void cut(Host one, Host other) throws IOException {
        drop(one, other);
        drop(other, one);
    }

    void heal() throws IOException {
        for (Host host : hosts) {
            ip(host.entry(), "neighbor flush dev eth0 nud permanent");
        }
    }

    /** Returns only once the process is in its namespace, or later commands would reach this machine's network. */
    private Process hold(List<String> unshare) throws IOException {
        Process holder = new ProcessBuilder(concat(unshare, "sh", "-c", "echo ready; exec cat"))
                .redirectErrorStream(true)
                .start();
        holders.add(holder);
        String answer = holder.inputReader().readLine();
        if (!"ready".equals(answer)) {
            throw new IOException("cannot make a network namespace: " + answer);
        }
        return holder;
    }

    private static List<String> entryOf(Process holder) {
        return List.of("nsenter", "--target=" + holder.pid(), "--user", "--net", "--preserve-credentials");
    }

    private static void ip(List<String> entry, String arguments) throws IOException {
        Process process = new ProcessBuilder(concat(entry, ("ip " + arguments).split(" ")))
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("ip " + arguments + ": " + output);
        }
    }

    private static List<String> concat(List<String> first, String... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toList();
    }

    @Override
    public void close() {
        holders.forEach(Process::destroy);
    }
}

package dev.tinct.cluster;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a worker listens. The host's name is resolved once, so the address that is checked is the one that is used. */
public record Address(InetAddress host, int port) {
    private static final Pattern FORM = Pattern.compile("(\\[[^\\]]+\\]|[^:\\[\\]\\s]+):(\\d{1,5})");

    /** Ignite takes no privileged port. */
    private static final int MIN_PORT = 1024;

    static final int MAX_PORT = 65_535;

    private static final int CONNECT_MILLIS = 1_000;

    /** Reads {@code host:port}, with an IPv6 address in brackets, or throws a {@link ClusterException}. */
    @SuppressWarnings("AddressSelection") // A worker binds one address of its host.
    public static Address parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw new ClusterException("'" + text + "' is no address; write HOST:PORT, such as 127.0.0.1:47500");
        }
        int port = Integer.parseInt(parts.group(2));
        if (port < MIN_PORT || port > MAX_PORT) {
            throw new ClusterException("the port of " + text + " must lie between " + MIN_PORT + " and " + MAX_PORT);
        }
        try {
            return new Address(InetAddress.getByName(parts.group(1)), port);
        } catch (UnknownHostException e) {
            throw new ClusterException("the host of " + text + " is unknown; check its name, or give its number", e);
        }
    }

    boolean isLoopback() {
        return host.isLoopbackAddress();
    }

    /** Tells whether something listens here. */
    boolean answers() {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(host, port), CONNECT_MILLIS);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public String toString() {
        String number = host.getHostAddress();
        return (host instanceof Inet6Address ? "[" + number + "]" : number) + ":" + port;
    }
}

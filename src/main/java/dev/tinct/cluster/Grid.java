package dev.tinct.cluster;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLException;
import org.apache.ignite.Ignite;
import org.apache.ignite.IgniteException;
import org.apache.ignite.IgniteState;
import org.apache.ignite.Ignition;
import org.apache.ignite.configuration.IgniteConfiguration;

/** One Ignite node, with the scratch folder that it insists on. */
final class Grid implements AutoCloseable {
    private final Ignite ignite;
    private final Path folder;

    private Grid(Ignite ignite, Path folder) {
        this.ignite = ignite;
        this.folder = folder;
    }

    /** Starts a node, or throws a {@link ClusterException}. A coordinator's waits until a worker answers. */
    static Grid join(IgniteConfiguration settings) {
        return join(settings, ScratchFolders.create());
    }

    /** Starts a node in one of the {@link ScratchFolders}, which a caller that stops waiting for it must delete. */
    static Grid join(IgniteConfiguration settings, Path folder) {
        try {
            settings.setWorkDirectory(folder.toString());
            return new Grid(Ignition.start(settings), folder);
        } catch (IgniteException e) {
            ScratchFolders.delete(folder);
            throw new ClusterException(explain(e), e);
        }
    }

    /** Ignite buries the cause of a failure under its own. */
    static String explain(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        Optional<String> refusal = VersionGuard.refusalIn(message);
        if (refusal.isPresent()) {
            return refusal.get();
        } else if (message.startsWith("Failed to bind")) {
            return "cannot listen there; give --listen a free port on an address of this machine";
        } else if (failure instanceof SSLException || message.contains("SSL")) {
            return "the TLS handshake failed; give every member the same --key";
        }
        return failure.getCause() == null ? message : explain(failure.getCause());
    }

    Ignite ignite() {
        return ignite;
    }

    /** A node stops by itself when the others have given it up for dead. */
    boolean isRunning() {
        return Ignition.state(ignite.name()) == IgniteState.STARTED;
    }

    /** Returns the workers of the cluster, and none while this node is cut off. */
    List<WorkerNode> workers() {
        try {
            return ignite.cluster().forServers().nodes().stream()
                    .map(WorkerNode::of)
                    .toList();
        } catch (IgniteException | IllegalStateException cutOff) {
            return List.of();
        }
    }

    @Override
    public void close() {
        Ignition.stop(ignite.name(), true);
        ScratchFolders.delete(folder);
    }
}

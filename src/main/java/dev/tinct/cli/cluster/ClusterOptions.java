package dev.tinct.cli.cluster;

import dev.tinct.cli.console.Session;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cli.options.Job;
import dev.tinct.cluster.Address;
import dev.tinct.cluster.Cluster;
import dev.tinct.solver.ColoringSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that share a solve's tree with workers. Without {@code --cluster}, no class of Ignite is loaded. */
public final class ClusterOptions {
    @Option(
            names = "--cluster",
            paramLabel = "ADDRESS",
            split = ",",
            description = "Share the tree with the workers at these addresses, each HOST:PORT.")
    private List<String> addresses = new ArrayList<>();

    @Mixin
    private KeyOption key = new KeyOption();

    @Option(names = "--await-workers", paramLabel = "N", description = "Start only when N workers are there.")
    private volatile int awaited;

    @Option(names = "--coordinate-only", description = "Leave the tree to the workers for as long as there are any.")
    private boolean coordinateOnly;

    private @Nullable Cluster cluster;

    /** Checks the options, and starts to connect. */
    public void open(boolean hasTree, Session session, boolean quiet) {
        if (addresses.isEmpty()) {
            if (key.file() != null || awaited != 0 || coordinateOnly) {
                throw new UsageException("--key, --await-workers and --coordinate-only need --cluster");
            }
        } else if (!hasTree) {
            throw new UsageException("--cluster shares a tree, so it needs --method auto or branch-and-price");
        } else {
            UsageException.requireAtLeast("--await-workers", awaited, 0);
            Consumer<String> log = quiet ? line -> {} : session.err()::println;
            cluster = Cluster.connect(addresses.stream().map(Address::parse).toList(), key.file(), log, session::warn);
        }
    }

    public boolean isGiven() {
        return !addresses.isEmpty();
    }

    /** Makes a job's solver share its tree, and returns it once the awaited workers are there. */
    public ColoringSolver.Builder share(ColoringSolver.Builder solver, Job job) {
        if (cluster != null) {
            cluster.awaitWorkers(awaited, job.budget());
            awaited = 0;
            cluster.share(solver, coordinateOnly);
        }
        return solver;
    }

    public void close() {
        if (cluster != null) {
            cluster.close();
        }
    }
}

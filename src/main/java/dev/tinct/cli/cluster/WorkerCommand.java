package dev.tinct.cli.cluster;

import dev.tinct.cli.console.BaseCommand;
import dev.tinct.cli.console.UsageException;
import dev.tinct.cluster.Address;
import dev.tinct.cluster.ClusterWorker;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Join a cluster, and work on the trees of 'solve --cluster' until stopped.",
        footer = {
            "  tinct worker --listen 127.0.0.1:47500",
            "  tinct worker --listen node2:47500 --join node1:47500,node2:47500 --key cluster.p12"
        })
public final class WorkerCommand extends BaseCommand {
    @Option(
            names = "--listen",
            paramLabel = "ADDRESS",
            description = "This worker's HOST:PORT. Default: 127.0.0.1:47500.")
    private String listen = "127.0.0.1:47500";

    @Option(
            names = "--join",
            paramLabel = "ADDRESS",
            split = ",",
            description = "The addresses of other workers. Give all workers the same list.")
    private List<String> join = new ArrayList<>();

    @Mixin
    private KeyOption key = new KeyOption();

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--quiet", description = "Print no progress.")
    private boolean quiet;

    @Override
    public Integer call() {
        UsageException.requireAtLeast("--threads", threads, 1);
        Consumer<String> log = quiet ? line -> {} : session().err()::println;
        List<Address> others = join.stream().map(Address::parse).toList();
        ClusterWorker.of(Address.parse(listen), others, key.file(), threads, log)
                .run(session().budget());
        return ExitCode.OK;
    }
}

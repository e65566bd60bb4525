package dev.tinct.cli.mwis;

import picocli.CommandLine.Command;

@Command(
        description = {"Find a maximum-weight clique.", "A vertex without a weight has weight 1."},
        footer = {
            "  tinct clique instances/queen8_8.col",
            "  tinct clique weighted.col --time-limit 30 --json",
            "  tinct clique weighted.col --threshold 2.5 --count 10"
        })
public final class CliqueCommand extends HeaviestSetCommand {
    public CliqueCommand() {
        super(SetKind.CLIQUE);
    }
}

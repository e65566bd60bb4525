package dev.tinct.cli.mwis;

import picocli.CommandLine.Command;

@Command(
        description = {"Find a maximum-weight independent set.", "A vertex without a weight has weight 1."},
        footer = {
            "  tinct mwis instances/queen8_8.col",
            "  tinct mwis weighted.col --time-limit 30 --json",
            "  tinct mwis weighted.col --threshold 2.5 --count 10"
        })
public final class MwisCommand extends HeaviestSetCommand {
    public MwisCommand() {
        super(SetKind.INDEPENDENT);
    }
}

package dev.tinct.cli.serve;

import dev.tinct.cli.console.BaseCommand;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;

@Command(
        description = {
            "Answer JSON requests, one a line, from standard input.",
            "It opens no socket, and ends when its input closes. docs/serve.md lists the requests."
        },
        footer =
                "  echo '{\"op\": \"color\", \"graph\": {\"vertices\": 3, \"edges\": [[0, 1], [1, 2]]}}' | tinct serve")
public final class ServeCommand extends BaseCommand {
    @Override
    public Integer call() throws IOException {
        new Server(session()).run();
        return ExitCode.OK;
    }
}

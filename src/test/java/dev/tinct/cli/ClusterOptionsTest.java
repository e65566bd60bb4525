package dev.tinct.cli;

import org.junit.jupiter.api.Test;

/** Each of these is refused before a socket is opened. */
class ClusterOptionsTest {
    private static final String GRAPH = "instances/queen8_8.col";

    @Test
    void optionsThatCannotWorkAreRefused() {
        Cli.run("solve", GRAPH, "--coordinate-only").isRefused("need --cluster");
        Cli.run("solve", GRAPH, "--cluster", "nowhere").isRefused("'nowhere'", "HOST:PORT");
        Cli.run("solve", GRAPH, "--cluster", "nowhere", "--method", "sat").isRefused("branch-and-price");
        Cli.run("solve", GRAPH, "--cluster", "nowhere", "--await-workers", -1).isRefused("at least 0");
        Cli.run("worker", "--listen", "nowhere").isRefused("HOST:PORT");
        Cli.run("worker", "--listen", "nowhere", "--threads", 0).isRefused("--threads");
    }
}

package dev.tinct.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CheckpointOptionTest {
    private static final int KILLS = 3;

    @TempDir
    Path folder;

    @Test
    void aCheckpointThatCannotBeUsedIsRefused() throws IOException {
        Path graph = generate("mycielski", 3);
        Path other = generate("cycle", 5);
        Path saved = folder.resolve("new/checkpoint");
        Cli.run("solve", graph, "--checkpoint", saved).succeeds();

        Cli.run("solve", other, "--quiet", "--checkpoint", saved).isRefused("another graph");
        Cli.run("solve", graph, other, "--checkpoint", saved).isRefused("--checkpoint is for one graph");
        Cli.run("solve", graph, "--checkpoint", other).isRefused("--checkpoint: cannot write");
        Files.writeString(saved.resolve("tinct.state"), "tinct-checkpoint 1\nnonsense");
        Cli.run("solve", graph, "--quiet", "--checkpoint", saved).isRefused("is damaged");
    }

    @Test
    void aCheckpointIsInUseUntilItsProcessDies() throws Exception {
        Path graph = folder.resolve("hard.col");
        Cli.run("generate", "random", 300, 0.5, "--output", graph).succeeds();
        Path saved = folder.resolve("checkpoint");
        Process process = SignalTest.start("solve", graph, "--quiet", "--checkpoint", saved);
        try {
            while (process.isAlive() && !Files.exists(saved.resolve("tinct.state"))) {
                Thread.sleep(10);
            }
            Cli.run("solve", graph, "--quiet", "--checkpoint", saved).isRefused("in use by another run");
        } finally {
            process.destroyForcibly().waitFor();
        }
        Cli.run("solve", graph, "--time-limit", "1ms", "--checkpoint", saved).succeeds();
    }

    /** The short version of scripts/kill-and-resume. Each run is killed soon after it has saved more of its tree. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aRunThatIsKilledAndResumedEndsWithAValidCertificate() throws Exception {
        Path graph = folder.resolve("random.col");
        Cli.run("generate", "random", 78, 0.5, "--output", graph).succeeds();
        Path saved = Files.createDirectory(folder.resolve("checkpoint"));
        Path proof = folder.resolve("proof");
        Object[] command = {
            "solve",
            graph,
            "--quiet",
            "--json",
            "--method",
            "branch-and-price",
            "--checkpoint",
            saved,
            "--certificate",
            proof
        };
        Random random = new Random(1);
        for (int kill = 0; kill < KILLS; kill++) {
            long before = proofBytes(saved);
            Process process = SignalTest.start(command);
            try {
                while (process.isAlive() && proofBytes(saved) <= before) {
                    Thread.sleep(10);
                }
                Thread.sleep(random.nextInt(100));
            } finally {
                process.destroyForcibly();
            }
            assertThat(process.waitFor()).isIn(0, 137);
        }

        assertThat(Cli.run(command).succeeds().json()).containsEntry("status", "optimal");
        assertThat(Cli.run("verify", graph, proof, "--json").succeeds().json()).containsEntry("certifiedBound", 13);
    }

    private Path generate(String family, int size) {
        Path graph = folder.resolve(family + ".col");
        Cli.run("generate", family, size, "--output", graph).succeeds();
        return graph;
    }

    private static long proofBytes(Path saved) throws IOException {
        try (Stream<Path> files = Files.list(saved)) {
            return files.filter(file -> file.getFileName().toString().startsWith("tinct.tree"))
                    .mapToLong(file -> file.toFile().length())
                    .sum();
        }
    }
}

package dev.tinct.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The batch script, among stand-ins for every program that would reach another machine. */
@EnabledOnOs(OS.LINUX)
class SlurmScriptTest {
    @TempDir
    Path folder;

    @Test
    void everyMemberIsToldAllAddressesThatSlurmKnows() throws Exception {
        standIn("scontrol", """
                if [ "$2" = hostnames ]; then printf 'n%s\\n' 1 2 3 4 5 6 7
                else echo "NodeName=$3 NodeAddr=127.0.0.${3#n} NodeHostName=$3"; fi""");
        standIn("getent", "echo \"$2 STREAM\"");
        standIn("srun", "echo \"$@\"; touch \"started$3\"");
        standIn("tinct-cluster-key", "touch \"$1\"");
        standIn("tinct", """
                for try in $(seq 300); do [ "$(ls | grep -c started)" != 6 ] || break; sleep 0.05; done
                echo "$@"
                """);
        ProcessBuilder script = new ProcessBuilder(
                        "sh", Path.of("scripts/tinct.sbatch").toAbsolutePath().toString(), "graph.col")
                .directory(folder.toFile())
                .redirectErrorStream(true);
        script.environment().merge("PATH", folder.toString(), (path, first) -> first + ":" + path);
        script.environment().put("SLURM_JOB_NODELIST", "n[1-7]");
        script.environment().keySet().removeIf(name -> name.startsWith("TINCT"));

        Process process = script.start();

        String all = IntStream.rangeClosed(2, 7)
                .mapToObj(n -> "127.0.0." + n + ":47500")
                .collect(joining(","));
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains(
                        "worker --listen 127.0.0.2:47500 --join " + all,
                        "worker --listen 127.0.0.7:47500 --join " + all,
                        "solve --cluster " + all);
        assertThat(process.waitFor()).isZero();
        assertThat(folder).isDirectoryNotContaining("glob:**/.tinct-key.*");
    }

    private void standIn(String name, String body) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}

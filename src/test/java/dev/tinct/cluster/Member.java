package dev.tinct.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tinct.cli.Main;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A real process of a cluster, started with the launcher's flags. Closing it kills it. */
final class Member implements AutoCloseable {
    /** Only a broken run takes this long, even on a loaded machine. */
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Process process;
    private final Path out;
    private final Path err;

    /** Starts Java through a command that leads to its host, or with none on this one. */
    Member(List<String> host, Path folder, Class<?> main, Object... arguments) throws IOException {
        out = Files.createTempFile(folder, "member", ".out");
        err = Files.createTempFile(folder, "member", ".err");
        List<String> command = new ArrayList<>(host);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@src/dist/lib/jvm.options",
                "@src/dist/lib/cluster/jvm.options",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Xmx1g",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
    }

    static Member tinct(Path folder, Object... arguments) throws IOException {
        return new Member(List.of(), folder, Main.class, arguments);
    }

    static String freeAddress() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return new Address(socket.getInetAddress(), socket.getLocalPort()).toString();
        }
    }

    String out() {
        return read(out);
    }

    String err() {
        return read(err);
    }

    /** Counts the lines of the log that hold these words. */
    long count(String words) {
        return err().lines().filter(line -> line.contains(words)).count();
    }

    long pid() {
        return process.pid();
    }

    Member awaitLog(String words) throws InterruptedException {
        await("'" + words + "'", () -> err().contains(words));
        return this;
    }

    /** Waits for something that this process should bring about. */
    void await(String what, BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        for (boolean alive = true; !condition.getAsBoolean(); Thread.sleep(20)) {
            if (!alive || System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new AssertionError("waited in vain for " + what + "; the log is:\n" + err());
            }
            alive = process.isAlive();
        }
    }

    int exitCode() throws InterruptedException {
        if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
            throw new AssertionError("the process does not end; its log is:\n" + err());
        }
        return process.exitValue();
    }

    void signal(String name) throws IOException, InterruptedException {
        new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                .start()
                .waitFor();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

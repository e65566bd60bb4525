package dev.tinct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tinct.cli.console.Session;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** A run of the command line whose standard input stays open, so that a test can read each answer before it goes on. */
final class PipedCli implements AutoCloseable {
    private final Pipe.SinkChannel input;
    private final BufferedReader output;
    private final CompletableFuture<Integer> code;

    PipedCli(String... arguments) throws IOException {
        Pipe in = Pipe.open();
        Pipe out = Pipe.open();
        Session session = new Session(
                Channels.newInputStream(in.source()),
                Channels.newOutputStream(out.sink()),
                OutputStream.nullOutputStream(),
                Duration.ZERO);
        input = in.sink();
        output = new BufferedReader(Channels.newReader(out.source(), UTF_8));
        code = CompletableFuture.supplyAsync(() -> Tinct.run(session, arguments), task -> new Thread(task).start());
    }

    void send(String line) throws IOException {
        input.write(UTF_8.encode(line + "\n"));
    }

    String readLine() throws IOException {
        return output.readLine();
    }

    /** Closes the input, and asserts that the run ends with exit code 0. */
    @Override
    public void close() throws IOException {
        try (output) {
            input.close();
            assertThat(code.join()).isZero();
        }
    }
}

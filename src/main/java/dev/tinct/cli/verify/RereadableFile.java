package dev.tinct.cli.verify;

import dev.tinct.cli.console.Session;
import dev.tinct.cli.options.InputOptions;
import dev.tinct.io.internal.output.TemporaryFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * An input that can be opened twice, once to tell its kind and once to read it. A pipe is copied to a temporary file.
 *
 * @param name what the user called it
 * @param path where to read it
 * @param copy the temporary file, if there is one, which closing deletes
 */
record RereadableFile(String name, Path path, @Nullable TemporaryFile copy) implements Closeable {
    static RereadableFile of(Path file, Session session) throws IOException {
        if (file.equals(InputOptions.STANDARD_STREAM)) {
            return copyOf(session.in(), "stdin");
        }
        InputOptions.requireReadable(file);
        if (Files.isRegularFile(file)) {
            return new RereadableFile(file.toString(), file, null);
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return copyOf(pipe, file.toString());
        }
    }

    private static RereadableFile copyOf(InputStream in, String name) throws IOException {
        TemporaryFile copy = TemporaryFile.ofOwner(Path.of(System.getProperty("java.io.tmpdir")));
        copy.path.toFile().deleteOnExit(); // For a signal, or a copy that fails.
        try (OutputStream out = Files.newOutputStream(copy.path)) {
            in.transferTo(out);
        }
        return new RereadableFile(name, copy.path, copy);
    }

    @Override
    public void close() throws IOException {
        if (copy != null) {
            copy.close();
        }
    }
}

package dev.tinct.control.internal.saving;

import dev.tinct.control.Budget;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A checkpoint that is one file: locked, read once, and then saved until it is closed. It throws {@link FolderRefusal}.
 */
public final class StateFolder implements AutoCloseable {
    private final FolderLock lock = new FolderLock();
    private final Path path;
    private final Envelope envelope;
    private byte[] committed = {};

    /** The first save only shows that the folder can be written, so it writes back what was read. */
    private byte @Nullable [] found;

    private @Nullable SaveLoop loop;

    public interface BodyReader<T> {
        T read(StateInput in) throws IOException;
    }

    public StateFolder(Path path, Envelope envelope) {
        this.path = path;
        this.envelope = envelope;
    }

    /** Locks the folder, and returns what is saved there. */
    public <T> Optional<T> open(BodyReader<T> reader) {
        Optional<byte[]> file;
        try {
            lock.acquire(path);
            file = StateFile.read(path);
        } catch (IOException e) {
            throw FolderRefusal.inaccessible(e);
        }
        found = file.orElse(null);
        return file.map(bytes -> decode(bytes, reader));
    }

    private <T> T decode(byte[] file, BodyReader<T> reader) {
        try {
            StateInput in = envelope.open(file).body();
            T state = reader.read(in);
            if (in.available() > 0) {
                throw new IOException(StateFile.NAME + " has the wrong length");
            }
            return state;
        } catch (IOException e) {
            throw FolderRefusal.damaged(e);
        }
    }

    /** Saves now, and then as a {@link SaveLoop} does. */
    public void keepSaving(
            LongSupplier boundsHash,
            StateOutput.ItemWriter<StateOutput> body,
            Budget budget,
            Consumer<String> warnings) {
        SaveLoop started = new SaveLoop(boundsHash, () -> snapshot(body), budget, warnings);
        try {
            started.start();
        } catch (IOException e) {
            throw FolderRefusal.inaccessible(e);
        }
        loop = started;
    }

    private SaveLoop.Commit snapshot(StateOutput.ItemWriter<StateOutput> body) throws IOException {
        byte[] file = found != null ? found : encode(body);
        found = null;
        return () -> {
            if (!Arrays.equals(file, committed)) {
                StateFile.replace(path, file);
                committed = file;
            }
        };
    }

    private byte[] encode(StateOutput.ItemWriter<StateOutput> body) throws IOException {
        StateOutput out = new StateOutput();
        body.write(out);
        return envelope.seal(out.toBytes());
    }

    @Override
    public void close() {
        try {
            if (loop != null) {
                loop.finish();
            }
        } finally {
            lock.release();
        }
    }
}

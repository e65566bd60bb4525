package dev.tinct.solver.internal.refutation;

import dev.tinct.io.internal.output.TemporaryFile;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that only grow at the end, and move to a file once they are many. Thread-safe.
 *
 * <p>The file stays open for as long as the file is reachable, so a result can write its certificate whatever became
 * of the file's name. It is no channel, since an interrupt would close that.
 */
public final class AppendOnlyFile {
    /** The bytes that wait in memory. More spares more trees a file, and makes each write hold up a tree for longer. */
    private static final int BUFFER_BYTES = 1 << 18;

    private final @Nullable Path path;
    private final CRC32C checksum = new CRC32C();
    private @Nullable RandomAccessFile file;
    private byte[] pending = {};
    private int pendingLength;
    private long written;
    private long synced;

    /** The first so many bytes of a file, and their CRC-32C. */
    public record Prefix(long length, int checksum) {}

    private AppendOnlyFile(@Nullable Path path) {
        this.path = path;
    }

    /** Returns an empty file that has no name, so that not even a killed process leaves it behind. */
    public static AppendOnlyFile temporary() {
        return new AppendOnlyFile(null);
    }

    /** Returns an empty file that will be at this path. */
    public static AppendOnlyFile at(Path path) {
        return new AppendOnlyFile(path);
    }

    /** Continues a file after this many bytes. It does not change until something is appended. */
    public static AppendOnlyFile reopen(Path path, long length) throws IOException {
        AppendOnlyFile reopened = new AppendOnlyFile(path);
        reopened.written = length;
        reopened.synced = length;
        try {
            byte[] block = new byte[BUFFER_BYTES];
            for (long position = 0; position < length; position += block.length) {
                int count = (int) Math.min(block.length, length - position);
                reopened.read(position, block, count);
                reopened.checksum.update(block, 0, count);
            }
            return reopened;
        } catch (IOException e) {
            reopened.close();
            throw e;
        }
    }

    @Nullable
    public Path path() {
        return path;
    }

    public synchronized Prefix content() {
        return new Prefix(written + pendingLength, (int) checksum.getValue());
    }

    /** Returns the position at which the bytes start. */
    synchronized long append(byte[] bytes) throws IOException {
        if (pendingLength >= BUFFER_BYTES) {
            flush();
        }
        long position = written + pendingLength;
        pending = ByteArrays.grow(pending, pendingLength + bytes.length);
        System.arraycopy(bytes, 0, pending, pendingLength, bytes.length);
        pendingLength += bytes.length;
        checksum.update(bytes);
        return position;
    }

    /** Reads bytes from the file, from memory, or from both. */
    synchronized void read(long position, byte[] into, int count) throws IOException {
        if (position + count > written + pendingLength) {
            throw new EOFException();
        }
        int fromFile = (int) Math.max(0, Math.min(count, written - position));
        if (fromFile > 0) {
            file().seek(position);
            file().readFully(into, 0, fromFile);
        }
        if (fromFile < count) {
            System.arraycopy(pending, (int) (position + fromFile - written), into, fromFile, count - fromFile);
        }
    }

    /** Makes all bytes so far survive a power cut. Others may append while this waits for the disk. */
    public void sync() throws IOException {
        FileDescriptor descriptor;
        long length;
        synchronized (this) {
            length = written + pendingLength;
            if (synced == length) {
                return;
            }
            flush();
            descriptor = file().getFD();
        }
        descriptor.sync();
        synchronized (this) {
            synced = length;
        }
    }

    /** Lets go of the file, which frees its space if it is temporary. */
    public synchronized void close() {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            // Nobody wants the content any more.
        }
    }

    /** Closes and deletes a file that no saved state refers to. */
    synchronized void delete() {
        close();
        if (path != null && !path.toFile().delete() && file != null) {
            path.toFile().deleteOnExit();
        }
    }

    private void flush() throws IOException {
        file().seek(written);
        file().write(pending, 0, pendingLength);
        written += pendingLength;
        pendingLength = 0;
    }

    private RandomAccessFile file() throws IOException {
        if (file == null) {
            file = path == null ? openNameless() : new RandomAccessFile(path.toFile(), "rw");
        }
        return file;
    }

    /** Where the name cannot go at once, it goes at the exit, or after a kill with the next temporary file. */
    private static RandomAccessFile openNameless() throws IOException {
        TemporaryFile temporary = TemporaryFile.ofOwner(Path.of(System.getProperty("java.io.tmpdir")));
        try {
            return new RandomAccessFile(temporary.path.toFile(), "rw");
        } finally {
            try {
                temporary.close();
            } catch (IOException e) {
                temporary.path.toFile().deleteOnExit(); // Windows cannot delete an open file.
            }
        }
    }
}

package dev.tinct.solver.internal.checkpoint;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Keeps other runs out of a folder. The system releases it when the process dies, so none is ever stale.
 *
 * <p>On POSIX, closing any descriptor of a file drops the process's lock on it. So a second solve in this JVM must not
 * even open the file that locks out other processes. A guard file, whose lock only the JVM enforces, stops it first.
 */
final class FolderLock {
    private final Deque<FileChannel> channels = new ArrayDeque<>();

    /** Tells whether the folder was free. Whatever happens, {@link #release} must follow. */
    boolean tryAcquire(Path folder) throws IOException {
        return tryLock(folder.resolve("tinct.guard"), true) && tryLock(folder.resolve("tinct.lock"), false);
    }

    private boolean tryLock(Path file, boolean shared) throws IOException {
        FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE);
        channels.push(channel);
        try {
            return channel.tryLock(0, Long.MAX_VALUE, shared) != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    void release() {
        while (!channels.isEmpty()) {
            try {
                channels.pop().close();
            } catch (IOException e) {
                // The descriptor is gone all the same, and its lock with it.
            }
        }
    }
}

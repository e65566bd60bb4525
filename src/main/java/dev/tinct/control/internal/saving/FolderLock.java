package dev.tinct.control.internal.saving;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Keeps other runs out of a folder. The system releases it when the process dies, so none is ever stale.
 *
 * <p>On POSIX, closing any descriptor of a file drops the process's lock on it. So a second solve in this JVM must not
 * even open the file that locks out other processes. A guard file, whose lock only the JVM enforces, stops it first.
 */
public final class FolderLock {
    private final Deque<FileChannel> channels = new ArrayDeque<>();

    /**
     * Makes the folder if need be, and locks it. Whatever happens, {@link #release} must follow.
     *
     * @throws FolderRefusal if it is in use
     */
    public void acquire(Path folder) throws IOException {
        Files.createDirectories(folder);
        if (!tryLock(folder.resolve("tinct.guard"), true) || !tryLock(folder.resolve("tinct.lock"), false)) {
            String problem = "the checkpoint is in use by another run; wait for its end, or choose another folder";
            throw new FolderRefusal(FolderRefusal.Kind.IN_USE, problem, null);
        }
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

    public void release() {
        while (!channels.isEmpty()) {
            try {
                channels.pop().close();
            } catch (IOException e) {
                // The descriptor is gone all the same, and its lock with it.
            }
        }
    }
}

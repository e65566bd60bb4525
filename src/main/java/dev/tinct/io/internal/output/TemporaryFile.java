package dev.tinct.io.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A hidden file that is deleted when it is closed. Making one also deletes those that killed processes left in its
 * folder. A file is spared while the process in its name is alive, or while it is locked, which protects the files of
 * other machines in a shared folder.
 */
public final class TemporaryFile implements Closeable {
    private static final Pattern NAME = Pattern.compile("\\.tinct-(?:(\\d{1,18})-)?[a-z\\d]++\\.tmp");

    /** The entries of a folder that are looked at. More finds all in a huge folder, and slows each write there. */
    private static final int LOOK = 10_000;

    /** A file without a process in its name is by an earlier version, which took no lock. */
    private static final long LONGEST_WRITE_MILLIS = 3_600_000;

    public final Path path;
    final FileChannel channel;

    /** Makes a file that no other user can read, for a folder that all share. */
    public static TemporaryFile ofOwner(Path folder) throws IOException {
        boolean posix = folder.getFileSystem().supportedFileAttributeViews().contains("posix");
        return posix
                ? new TemporaryFile(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")))
                : new TemporaryFile(folder);
    }

    TemporaryFile(Path folder, FileAttribute<?>... attributes) throws IOException {
        sweep(folder);
        String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), Character.MAX_RADIX);
        path = folder.resolve(".tinct-" + ProcessHandle.current().pid() + "-" + unique + ".tmp");
        channel = FileChannel.open(path, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), attributes);
        lock(channel);
    }

    private static void sweep(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            files.limit(LOOK).forEach(TemporaryFile::deleteIfOrphan);
        } catch (IOException | UncheckedIOException e) {
            // A folder may allow writing and no listing.
        }
    }

    private static void deleteIfOrphan(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        if (!name.matches()
                || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                || (name.group(1) == null
                        ? System.currentTimeMillis() - file.toFile().lastModified() < LONGEST_WRITE_MILLIS
                        : ProcessHandle.of(Long.parseLong(name.group(1))).isPresent())) {
            return;
        }
        try (FileChannel other = FileChannel.open(file, StandardOpenOption.WRITE)) {
            if (lock(other)) {
                Files.delete(file);
            }
        } catch (IOException e) {
            // It is another user's, or is gone already.
        }
    }

    /** The lock is past any content, which Windows would otherwise keep from being written. */
    private static boolean lock(FileChannel channel) {
        try {
            return channel.tryLock(Long.MAX_VALUE - 1, 1, false) != null;
        } catch (IOException | IllegalStateException noLocks) {
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
        Files.deleteIfExists(path);
    }
}

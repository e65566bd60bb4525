package dev.tinct.io.internal.output;

import dev.tinct.io.InputException;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.Set;

/**
 * Replaces a file all at once: after a crash or a full disk it holds the old content or the new, never a part. A
 * symbolic link is followed and permissions are kept. Devices and pipes, such as /dev/stdout, are written directly.
 * Every failure is an {@link InputException}, whose message is fit to show.
 */
public final class AtomicFiles {
    private static final int MOST_LINKS = 40;
    private static final Set<String> STANDARD_OUTPUT = Set.of("/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");
    private static final Set<String> STANDARD_ERROR = Set.of("/dev/stderr", "/dev/fd/2", "/proc/self/fd/2");

    /** Writes a file's content to a stream or a writer, which it need not flush and may close. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private AtomicFiles() {}

    /** Fails now if {@link #write} would, so that a long run does not end with nowhere to put its result. */
    public static void checkWritable(Path file) throws InputException {
        try {
            if (isSpecial(file)) {
                return;
            }
            new TemporaryFile(target(file).resolveSibling("")).close();
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** Writes UTF-8 text. */
    public static void writeText(Path file, Content<Writer> content) throws InputException {
        write(file, out -> {
            try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
                content.writeTo(writer);
            }
        });
    }

    public static void write(Path file, Content<OutputStream> content) throws InputException {
        try {
            if (isSpecial(file)) {
                writeDirectly(file, content);
            } else {
                replace(target(file), content);
            }
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private static void replace(Path target, Content<OutputStream> content) throws IOException {
        PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        // The stream is open before the permissions change, as they may forbid writing. Closing it ends the lock.
        try (TemporaryFile temporary = new TemporaryFile(target.resolveSibling(""));
                OutputStream out = Files.newOutputStream(temporary.path)) {
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(
                        temporary.path, old.readAttributes().permissions());
            }
            fill(out, content);
            force(temporary.channel);
            Files.move(temporary.path, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** An interrupt would close the channel, yet a thread that was interrupted must still save its result. */
    private static void force(FileChannel channel) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            channel.force(true);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** The standard streams are not opened anew: redirected to a file, that would overwrite their other output. */
    private static void writeDirectly(Path file, Content<OutputStream> content) throws IOException {
        if (STANDARD_OUTPUT.contains(file.toString())) {
            fill(new FileOutputStream(FileDescriptor.out), content);
        } else if (STANDARD_ERROR.contains(file.toString())) {
            fill(new FileOutputStream(FileDescriptor.err), content);
        } else {
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE, StandardOpenOption.APPEND)) {
                fill(out, content);
            }
        }
    }

    /** Writes the content through a buffer, and leaves the stream open. */
    private static void fill(OutputStream out, Content<OutputStream> content) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        content.writeTo(new FilterOutputStream(buffered) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                buffered.write(bytes, offset, length);
            }

            @Override
            public void close() {}
        });
        buffered.flush();
    }

    private static boolean isSpecial(Path file) {
        String name = file.toString();
        return STANDARD_OUTPUT.contains(name)
                || STANDARD_ERROR.contains(name)
                || (Files.exists(file)
                        && (name.startsWith("/dev/fd/") || !(Files.isRegularFile(file) || Files.isDirectory(file))));
    }

    /** Follows links, also to a file that does not exist yet, and checks that the file may be replaced. */
    private static Path target(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        if (Files.isDirectory(target)) {
            throw new IOException("it is a folder");
        }
        if (!Files.isDirectory(Objects.requireNonNull(target.getParent()))) {
            throw new IOException("the folder " + target.getParent() + " does not exist");
        }
        try {
            target.getFileSystem().provider().checkAccess(target, AccessMode.WRITE);
        } catch (NoSuchFileException e) {
            // A new file is fine. A read-only file, or a name that is too long, raises something else.
        }
        return target;
    }

    private static InputException failure(Path file, IOException cause) {
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        if (reason == null) {
            reason = cause instanceof AccessDeniedException
                    ? "permission denied"
                    : cause instanceof FileSystemException ? "it cannot be created there" : cause.toString();
        }
        InputException failure = new InputException(
                file.toString(), 0, "cannot write the file: " + reason, "choose a path that can be written");
        failure.initCause(cause);
        return failure;
    }
}

package dev.tinct.ortools;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The native libraries in one folder of a jar.
 *
 * <p>Each file is written under a name of its own and then renamed atomically. So a file under its real name is whole,
 * however many runs unpack at once and wherever one is killed, and no lock is needed.
 */
final class NativeBundle {
    private static final String PARTIAL = ".part";

    /** A partial file this old was left by a run that was killed. */
    private static final long ABANDONED_MILLIS = 3_600_000;

    private final ZipFile jar;
    private final String folder;
    private final List<ZipEntry> entries = new ArrayList<>();

    NativeBundle(ZipFile jar, String folder) {
        this.jar = jar;
        this.folder = folder;
        for (ZipEntry entry : Collections.list(jar.entries())) {
            if (entry.getName().equals(folder + "/" + fileName(entry)) && !entry.isDirectory()) {
                entries.add(entry);
            }
        }
    }

    /** Unpacks what is missing or cut short, into a folder that is named for the content, and returns that folder. */
    Path unpackBelow(Path cache) throws IOException {
        Path target = Files.createDirectories(cache.resolve(folder + "-" + fingerprint()));
        for (ZipEntry entry : entries) {
            Path file = target.resolve(fileName(entry));
            if (!isWhole(file, entry)) {
                unpack(entry, file);
            }
        }
        for (Path file : list(target)) {
            if (file.toString().endsWith(PARTIAL) && isAbandoned(file)) {
                Files.deleteIfExists(file);
            }
        }
        return target;
    }

    /** Unpacks into a new private folder, which is deleted when the JVM exits. */
    Path unpackTemporarily() throws IOException {
        Path temporary = Files.createTempDirectory("tinct-");
        temporary.toFile().deleteOnExit();
        for (ZipEntry entry : entries) {
            Path file = temporary.resolve(fileName(entry));
            file.toFile().deleteOnExit();
            try (InputStream content = jar.getInputStream(entry)) {
                Files.copy(content, file);
            }
        }
        return temporary;
    }

    private void unpack(ZipEntry entry, Path file) throws IOException {
        Path partial = Files.createTempFile(file.getParent(), fileName(entry), PARTIAL);
        try {
            try (InputStream content = jar.getInputStream(entry);
                    FileChannel channel = FileChannel.open(partial, WRITE)) {
                content.transferTo(Channels.newOutputStream(channel));
                channel.force(false);
            }
            Files.move(partial, file, ATOMIC_MOVE);
        } catch (IOException e) {
            // Windows refuses to replace a library that a faster run has already loaded.
            if (!isWhole(file, entry)) {
                throw e;
            }
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private String fingerprint() {
        long hash = 0;
        for (ZipEntry entry : entries) {
            hash = hash * 1_000_003 + entry.getCrc();
        }
        return Long.toHexString(hash);
    }

    private static boolean isWhole(Path file, ZipEntry entry) {
        return file.toFile().length() == entry.getSize();
    }

    private static boolean isAbandoned(Path partial) {
        long modified = partial.toFile().lastModified();
        return modified > 0 && System.currentTimeMillis() - modified > ABANDONED_MILLIS;
    }

    private static List<Path> list(Path directory) throws IOException {
        try (var files = Files.list(directory)) {
            return files.toList();
        }
    }

    private static String fileName(ZipEntry entry) {
        return entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
    }
}

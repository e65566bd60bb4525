package dev.tinct.cluster;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The temporary folders that Ignite needs. Each is named for its process, so that making a new one can delete those
 * that killed processes left behind.
 */
final class ScratchFolders {
    private static final String PREFIX = "tinct-grid-";
    private static final Pattern NAME = Pattern.compile(PREFIX + "(\\d{1,18})-\\d+");

    private ScratchFolders() {}

    static Path create() {
        return createIn(Path.of(System.getProperty("java.io.tmpdir")));
    }

    static Path createIn(Path parent) {
        try {
            Path folder = Files.createTempDirectory(
                    parent, PREFIX + ProcessHandle.current().pid() + "-");
            deleteOrphans(parent, Files.getOwner(folder));
            return folder.toAbsolutePath();
        } catch (IOException e) {
            throw new ClusterException("cannot make a temporary folder (" + e + "); set java.io.tmpdir", e);
        }
    }

    private static void deleteOrphans(Path parent, UserPrincipal owner) {
        try (Stream<Path> files = Files.list(parent)) {
            for (Path file : files.filter(ScratchFolders::isOfADeadProcess).toList()) {
                if (Files.getOwner(file, LinkOption.NOFOLLOW_LINKS).equals(owner)) {
                    delete(file);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            // Another process is clearing up too.
        }
    }

    private static boolean isOfADeadProcess(Path file) {
        Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }

    static void delete(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException e) {
            // A few empty files stay until the next folder is made.
        }
    }
}

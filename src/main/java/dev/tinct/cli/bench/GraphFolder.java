package dev.tinct.cli.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.tinct.cli.console.UsageException;
import dev.tinct.io.internal.text.FileName;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A folder of graphs, in which notes and tables about them may lie too. */
record GraphFolder(Path path) {
    private static final String KNOWN_BOUNDS = "best-known.csv";
    private static final Pattern NOTE =
            Pattern.compile("\\..*|(readme|license|sources)(\\..*)?|" + KNOWN_BOUNDS + "|.*\\.(md|svg|html|pdf)");
    private static final String TABLE_START = "instance,";

    GraphFolder {
        if (!Files.isDirectory(path) || !Files.isReadable(path)) {
            throw new UsageException(path + ": there is no readable folder of this name; for one file, use solve");
        }
    }

    /** Returns the folder's own name. */
    String name() {
        Path absolute = path.toAbsolutePath().normalize();
        return String.valueOf(absolute.getFileName() == null ? absolute : absolute.getFileName());
    }

    /** Returns the files that should hold a graph, by name. Folders inside are not entered. */
    List<Path> graphFiles() throws IOException {
        try (Stream<Path> entries = Files.list(path)) {
            List<Path> files = entries.filter(file -> Files.isRegularFile(file) && !isNote(file) && !isTable(file))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new UsageException(path + ": the folder holds no graph; give the folder that the files are in");
            }
            return files;
        }
    }

    /** Returns the table of known bounds that lies in this folder or in the one above. */
    Optional<Path> knownBounds() {
        return Stream.of(path.resolve(KNOWN_BOUNDS), path.resolve("..").resolve(KNOWN_BOUNDS))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Returns the file of a folder that has a graph file's name, with the same extension or else with any. */
    static Path fileNamedLike(Path file, Path folder) throws IOException {
        Path same = folder.resolve(String.valueOf(file.getFileName()));
        try (Stream<Path> entries = Files.list(folder)) {
            return Files.exists(same)
                    ? same
                    : entries.filter(entry -> stem(entry).equals(stem(file)))
                            .sorted()
                            .findFirst()
                            .orElse(same);
        }
    }

    private static String stem(Path file) {
        return FileName.of(file.toString()).stem();
    }

    private static boolean isNote(Path file) {
        return NOTE.matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT))
                .matches();
    }

    private static boolean isTable(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(TABLE_START.length()), ISO_8859_1).equalsIgnoreCase(TABLE_START);
        } catch (IOException reportedWhenReadAsAGraph) {
            return false;
        }
    }
}

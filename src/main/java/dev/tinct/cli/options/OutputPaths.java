package dev.tinct.cli.options;

import dev.tinct.cli.console.UsageException;
import dev.tinct.io.internal.output.AtomicFiles;
import dev.tinct.io.internal.text.FileName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The checks that come before a search, so that its result has somewhere to go and destroys no input. */
public final class OutputPaths {
    private OutputPaths() {}

    /** Refuses a file that cannot be written, or that is one of the other files of the command. */
    public static void checkFile(String option, Path file, List<Path> others) {
        try {
            for (Path other : others) {
                if (isSameFile(file, FileName.withoutSheet(other))) {
                    throw new UsageException(option + " would overwrite " + other + "; choose another name");
                }
            }
            AtomicFiles.checkWritable(file);
        } catch (IOException e) {
            throw new UsageException(option + ": " + e.getMessage(), e);
        }
    }

    /** Makes a folder, unless it exists, and refuses one that cannot be written. */
    public static void makeFolder(String option, Path folder) {
        try {
            Files.createDirectories(folder);
            AtomicFiles.checkWritable(folder.resolve("tinct-probe"));
        } catch (IOException e) {
            throw new UsageException(option + ": cannot write in a folder " + folder + "; choose another", e);
        }
    }

    private static boolean isSameFile(Path file, Path other) throws IOException {
        if (Files.exists(file) && Files.exists(other)) {
            return Files.isRegularFile(file) && Files.isSameFile(file, other);
        }
        return file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
}

package dev.tinct.control.internal.saving;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/** The one file of a checkpoint that is replaced. After a failure or a crash, the old one still holds. */
public final class StateFile {
    public static final String NAME = "tinct.state";

    private StateFile() {}

    public static Optional<byte[]> read(Path folder) throws IOException {
        try {
            return Optional.of(Files.readAllBytes(folder.resolve(NAME)));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    public static void replace(Path folder, byte[] content) throws IOException {
        Path draft = folder.resolve(NAME + ".new");
        try {
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                out.write(content);
                out.getFD().sync();
            }
            Files.move(draft, folder.resolve(NAME), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        syncNames(folder);
    }

    private static void syncNames(Path folder) {
        boolean interrupted = Thread.interrupted();
        try (FileChannel directory = FileChannel.open(folder)) {
            directory.force(true);
        } catch (IOException e) {
            // Windows cannot open a folder.
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}

package dev.tinct.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinkTest {
    @Test
    void withoutAWorkerNoScratchFolderIsLeft() throws IOException, InterruptedException {
        Address unused;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            unused = new Address(free.getInetAddress(), free.getLocalPort());
        }
        List<Path> before = scratchFolders();
        Link link = Link.open(Membership.of(List.of(unused), null), Runnable::run, refusal -> {});
        Thread.sleep(150);
        link.close(1);
        assertThat(scratchFolders()).isSubsetOf(before);
    }

    @Test
    void theScratchFolderOfAKilledProcessGoesWithTheNext(@TempDir Path parent) throws IOException {
        Path orphan = Files.createDirectories(parent.resolve("tinct-grid-" + Integer.MAX_VALUE + "-1/db"));
        Path other = Files.createDirectory(parent.resolve("tinct-grid-notes"));
        Path live = ScratchFolders.createIn(parent);
        Path next = ScratchFolders.createIn(parent);

        assertThat(orphan.getParent()).doesNotExist();
        assertThat(List.of(other, live, next)).allMatch(Files::isDirectory);
    }

    private static List<Path> scratchFolders() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
            return files.filter(file -> file.getFileName()
                            .toString()
                            .startsWith("tinct-grid-" + ProcessHandle.current().pid() + "-"))
                    .toList();
        }
    }
}

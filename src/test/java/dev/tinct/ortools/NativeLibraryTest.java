package dev.tinct.ortools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.init.OrToolsVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibraryTest {
    @TempDir
    Path folder;

    @Test
    void loadsOrTools() {
        NativeLibrary.load();
        assertThat(OrToolsVersion.getMajorNumber()).isEqualTo(9);
    }

    @Test
    void namesTheMissingJarOnAnUnknownPlatform() {
        assertThatThrownBy(() -> NativeLibrary.load(Platform.of("FreeBSD", "riscv64")))
                .isInstanceOf(NativeLibraryException.class)
                .hasMessageContaining("ortools-freebsd-riscv64 is not on the class path");
    }

    @Test
    void followsEachSystemsConventions() {
        Platform linux = Platform.of("Linux", "amd64");
        assertThat(linux.bundle()).isEqualTo("ortools-linux-x86-64");
        assertThat(Platform.of("Mac OS X", "aarch64").bundle()).isEqualTo("ortools-darwin-aarch64");
        assertThat(Platform.of("Windows 11", "amd64").bundle()).isEqualTo("ortools-win32-x86-64");
        Path other = folder.resolve("other");
        assertThat(linux.cacheFolder(Map.of(), folder)).isEqualTo(folder.resolve(".cache/tinct"));
        assertThat(linux.cacheFolder(Map.of("XDG_CACHE_HOME", other.toString()), folder))
                .isEqualTo(other.resolve("tinct"));
        assertThat(linux.cacheFolder(Map.of("TINCT_CACHE", other.toString()), folder))
                .isEqualTo(other);
    }

    @Test
    void unpacksOnceAndRepairsWhatAKilledRunLeft() throws IOException {
        try (ZipFile jar = jar("content")) {
            NativeBundle bundle = new NativeBundle(jar, "native");
            Path target = bundle.unpackBelow(folder);
            FileTime longAgo = FileTime.fromMillis(1_000_000);
            Files.setLastModifiedTime(target.resolve("a"), longAgo);
            Files.writeString(target.resolve("b"), "cut");
            Files.setLastModifiedTime(Files.writeString(target.resolve("b1.part"), "c"), longAgo);

            assertThat(bundle.unpackBelow(folder)).isEqualTo(target);
            assertThat(Files.getLastModifiedTime(target.resolve("a"))).isEqualTo(longAgo);
            assertThat(target.resolve("b")).hasContent("content");
            assertThat(target.toFile().list()).containsExactlyInAnyOrder("a", "b");
        }
    }

    @Test
    void runsThatStartTogetherAllSeeWholeFiles() throws Exception {
        String content = "x".repeat(500_000);
        ExecutorService runs = Executors.newFixedThreadPool(4);
        try (ZipFile jar = jar(content)) {
            Callable<String> run = () -> Files.readString(
                    new NativeBundle(jar, "native").unpackBelow(folder).resolve("b"));
            for (Future<String> seen : runs.invokeAll(Collections.nCopies(4, run))) {
                assertThat(seen.get()).hasSameSizeAs(content);
            }
        } finally {
            runs.shutdown();
        }
    }

    @Test
    void anotherVersionGetsAnotherFolder() throws IOException {
        try (ZipFile one = jar("one");
                ZipFile two = jar("two")) {
            assertThat(new NativeBundle(one, "native").unpackBelow(folder).resolve("a"))
                    .hasContent("one");
            assertThat(new NativeBundle(two, "native").unpackBelow(folder).resolve("a"))
                    .hasContent("two");
        }
    }

    private ZipFile jar(String content) throws IOException {
        Path file = Files.createTempFile(folder, "native", ".jar");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String name : new String[] {"native/a", "native/b", "META-INF/c"}) {
                out.putNextEntry(new ZipEntry(name));
                out.write(content.getBytes(UTF_8));
            }
        }
        return new ZipFile(file.toFile());
    }
}

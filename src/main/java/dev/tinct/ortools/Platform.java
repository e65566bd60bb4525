package dev.tinct.ortools;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * An operating system and a processor, in the words that OR-Tools names its native jars with.
 *
 * @param system {@code linux}, {@code darwin} or {@code win32} where OR-Tools runs
 * @param processor {@code x86-64} or {@code aarch64} where OR-Tools runs
 */
record Platform(String system, String processor) {
    static final String JNI_LIBRARY = "jniortools";

    /** Windows does not look for a library's dependencies beside it, so they are loaded first, in this order. */
    private static final List<String> WINDOWS_LIBRARIES = List.of(
            "zlib1",
            "bz2",
            "abseil_dll",
            "re2",
            "libutf8_validity",
            "libprotobuf",
            "highs",
            "libscip",
            "ortools",
            JNI_LIBRARY);

    /** Reads the values of the system properties {@code os.name} and {@code os.arch}. */
    static Platform of(String osName, String osArch) {
        String name = osName.toLowerCase(Locale.ROOT);
        String system = name.startsWith("windows") ? "win32" : name.startsWith("mac") ? "darwin" : name;
        return new Platform(system, osArch.equals("amd64") || osArch.equals("x86_64") ? "x86-64" : osArch);
    }

    /** Returns the name of the native jar, which is also that of the folder in it. */
    String bundle() {
        return "ortools-" + system + "-" + processor;
    }

    /** Returns the libraries to load, in order. */
    List<String> libraries() {
        return system.equals("win32") ? WINDOWS_LIBRARIES : List.of(JNI_LIBRARY);
    }

    /** Returns the folder for Tinct's caches: the one that the user chose, or else the system's usual one. */
    Path cacheFolder(Map<String, String> environment, Path home) {
        String chosen = environment.getOrDefault("TINCT_CACHE", "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen).toAbsolutePath();
        }
        Path usual = Path.of(environment.getOrDefault(system.equals("win32") ? "LOCALAPPDATA" : "XDG_CACHE_HOME", ""));
        Path inHome = home.resolve(system.equals("darwin") ? "Library/Caches" : ".cache");
        return (usual.isAbsolute() ? usual : inHome).resolve("tinct");
    }
}

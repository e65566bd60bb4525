package dev.tinct.ortools;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.JarFile;

/**
 * Loads the native half of OR-Tools on first need.
 *
 * <p>OR-Tools' own loader unpacks 70 MB at every start and hides its failures. This one unpacks once, into the folder
 * that the environment variable {@code TINCT_CACHE} names or else the user's cache folder. Where that cannot be
 * written to or run from, it uses a private temporary folder.
 */
public final class NativeLibrary {
    private NativeLibrary() {}

    /** Class initialization runs the load once, and makes other threads wait for it. */
    private static final class Once {
        static final Optional<NativeLibraryException> FAILURE = tryToLoad();
    }

    /**
     * Makes OR-Tools ready for use. Calls after the first cost nothing.
     *
     * @throws NativeLibraryException if it cannot be loaded
     */
    public static void load() {
        if (Once.FAILURE.isPresent()) {
            throw Once.FAILURE.get();
        }
    }

    private static Optional<NativeLibraryException> tryToLoad() {
        // An interrupt would close the file being written, and the failure would last as long as the JVM.
        boolean interrupted = Thread.interrupted();
        try {
            load(Platform.of(System.getProperty("os.name"), System.getProperty("os.arch")));
            return Optional.empty();
        } catch (NativeLibraryException e) {
            return Optional.of(e);
        } catch (NoClassDefFoundError e) {
            return Optional.of(new NativeLibraryException(
                    e.getMessage() + " is not on the class path; add com.google.ortools:ortools-java", e));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    static void load(Platform platform) {
        URL library =
                Loader.class.getResource("/" + platform.bundle() + "/" + System.mapLibraryName(Platform.JNI_LIBRARY));
        if (library == null) {
            throw new NativeLibraryException(
                    platform.bundle() + " is not on the class path; OR-Tools has such a jar for Linux and macOS on"
                            + " x86-64 and aarch64, and for Windows on x86-64",
                    null);
        }
        try {
            if (library.openConnection() instanceof JarURLConnection connection) {
                connection.setUseCaches(false);
                try (JarFile jar = connection.getJarFile()) {
                    unpackAndLink(new NativeBundle(jar, platform.bundle()), platform);
                }
            } else {
                Loader.loadNativeLibraries();
            }
            OrToolsVersion.getVersionString();
        } catch (IOException | UnsatisfiedLinkError e) {
            throw new NativeLibraryException(library + " is unusable: " + e, e);
        }
    }

    private static void unpackAndLink(NativeBundle bundle, Platform platform) {
        try {
            Path cache = platform.cacheFolder(System.getenv(), Path.of(System.getProperty("user.home")));
            if (!cache.isAbsolute()) {
                throw new IOException("the user has no home folder");
            }
            link(bundle.unpackBelow(cache), platform);
        } catch (IOException | InvalidPathException | UnsatisfiedLinkError cacheFailure) {
            try {
                link(bundle.unpackTemporarily(), platform);
            } catch (IOException | UnsatisfiedLinkError e) {
                throw new NativeLibraryException(
                        "the cache folder failed (" + cacheFailure + "), and so did the temporary folder (" + e
                                + "); set TINCT_CACHE to a folder with 80 MB free from which programs may run; if a system"
                                + " library or its version is named, see docs/install.md for what OR-Tools needs",
                        e);
            }
        }
    }

    private static void link(Path folder, Platform platform) {
        for (String library : platform.libraries()) {
            System.load(folder.resolve(System.mapLibraryName(library)).toString());
        }
    }
}

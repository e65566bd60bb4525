package dev.tinct.io.internal.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The parts of a file's name.
 *
 * @param stem without folder and extensions; the ".5" of DSJC125.5 is no extension
 * @param extension in lower case, looking past ".gz" and the ".b" of binary DIMACS; empty if there is none
 */
public record FileName(String stem, String extension, boolean gzipped) {
    private static final Pattern SHEET = Pattern.compile("(?is)(.*\\.xls[xm])#([^/\\\\]+)");

    /** Returns the sheet that a path such as {@code book.xlsx#Seats} names. */
    public static Optional<String> sheet(String path) {
        return Optional.of(SHEET.matcher(path)).filter(Matcher::matches).map(parts -> parts.group(2));
    }

    public static Path withoutSheet(Path file) {
        Matcher parts = SHEET.matcher(file.toString());
        return parts.matches() ? Path.of(parts.group(1)) : file;
    }

    public static FileName of(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        String unpacked = withoutSuffix(name, ".gz");
        boolean gzipped = unpacked.length() < name.length();
        String base = withoutSuffix(unpacked, ".b");
        int dot = base.lastIndexOf('.');
        if (dot <= 0 || dot + 1 == base.length() || !Character.isLetter(base.charAt(dot + 1))) {
            return new FileName(base, "", gzipped);
        }
        return new FileName(base.substring(0, dot), base.substring(dot + 1).toLowerCase(Locale.ROOT), gzipped);
    }

    /** Looks past all packing. The extension is that of the member of an archive, unless that is "". */
    static FileName ofPacked(String path, String member) {
        String bare = path;
        for (String suffix : List.of(".gz", ".bz2", ".xz", ".tar", ".tgz", ".tbz2", ".txz", ".zip")) {
            bare = withoutSuffix(bare, suffix);
        }
        FileName name = of(bare);
        return member.isEmpty() ? name : new FileName(name.stem, ofPacked(member, "").extension, false);
    }

    private static String withoutSuffix(String text, String suffix) {
        int start = text.length() - suffix.length();
        return start > 0 && text.regionMatches(true, start, suffix, 0, suffix.length())
                ? text.substring(0, start)
                : text;
    }
}

package dev.tinct.io.internal.packing;

import dev.tinct.io.InputException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/**
 * The one file in an archive, apart from notes and what file managers add. The archive is streamed, so a second file is
 * found, and refused, only at the end of the first.
 */
final class OnlyMember extends FilterInputStream {
    /** Hidden files, notes, and the descriptions that come with KONECT's networks; but not license_plates.csv. */
    private static final Pattern ASIDE = Pattern.compile("(?is)(.*/)?(__MACOSX/.*|\\.[^/]*|thumbs\\.db"
            + "|(?!.*\\.(csv|tsv|col|edges|json|graphml|gml|mtx|xlsx)$|(meta|ent|citations)\\.txt$)"
            + "(readme|licen[cs]e|copying|citation|meta\\.|ent\\.)[^/]*)");

    private final ArchiveInputStream<?> archive;
    private final InputStream packed;
    private final String file;
    private String name = "";
    private boolean ended;

    OnlyMember(ArchiveInputStream<?> archive, InputStream packed, String file) {
        super(archive);
        this.archive = archive;
        this.packed = packed;
        this.file = file;
    }

    /** Moves to the first file, and returns its name. The notes that are passed over count toward the limit. */
    String start(UnpackingLimit limit, String kind) throws IOException {
        in = limit.guard(kind, archive);
        name = nextFile();
        if (name.isEmpty()) {
            throw new InputException(file, 0, "the archive holds no file but notes", "give one that holds a graph");
        }
        return name;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = ended ? -1 : in.read(buffer, offset, length);
        if (read < 0 && !ended) {
            ended = true;
            String second = nextFile();
            if (!second.isEmpty()) {
                String problem = "the archive holds more than one file: " + shown(name) + " and " + shown(second);
                throw new InputException(file, 0, problem, "unpack it, and give the one with the graph");
            }
            packed.transferTo(OutputStream.nullOutputStream()); // The layer around it has its checksum last.
        }
        return read;
    }

    /** Returns "" at the end. */
    private String nextFile() throws IOException {
        for (ArchiveEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
            if (entry instanceof ZipArchiveEntry zip
                    && zip.getGeneralPurposeBit().usesEncryption()) {
                throw new InputException(file, 0, "the zip archive is encrypted", "unpack it with its password first");
            }
            if (entry.getName().equals("mimetype")) {
                throw new InputException(file, 0, "this is an OpenDocument file", "save the sheet as .xlsx or as CSV");
            }
            boolean link = entry instanceof TarArchiveEntry tar && (tar.isSymbolicLink() || tar.isLink());
            if (!link && !entry.isDirectory() && !ASIDE.matcher(entry.getName()).matches()) {
                return entry.getName();
            }
            in.transferTo(OutputStream.nullOutputStream());
        }
        return "";
    }

    static String shown(String member) {
        return "'" + member.replaceAll("[\\p{Cc}\\p{Cf}]", "?") + "'";
    }
}

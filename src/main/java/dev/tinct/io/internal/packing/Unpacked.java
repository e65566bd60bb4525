package dev.tinct.io.internal.packing;

import dev.tinct.io.InputException;
import java.io.IOException;
import java.io.InputStream;

/**
 * The bytes of a file without its packing, which is known by its first bytes.
 *
 * @param member the name of the file in its archive, or "" if it was in none
 * @param sheet the name of the workbook's sheet that the bytes spell out, or "" if the file is no workbook
 */
public record Unpacked(InputStream bytes, String member, String sheet) {
    /** A compressed file in a compressed archive has three. */
    private static final int MOST_LAYERS = 4;

    private static final int TAR_MAGIC_AT = 257;
    static final int HEAD_BYTES = TAR_MAGIC_AT + "ustar".length();

    /** The name appears in messages. The sheet is the one that the user chose, or "". */
    public static Unpacked of(InputStream raw, String name, String sheet) throws IOException {
        UnpackingLimit limit = new UnpackingLimit(raw, name);
        InputStream stream = limit;
        String member = "";
        for (int layer = 0; layer <= MOST_LAYERS; layer++) {
            Peekable packed = new Peekable(stream);
            String kind = kind(packed.head(HEAD_BYTES), name);
            if (kind.isEmpty()) {
                return new Unpacked(packed, member, "");
            }
            try {
                if (kind.equals("workbook")) {
                    return Workbook.open(packed, limit, name, sheet);
                }
                InputStream content = Packings.open(kind, packed, name);
                member = content instanceof OnlyMember only ? only.start(limit, kind) : member;
                stream = limit.guard(kind, content);
            } catch (IOException | RuntimeException e) {
                throw limit.explain(kind, e);
            }
        }
        throw new InputException(
                name, 0, "the file is packed more than " + MOST_LAYERS + " times over", "unpack it first");
    }

    private static String kind(String head, String name) throws InputException {
        if (head.startsWith("\320\317\021\340")) {
            throw new InputException(
                    name, 0, "this is an .xls workbook, or one with a password", "save it as .xlsx without a password");
        } else if (head.startsWith("\037\213")) {
            return "gzip";
        } else if (head.startsWith("PK\003\004")) {
            return head.matches("(?s).{30}(\\[Content_Types]|(_rels|docProps|xl|customXml)/).*") ? "workbook" : "zip";
        } else if (head.startsWith("BZh") && head.startsWith("1A", 4)) {
            return "bzip2";
        } else if (head.startsWith("\3757zXZ")) {
            return "xz";
        } else if (head.startsWith("(\265/\375")) {
            return "zstd";
        } else if (head.startsWith("7z\274\257")) {
            return "7-Zip";
        }
        return head.startsWith("ustar", TAR_MAGIC_AT) && head.indexOf('\0') >= 0 ? "tar" : "";
    }
}

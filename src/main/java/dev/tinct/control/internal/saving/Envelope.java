package dev.tinct.control.internal.saving;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/** What surrounds a saved state: a line that names its kind and format, and a checksum at the end. */
public enum Envelope {
    PLAIN("tinct-checkpoint", "plain coloring", 3),
    VARIANT("tinct-variant-checkpoint", "a variant of coloring", 1),
    ENGINE("tinct-engine-checkpoint", "a problem on the engine", 1);

    private static final Pattern FIRST_LINE = Pattern.compile("([a-z-]+) ([1-9][0-9]{0,8})\n");
    private static final int LONGEST_FIRST_LINE = 48;

    private final String word;
    private final String subject;
    private final int newestFormat;

    public record Opened(int format, StateInput body) {}

    Envelope(String word, String subject, int newestFormat) {
        this.word = word;
        this.subject = subject;
        this.newestFormat = newestFormat;
    }

    /** Seals a body of the newest format. */
    byte[] seal(byte[] body) {
        return seal(body, newestFormat);
    }

    public byte[] seal(byte[] body, int format) {
        byte[] line = (word + " " + format + "\n").getBytes(US_ASCII);
        ByteBuffer file = ByteBuffer.allocate(line.length + body.length + Integer.BYTES);
        file.put(line).put(body);
        return file.putInt(checksum(file.array(), file.position())).array();
    }

    /**
     * Returns the format and the body.
     *
     * @throws IOException if the file is damaged
     * @throws FolderRefusal if it is of another kind, or of a newer format
     */
    public Opened open(byte[] file) throws IOException {
        Matcher line = FIRST_LINE.matcher(new String(file, 0, Math.min(file.length, LONGEST_FIRST_LINE), US_ASCII));
        Envelope found = Arrays.stream(values())
                .filter(kind -> line.lookingAt() && kind.word.equals(line.group(1)))
                .findFirst()
                .orElseThrow(() -> new IOException(StateFile.NAME + " does not start as a checkpoint does"));
        if (found != this) {
            throw FolderRefusal.otherProblem("namely " + found.subject);
        }
        int format = Integer.parseInt(line.group(2));
        if (format > newestFormat) {
            String problem = "the checkpoint has the newer format " + format + ", and this Tinct reads formats up to "
                    + newestFormat + "; upgrade Tinct, or choose another folder";
            throw new FolderRefusal(FolderRefusal.Kind.NEWER_FORMAT, problem, null);
        }
        int end = file.length - Integer.BYTES;
        if (end < line.end() || checksum(file, end) != ByteBuffer.wrap(file).getInt(end)) {
            throw new IOException(StateFile.NAME + " does not match its checksum");
        }
        return new Opened(format, new StateInput(file, line.end(), end - line.end()));
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }
}

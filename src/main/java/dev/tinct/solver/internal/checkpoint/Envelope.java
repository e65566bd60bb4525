package dev.tinct.solver.internal.checkpoint;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.tinct.solver.CheckpointException;
import dev.tinct.solver.CheckpointException.Reason;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/** What surrounds a saved state: a line that names the format, and a checksum at the end. */
final class Envelope {
    /** The first format that holds the unfinished work of lookahead and of the pricer. */
    static final int WITH_CASES_AND_PRICING = 3;

    private static final int FORMAT = 3;
    private static final Pattern FIRST_LINE = Pattern.compile("tinct-checkpoint ([1-9][0-9]{0,8})\n");
    private static final int LONGEST_FIRST_LINE = 32;

    record Opened(int format, DataInputStream body) {}

    private Envelope() {}

    static byte[] seal(byte[] body, int format) {
        byte[] line = ("tinct-checkpoint " + format + "\n").getBytes(US_ASCII);
        ByteBuffer file = ByteBuffer.allocate(line.length + body.length + Integer.BYTES);
        file.put(line).put(body);
        return file.putInt(checksum(file.array(), file.position())).array();
    }

    /**
     * Returns the format and the body.
     *
     * @throws IOException if the file is damaged
     */
    static Opened open(byte[] file, Path folder) throws IOException {
        Matcher line = FIRST_LINE.matcher(new String(file, 0, Math.min(file.length, LONGEST_FIRST_LINE), US_ASCII));
        if (!line.lookingAt()) {
            throw new IOException(CheckpointFolder.STATE + " does not start as a checkpoint does");
        }
        int format = Integer.parseInt(line.group(1));
        if (format > FORMAT) {
            String problem = "the checkpoint has the newer format " + format + ", and this Tinct reads formats up to "
                    + FORMAT + "; upgrade Tinct, or choose another folder";
            throw new CheckpointException(Reason.NEWER_FORMAT, folder, problem, null);
        }
        int end = file.length - Integer.BYTES;
        if (end < line.end() || checksum(file, end) != ByteBuffer.wrap(file).getInt(end)) {
            throw new IOException(CheckpointFolder.STATE + " does not match its checksum");
        }
        return new Opened(format, new DataInputStream(new ByteArrayInputStream(file, line.end(), end - line.end())));
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }
}

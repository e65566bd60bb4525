package dev.tinct.io.internal.text;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.packing.Unpacked;
import dev.tinct.io.internal.text.ReadSettings.Setting;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An open file: its bytes, unpacked and in an encoding that extends ASCII, and its errors and warnings. */
public final class Source implements Closeable {
    private final String name;
    private final FileName fileName;
    private final ReadSettings options;
    private final Set<String> warned = new HashSet<>();
    private final Set<Setting> used = EnumSet.noneOf(Setting.class);
    private final HeapWatch heap = new HeapWatch();
    private InputStream bytes;
    private @Nullable Sample sample;
    private @Nullable JsonValues json;
    private String sheet = "";

    private Source(InputStream bytes, String name, FileName fileName, ReadSettings options) {
        this.bytes = bytes;
        this.name = name;
        this.options = options;
        this.fileName = fileName;
    }

    /** Opens a file. A path that ends like {@code book.xlsx#Seats} names a sheet of a workbook. */
    public static Source open(Path file, ReadSettings options) throws IOException {
        String name = file.toString();
        Path real = FileName.withoutSheet(file);
        if (Files.isDirectory(real)) {
            throw new InputException(name, 0, "this is a folder", "name a file in it");
        }
        try {
            return open(Files.newInputStream(real), name, options);
        } catch (NoSuchFileException e) {
            throw new InputException(name, 0, "no such file", "check the path");
        } catch (AccessDeniedException e) {
            throw new InputException(name, 0, "permission denied", "make the file readable");
        } catch (FileSystemException e) {
            throw new InputException(name, 0, "cannot open the file (" + e.getReason() + ")", "check the path");
        }
    }

    public static Source open(InputStream stream, String name, ReadSettings options) throws IOException {
        try {
            Unpacked file = Unpacked.of(stream, name, FileName.sheet(name).orElse(options.get(Setting.SHEET)));
            String encoding = file.sheet().isEmpty() ? options.get(Setting.ENCODING) : "";
            if (encoding.isEmpty() && options.has(Setting.ENCODING)) {
                options.warnings().accept(name + ": --encoding has no effect on a workbook");
            }
            InputStream text = Encodings.toUtf8(file.bytes(), name, encoding, options.warnings());
            Source source = new Source(text, name, FileName.ofPacked(name, file.member()), options);
            source.sheet = file.sheet();
            return source;
        } catch (IOException e) {
            stream.close();
            throw e;
        } catch (OutOfMemoryError e) {
            stream.close();
            throw Limits.outOfMemory(name, 0);
        }
    }

    /** Returns the name of the workbook's sheet that is read, or "" if the file is no workbook. */
    public String sheet() {
        return sheet;
    }

    /** Notes that a setting had an effect. */
    public void use(Setting setting) {
        used.add(setting);
    }

    /** Tells whether a setting was given, and has had no effect. */
    public boolean isUnused(Setting setting) {
        return options.has(setting) && !used.contains(setting);
    }

    /** Returns the values of the file as JSON, for use in place of {@link Lines}. */
    public JsonValues json() throws IOException {
        if (json == null) {
            json = new JsonValues(this);
        }
        return json;
    }

    public String name() {
        return name;
    }

    public ReadSettings options() {
        return options;
    }

    public FileName fileName() {
        return fileName;
    }

    /** Looks at the first bytes without consuming them. The first call must come before any {@link #read}. */
    public Sample sample() throws IOException {
        if (sample == null) {
            byte[] buffer = new byte[Sample.SIZE];
            int length = 0;
            int read;
            do {
                read = bytes.read(buffer, length, buffer.length - length);
                length += Math.max(read, 0);
            } while (read >= 0
                    && length < buffer.length
                    && !options.streams()
                            .passes(new Sample(this, Arrays.copyOf(buffer, Math.min(length, Sample.GLANCE)), false)));
            byte[] head = Arrays.copyOf(buffer, length);
            boolean wholeFile = read < 0;
            if (wholeFile) {
                bytes.close();
            }
            InputStream again = new ByteArrayInputStream(head);
            bytes = wholeFile ? again : new SequenceInputStream(again, bytes);
            sample = new Sample(this, head, wholeFile);
        }
        return sample;
    }

    /** Returns what is left of the file, under other options. */
    public Source with(ReadSettings others) {
        return new Source(bytes, name, fileName, others);
    }

    /** Returns a source of the same name and options with just these bytes, whose warnings go nowhere. */
    Source silent(byte[] content) {
        Source copy =
                new Source(new ByteArrayInputStream(content), name, fileName, options.withWarnings(warning -> {}));
        copy.sheet = sheet;
        return copy;
    }

    int read(byte[] buffer, int offset, int length) throws IOException {
        int read = bytes.read(buffer, offset, length);
        heap.count(read);
        return read;
    }

    /** Returns the text of the whole file, for use in place of {@link Lines}. */
    public Reader reader() {
        return new SourceReader(this);
    }

    /** Decodes UTF-8, or else, with a warning, the commonest legacy code page. Accents are composed. */
    String decode(byte[] buffer, int from, int to) {
        String text = new String(buffer, from, to - from, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text.length() == to - from ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(buffer, from, to - from))
                    .toString();
        } catch (CharacterCodingException e) {
            warn("the text is not UTF-8 and was read as windows-1252; if it is another code page, give --encoding");
            return Encodings.legacy(buffer, from, to);
        }
    }

    /** Warns once, however often the same is said. */
    public void warn(String message) {
        warnOnce(message, message);
    }

    /** Gives only the first warning of a kind, so that a file of many graphs is not buried in them. */
    public void warnOnce(String kind, String message) {
        if (warned.add(kind)) {
            options.warnings().accept(name + ": " + message);
        }
    }

    /** Returns the error for a fault that is in no one line. */
    public InputException error(String problem, String remedy) {
        return error(0, problem, remedy);
    }

    public InputException error(long line, String problem, String remedy) {
        return new InputException(name, line, problem, remedy);
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}

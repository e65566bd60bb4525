package dev.tinct.io.internal.text;

import dev.tinct.io.InputException;
import dev.tinct.io.internal.packing.Peekable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Turns UTF-16, UTF-32 and named encodings into UTF-8, so that parsers can work on bytes. */
final class Encodings {
    private static final int MARK_BYTES = 4;
    private static final int DECLARATION_BYTES = 100;

    private Encodings() {}

    /** Drops a byte-order mark. The mark overrides the given encoding; with neither, the bytes pass unchanged. */
    static InputStream toUtf8(InputStream raw, String name, String encoding, Consumer<String> warnings)
            throws IOException {
        Peekable stream = new Peekable(raw);
        String start = stream.head(MARK_BYTES);
        Charset given = encoding.isEmpty() ? null : Charset.forName(encoding);
        boolean utf8 = start.startsWith("\357\273\277");
        stream.skipNBytes(utf8 ? 3 : 0);
        Charset charset = utf8
                ? StandardCharsets.UTF_8
                : wide(start, given == null && start.equals("<?xm") ? declared(stream) : given);
        if (charset != null && given != null && !given.name().startsWith(charset.name())) {
            warnings.accept(name + ": --encoding has no effect, as the file is marked as " + charset);
        }
        return charset == null || utf8 ? stream : transcoded(stream, charset, name);
    }

    /** Decodes windows-1252. Its five unassigned bytes keep their values, so that distinct names stay distinct. */
    static String legacy(byte[] bytes, int from, int to) {
        char[] text = new String(bytes, from, to - from, Charset.forName("windows-1252")).toCharArray();
        for (int i = 0; i < text.length; i++) {
            if (text[i] == '\uFFFD') {
                text[i] = (char) (bytes[from + i] & 0xFF);
            }
        }
        return new String(text);
    }

    /** Returns the legacy encoding that an XML declaration names, if any. */
    private static @Nullable Charset declared(Peekable stream) throws IOException {
        Matcher name = Pattern.compile("(?i)^[^>]*encoding=[\"'](?!utf)([a-z][\\w.-]*)")
                .matcher(stream.head(DECLARATION_BYTES));
        return name.find() && Charset.isSupported(name.group(1)) ? Charset.forName(name.group(1)) : null;
    }

    private static @Nullable Charset wide(String start, @Nullable Charset given) {
        if (start.equals("\377\376\0\0") || start.equals("\0\0\376\377")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
            return StandardCharsets.UTF_16;
        }
        if (given != null || start.length() < MARK_BYTES) {
            return given;
        }
        if (start.charAt(0) != 0 && start.charAt(1) == 0 && start.charAt(3) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return start.charAt(0) == 0 && start.charAt(1) != 0 && start.charAt(2) == 0 ? StandardCharsets.UTF_16BE : null;
    }

    private static InputStream transcoded(InputStream stream, Charset charset, String name) throws IOException {
        InputStream utf8 = ReaderInputStream.builder()
                .setReader(new InputStreamReader(stream, charset.newDecoder()))
                .setCharset(StandardCharsets.UTF_8)
                .get();
        return new ProxyInputStream(utf8) {
            @Override
            protected void handleIOException(IOException e) throws IOException {
                String remedy = "save it as UTF-8, or give the right --encoding";
                throw e instanceof CharacterCodingException
                        ? new InputException(name, 0, "the file is not valid " + charset, remedy)
                        : e;
            }
        };
    }
}

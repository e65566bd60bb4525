package dev.tinct.io.internal.parse;

import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;
import java.util.List;

/** A graph file format: how to know it, and how to read it. A format holds no state. */
public abstract class Format {
    /** How well the start of a file fits a format, from worst to best. */
    public enum Fit {
        NO,
        /** It might be read so, if nothing fits better. */
        POSSIBLE,
        /** Its shape is right. Between two such formats the extension decides, or else the user. */
        PLAUSIBLE,
        /** It bears the format's own mark. */
        CERTAIN
    }

    /** The name that {@code --format} takes. */
    public final String name;

    /** The usual extensions, in lower case and without the dot. */
    public final List<String> extensions;

    protected Format(String name, String... extensions) {
        this.name = name;
        this.extensions = List.of(extensions);
    }

    public abstract Fit fit(Sample sample) throws IOException;

    /** Reads one graph into the draft. */
    public abstract void read(Lines lines, GraphDraft draft) throws IOException;

    /** Tells whether these first bytes, however few, can only start this format, whose files may hold many graphs. */
    public boolean startsStream(Sample sample) throws IOException {
        return false;
    }

    /** Tells whether a further graph follows the one just read. */
    public boolean hasAnother(Lines lines) throws IOException {
        return false;
    }
}

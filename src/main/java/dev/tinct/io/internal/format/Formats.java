package dev.tinct.io.internal.format;

import dev.tinct.io.internal.format.json.JsonFormat;
import dev.tinct.io.internal.format.lists.ListgFormat;
import dev.tinct.io.internal.format.markup.DotFormat;
import dev.tinct.io.internal.format.markup.GexfFormat;
import dev.tinct.io.internal.format.markup.GmlFormat;
import dev.tinct.io.internal.format.markup.GraphMlFormat;
import dev.tinct.io.internal.format.numbered.BinaryDimacsFormat;
import dev.tinct.io.internal.format.numbered.DimacsFormat;
import dev.tinct.io.internal.format.numbered.Graph6Format;
import dev.tinct.io.internal.format.numbered.KonectFormat;
import dev.tinct.io.internal.format.numbered.MatrixMarketFormat;
import dev.tinct.io.internal.format.sections.GdfFormat;
import dev.tinct.io.internal.format.sections.PajekFormat;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.Format.Fit;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Source;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The known formats, and the choice among them. */
public final class Formats {
    /** The formats that bear a mark of their own. */
    private static final List<Format> MARKED = List.of(
            new BinaryDimacsFormat(),
            new DimacsFormat(),
            new MatrixMarketFormat(),
            new Graph6Format(),
            new GexfFormat(),
            new GraphMlFormat(),
            new DotFormat(),
            new GmlFormat(),
            new JsonFormat(),
            new PajekFormat(),
            new GdfFormat(),
            new ListgFormat(),
            new KonectFormat());

    private Formats() {}

    /** In the order in which they are tried: the first that is certain wins. */
    public static List<Format> all() {
        return Stream.concat(MARKED.stream(), UnmarkedFormats.ALL.stream()).toList();
    }

    /** A format also goes by its extensions. */
    public static Format named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        for (Format format : all()) {
            if (format.name.equals(lower) || format.extensions.contains(lower)) {
                return format;
            }
        }
        throw new IllegalArgumentException(
                "unknown format '" + name + "'; the formats are " + UnmarkedFormats.names(all(), ", "));
    }

    public static boolean startsStream(Sample sample) throws IOException {
        for (Format format : MARKED) {
            if (format.startsStream(sample)) {
                return true;
            }
        }
        return false;
    }

    /** Chooses by content; the extension only breaks ties, and picks the parser that explains a broken file. */
    public static Format detect(Source source) throws IOException {
        Sample sample = source.sample();
        if (!sample.lines().nextFilled() && sample.isWholeFile()) {
            throw source.error("the file is empty", "give a file that holds a graph");
        }
        for (Format format : MARKED) {
            if (format.fit(sample) == Fit.CERTAIN) {
                return format;
            }
        }
        return source.options().columns().isEmpty() ? UnmarkedFormats.detect(source, all()) : UnmarkedFormats.EDGES;
    }
}

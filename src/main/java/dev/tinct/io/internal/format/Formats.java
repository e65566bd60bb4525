package dev.tinct.io.internal.format;

import dev.tinct.io.internal.format.json.JsonFormat;
import dev.tinct.io.internal.format.lists.AdjacencyListFormat;
import dev.tinct.io.internal.format.lists.GalFormat;
import dev.tinct.io.internal.format.lists.GroupsFormat;
import dev.tinct.io.internal.format.lists.GwtFormat;
import dev.tinct.io.internal.format.lists.LglFormat;
import dev.tinct.io.internal.format.lists.ListgFormat;
import dev.tinct.io.internal.format.markup.DotFormat;
import dev.tinct.io.internal.format.markup.GexfFormat;
import dev.tinct.io.internal.format.markup.GmlFormat;
import dev.tinct.io.internal.format.markup.GraphMlFormat;
import dev.tinct.io.internal.format.matrix.MatrixFormat;
import dev.tinct.io.internal.format.numbered.BinaryDimacsFormat;
import dev.tinct.io.internal.format.numbered.DimacsFormat;
import dev.tinct.io.internal.format.numbered.Graph6Format;
import dev.tinct.io.internal.format.numbered.KonectFormat;
import dev.tinct.io.internal.format.numbered.MatrixMarketFormat;
import dev.tinct.io.internal.format.numbered.MetisFormat;
import dev.tinct.io.internal.format.sections.GdfFormat;
import dev.tinct.io.internal.format.sections.PajekFormat;
import dev.tinct.io.internal.format.sections.TgfFormat;
import dev.tinct.io.internal.format.table.EdgeListFormat;
import dev.tinct.io.internal.format.table.Heading.Header;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.Format.Fit;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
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

    private static final Format EDGES = new EdgeListFormat("edges", Header.DETECT);

    /** The formats that are rows of words, which only their shape tells apart. */
    private static final List<Format> UNMARKED = List.of(
            new TgfFormat(),
            new GalFormat(),
            new GwtFormat(),
            new LglFormat(),
            new MatrixFormat(),
            new AdjacencyListFormat(),
            new MetisFormat(),
            EDGES,
            new EdgeListFormat("edges-plain", Header.NONE),
            new EdgeListFormat("edges-header", Header.LABELS),
            new EdgeListFormat("edges-counted", Header.COUNTS),
            new GroupsFormat());

    private Formats() {}

    /** In the order in which they are tried: the first that is certain wins. */
    public static List<Format> all() {
        return Stream.concat(MARKED.stream(), UNMARKED.stream()).toList();
    }

    /** A format also goes by its extensions. */
    public static Format named(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        for (Format format : all()) {
            if (format.name.equals(lower) || format.extensions.contains(lower)) {
                return format;
            }
        }
        throw new IllegalArgumentException("unknown format '" + name + "'; the formats are " + names(all(), ", "));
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
        return source.options().columns().isEmpty() ? byShape(source) : EDGES;
    }

    /**
     * Chooses among the unmarked formats. If none fits, the extension may pick one of all formats, to explain the
     * fault.
     */
    private static Format byShape(Source source) throws IOException {
        Sample sample = source.sample();
        Fit best = Fit.NO;
        List<Format> candidates = new ArrayList<>();
        for (Format format : UNMARKED) {
            Fit fit = format.fit(sample);
            if (fit == Fit.CERTAIN) {
                return format;
            }
            if (fit.compareTo(best) > 0) {
                best = fit;
                candidates.clear();
            }
            if (fit == best) {
                candidates.add(format);
            }
        }
        ForeignLayouts.refuse(source);
        for (Format format : best == Fit.PLAUSIBLE ? candidates : all()) {
            if (format.extensions.contains(source.fileName().extension())) {
                return format;
            }
        }
        if (best == Fit.NO) {
            throw source.error("this is not a graph in a known format", "the formats are " + names(all(), ", "));
        }
        if (candidates.size() > 1) {
            throw source.error(
                    "the file can be read as " + names(candidates, " or as "),
                    "choose with --format " + names(candidates, " or --format "));
        }
        return candidates.get(0);
    }

    private static String names(List<Format> formats, String separator) {
        return formats.stream().map(format -> format.name).collect(Collectors.joining(separator));
    }
}

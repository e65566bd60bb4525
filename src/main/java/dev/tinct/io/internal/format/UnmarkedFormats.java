package dev.tinct.io.internal.format;

import dev.tinct.io.internal.format.lists.AdjacencyListFormat;
import dev.tinct.io.internal.format.lists.GalFormat;
import dev.tinct.io.internal.format.lists.GroupsFormat;
import dev.tinct.io.internal.format.lists.GwtFormat;
import dev.tinct.io.internal.format.lists.LglFormat;
import dev.tinct.io.internal.format.matrix.MatrixFormat;
import dev.tinct.io.internal.format.numbered.MetisFormat;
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

/** The formats that are rows of words, which only their shape tells apart. A file with a mark loads none of them. */
final class UnmarkedFormats {
    static final Format EDGES = new EdgeListFormat("edges", Header.DETECT);

    static final List<Format> ALL = List.of(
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

    private UnmarkedFormats() {}

    /** Chooses among these. If none fits, the extension may pick one of all formats, to explain the fault. */
    static Format detect(Source source, List<Format> all) throws IOException {
        Sample sample = source.sample();
        Fit best = Fit.NO;
        List<Format> candidates = new ArrayList<>();
        for (Format format : ALL) {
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
        for (Format format : best == Fit.PLAUSIBLE ? candidates : all) {
            if (format.extensions.contains(source.fileName().extension())) {
                return format;
            }
        }
        if (best == Fit.NO) {
            throw source.error("this is not a graph in a known format", "the formats are " + names(all, ", "));
        }
        if (candidates.size() > 1) {
            throw source.error(
                    "the file can be read as " + names(candidates, " or as "),
                    "choose with --format " + names(candidates, " or --format "));
        }
        return candidates.get(0);
    }

    static String names(List<Format> formats, String separator) {
        return String.join(
                separator, formats.stream().map(format -> format.name).toList());
    }
}

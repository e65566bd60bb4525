package dev.tinct.io.internal.format.lists;

import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.NamedVertices;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Numbers;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;

/** GeoDa's weights by distance: the header of a GAL file, then two regions and a distance on each line. */
public final class GwtFormat extends Format {
    public GwtFormat() {
        super("gwt", "gwt", "kwt");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        Lines lines = sample.lines();
        if (GalFormat.regionCount(lines) < 0) {
            return Fit.NO;
        }
        boolean marked = lines.hasWord() || extensions.contains(sample.extension());
        return marked && lines.nextData() && lines.countWords() == 3 ? Fit.CERTAIN : Fit.NO;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        long count = GalFormat.regionCount(lines);
        if (count < 0) {
            throw lines.error("expected the header '0 N LAYER KEY'", "add it, or give --format edges");
        }
        draft.mirrored();
        NamedVertices regions = draft.vertices().named();
        while (lines.nextData()) {
            String first = lines.word();
            String second = lines.word();
            String weight = lines.word();
            if (!Numbers.isDecimal(weight) || lines.hasWord()) {
                throw lines.error("expected two regions and a distance", "correct the line, or check --format");
            }
            draft.pair(first, second, weight);
        }
        if (regions.vertexCount() > count) {
            throw lines.fileError("the file names more than the header's " + count + " regions", "correct the header");
        }
        regions.complete(count);
    }
}

package dev.tinct.io.internal.format.table;

import dev.tinct.io.internal.format.table.Heading.Header;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.parse.GraphDraft.Extra;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Table.Row;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** An edge list: two vertices a row, or one for a vertex without edges. */
public final class EdgeListFormat extends Format {
    /** The first comments of KONECT and SNAP, whose edges are in the first two columns. */
    private static final Pattern DECLARATION = Pattern.compile("(?i)(% ?a?sym |# (un)?directed graph).*");

    private final Header header;

    public EdgeListFormat(String name, Header header) {
        super(name, header == Header.DETECT ? new String[] {"edgelist", "el", "edges"} : new String[0]);
        this.header = header;
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        if (header != Header.DETECT || sample.isBinary()) {
            return Fit.NO;
        }
        if (declaresEdges(sample)) {
            return Fit.CERTAIN;
        }
        List<Row> rows = sample.rows();
        Heading heading = Heading.of(sample, header);
        List<Row> body = rows.subList(heading.skippedRows(), rows.size());
        if (!heading.labels().isEmpty()) {
            return Fit.PLAUSIBLE;
        }
        if (body.stream().allMatch(row -> row.size() < 2)) {
            return sample.hasBadQuote() ? Fit.POSSIBLE : Fit.NO;
        }
        int width = body.get(body.size() - 1).size();
        boolean regular = body.stream().skip(1).allMatch(row -> row.size() == width);
        return regular && (width == 2 || width == 3) ? Fit.PLAUSIBLE : Fit.POSSIBLE;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        if (lines.sample().firstLine().matches("(?i)(% ?asym |# directed graph).*")) {
            draft.ignore(Extra.DIRECTIONS);
        }
        new EdgeListParser(lines, draft, header).read();
    }

    static boolean declaresEdges(Sample sample) throws IOException {
        return DECLARATION.matcher(sample.firstLine()).matches();
    }
}

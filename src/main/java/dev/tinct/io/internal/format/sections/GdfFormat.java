package dev.tinct.io.internal.format.sections;

import dev.tinct.io.internal.parse.DeclaredVertices;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.Cells;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.ListCells;
import dev.tinct.io.internal.text.Sample;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The GDF of GUESS and Gephi: a table of nodes below {@code nodedef>}, and one of edges below {@code edgedef>}. */
public final class GdfFormat extends Format {
    public GdfFormat() {
        super("gdf", "gdf");
    }

    @Override
    public Fit fit(Sample sample) throws IOException {
        return sample.firstLine().toLowerCase(Locale.ROOT).startsWith("nodedef>") ? Fit.CERTAIN : Fit.NO;
    }

    @Override
    public void read(Lines lines, GraphDraft draft) throws IOException {
        DeclaredVertices vertices = new DeclaredVertices(lines, draft);
        List<String> nodeLabels = null;
        List<String> edgeLabels = null;
        while (lines.nextFilled()) {
            String start = lines.word().toLowerCase(Locale.ROOT);
            if (start.startsWith("nodedef>") && nodeLabels == null) {
                nodeLabels = labels(lines.text());
            } else if (nodeLabels == null) {
                throw lines.error("the line 'nodedef>' is missing", "add it, or check --format");
            } else if (start.startsWith("edgedef>")) {
                edgeLabels = labels(lines.text());
            } else if (edgeLabels == null) {
                List<String> cells = new Cells(lines, lines.text(), ',').split();
                int v = vertices.declareOnce(cell(cells, 0), lines.number());
                Function<String, @Nullable String> attributes = byLabel(nodeLabels, cells);
                vertices.label(v, attributes.apply("label"));
                vertices.describe(v, key -> vertices.weightKey.equals(key) ? null : attributes.apply(key));
            } else {
                List<String> cells = new Cells(lines, lines.text(), ',').split();
                vertices.edge(
                        cell(cells, 0),
                        cell(cells, 1),
                        byLabel(edgeLabels, cells).apply("weight"));
            }
        }
        if (edgeLabels == null) {
            throw lines.cutShort("before the line 'edgedef>'");
        }
        vertices.finish();
    }

    /** Each label is followed by its type. */
    private static List<String> labels(String line) {
        return ListCells.split(line.substring(line.indexOf('>') + 1).toLowerCase(Locale.ROOT), ',').stream()
                .map(label -> label.replaceFirst("\\s.*", ""))
                .toList();
    }

    private static String cell(List<String> cells, int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    private static Function<String, @Nullable String> byLabel(List<String> labels, List<String> cells) {
        return label -> labels.contains(label) ? cell(cells, labels.indexOf(label)) : null;
    }
}

package dev.tinct.io.internal.coloring;

import dev.tinct.graph.Coloring;
import dev.tinct.graph.Graph;
import dev.tinct.io.internal.format.markup.DotFormat;
import dev.tinct.io.internal.format.markup.GraphMlFormat;
import dev.tinct.io.internal.parse.FileGraph;
import dev.tinct.io.internal.parse.Format;
import dev.tinct.io.internal.parse.GraphDraft;
import dev.tinct.io.internal.text.Cells;
import dev.tinct.io.internal.text.Limits;
import dev.tinct.io.internal.text.Lines;
import dev.tinct.io.internal.text.ListCells;
import dev.tinct.io.internal.text.ReadSettings;
import dev.tinct.io.internal.text.ReadSettings.Setting;
import dev.tinct.io.internal.text.Sample;
import dev.tinct.io.internal.text.Source;
import dev.tinct.io.internal.text.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Detects the form of a file that gives values to vertices, and reads the forms other than tables and JSON. */
public final class ValueFiles {
    /** The start of a line of what {@code solve} prints. */
    private static final Pattern CLASS =
            Pattern.compile("(?i)[\\s\\h]*+(?:colou?rs?|clique)[\\s\\h](\\d++(?:-\\d++)?)[\\s\\h]?:");

    private ValueFiles() {}

    public static VertexValues read(Source source, Graph graph, VertexValues.Kind kind) throws IOException {
        Sample sample = source.sample();
        Lines lines = new Lines(source);
        try {
            VertexValues values = new VertexValues(source, graph, kind);
            if (ColoringJson.fits(sample)) {
                ColoringJson.read(values);
            } else if (new GraphMlFormat().fit(sample) == Format.Fit.CERTAIN) {
                readDrawing(new GraphMlFormat(), "color", values);
            } else if (new DotFormat().fit(sample) == Format.Fit.CERTAIN) {
                readDrawing(new DotFormat(), "colorclass", values);
            } else if (kind != VertexValues.Kind.WEIGHT
                    && sample.hasLine(line -> CLASS.matcher(line.text()).lookingAt())) {
                readClasses(lines, values);
            } else if (isDimacs(sample, values)) {
                readDimacs(lines, values);
            } else {
                ColoringTable.read(lines, values);
            }
            if (source.isUnused(Setting.FIRST_COLUMN)) {
                source.warn("--coloring-columns has no effect, as the file is no table");
            }
            return values;
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory(lines);
        }
    }

    /** Gives each vertex the color of the first set that holds it. */
    public static Coloring coloringOf(List<int[]> sets, Source source, Graph graph) throws IOException {
        VertexValues values = new VertexValues(source, graph, VertexValues.Kind.COLOR);
        BitSet covered = new BitSet();
        for (int color = 0; color < sets.size(); color++) {
            for (int v :
                    Arrays.stream(sets.get(color)).filter(v -> !covered.get(v)).toArray()) {
                values.assign(v, graph.name(v), Integer.toString(color), 0);
                covered.set(v);
            }
        }
        return values.coloring();
    }

    /** Reads a graph in which an attribute of the nodes holds the values. In an edge coloring, the edges have it. */
    private static void readDrawing(Format format, String colorAttribute, VertexValues values) throws IOException {
        boolean colors = values.kind != VertexValues.Kind.WEIGHT;
        Lines lines = new Lines(values.source.with(new ReadSettings(
                Map.of(Setting.VERTEX_WEIGHTS, "", Setting.WEIGHT_ATTRIBUTE, colors ? colorAttribute : "weight"),
                warning -> {},
                sample -> false)));
        record Colored(int u, int v, String color) {}
        List<Colored> edges = new ArrayList<>();
        GraphDraft draft = new GraphDraft(lines) {
            @Override
            public void edge(int u, int v, @Nullable String color) {
                if (color != null) {
                    edges.add(new Colored(u, v, color));
                }
            }
        };
        format.read(lines, draft);
        FileGraph drawing = draft.finish();
        Graph graph = drawing.graph();
        for (int v = 0; v < graph.vertexCount(); v++) {
            if (drawing.weights().has(v)) {
                values.assign(graph.name(v), drawing.weights().get(v).toString(), 0);
            }
        }
        for (Colored edge : drawing.weights().isEmpty() ? edges : List.<Colored>of()) {
            IntFunction<String> name = v -> graph.name(draft.vertices().position(v));
            values.assign(values.nextEdge(name.apply(edge.u), name.apply(edge.v)), edge.color, 0);
        }
    }

    /** Other lines, such as the log and the verdict, are passed over. */
    private static void readClasses(Lines lines, VertexValues values) throws IOException {
        while (lines.nextFilled()) {
            String text = lines.text();
            Matcher start = CLASS.matcher(text);
            if (start.lookingAt()) {
                String members = text.substring(start.end());
                boolean commas = members.contains(",") && !members.contains("\"");
                for (String name :
                        commas ? ListCells.split(members, ',') : new Cells(lines, members, Table.SPACES).split()) {
                    values.assign(name, start.group(1), lines.number());
                }
            }
        }
    }

    /** Tells whether the values are on DIMACS lines that start with a letter, such as {@code l VERTEX COLOR}. */
    private static boolean isDimacs(Sample sample, VertexValues values) throws IOException {
        if (values.kind != VertexValues.Kind.COLOR) {
            return sample.hasLine(line -> line.text().matches("\\s*p\\s+[a-zA-Z]+\\s+\\d+\\s+\\d+\\s*"))
                    || (!values.isVertex(String.valueOf(values.kind.letter))
                            && sample.hasLine(
                                    line -> line.text().matches("\\s*" + values.kind.letter + "\\s+\\S+\\s+\\d.*")));
        }
        Lines lines = sample.lines();
        while (lines.nextData()) {
            if (!isRemark(lines)) {
                return lines.text().matches("(?i)\\s*+l\\s++\\S++\\s++\\S++\\s*+");
            }
        }
        return false;
    }

    private static void readDimacs(Lines lines, VertexValues values) throws IOException {
        FreeRows rows = new FreeRows(values);
        while (lines.nextData()) {
            if (lines.take(values.kind.letter)) {
                rows.read(lines.text().strip().substring(1).strip(), lines.number());
            } else if (values.kind == VertexValues.Kind.COLOR && !isRemark(lines)) {
                throw lines.error("expected 'l VERTEX COLOR'", "correct or remove the line");
            }
        }
    }

    /** Comments, and the lines that state the solution's value or a bound. */
    private static boolean isRemark(Lines lines) {
        return lines.take('c') || lines.take('s') || lines.take('b');
    }
}

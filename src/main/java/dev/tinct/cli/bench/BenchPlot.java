package dev.tinct.cli.bench;

import dev.tinct.cli.console.Words;
import dev.tinct.io.internal.output.Escapes;
import java.util.List;
import org.apache.commons.text.WordUtils;

/**
 * Draws the number of graphs proved against the time allowed for each, on a logarithmic time axis, as SVG. Curves
 * differ in their dashes as well as their colors, so that they can be told apart in black and white.
 */
final class BenchPlot {
    private static final int WIDTH = 760;
    private static final int LEFT = 64;
    private static final int RIGHT = WIDTH - 32;
    private static final int AXES_HEIGHT = 340;
    private static final int LINE_HEIGHT = 20;
    private static final int MOST_LETTERS = 95;
    private static final int MOST_COUNT_TICKS = 8;
    private static final double SHORTEST = 0.001;

    /** Okabe and Ito's colors, which the color-blind can tell apart. Their number is coprime to that of the dashes. */
    private static final List<String> COLORS =
            List.of("#0072b2", "#d55e00", "#009e73", "#000000", "#cc79a7", "#e69f00", "#56b4e9");

    private static final List<String> DASHES = List.of("none", "9 4", "2 3", "12 3 2 3", "5 5");

    /** The runs of one setting. With several seeds, the curve is their mean. */
    record Curve(String label, List<BenchResult> runs) {
        long seeds() {
            return Math.max(1, runs.stream().map(BenchResult::seed).distinct().count());
        }
    }

    private final List<Curve> curves;
    private final int graphs;
    private final double longest;
    private final int firstDecade;
    private final double lastDecade;
    private final StringBuilder svg = new StringBuilder();
    private int top;
    private int bottom;

    BenchPlot(List<Curve> curves) {
        this.curves = curves;
        List<BenchResult> runs =
                curves.stream().flatMap(curve -> curve.runs.stream()).toList();
        graphs = (int) runs.stream()
                .map(run -> run.instance() + run.fingerprint())
                .distinct()
                .count();
        longest = runs.stream().mapToDouble(BenchResult::seconds).max().orElse(0);
        double shortest = runs.stream().mapToDouble(BenchResult::seconds).min().orElse(0);
        firstDecade = (int) Math.floor(Math.log10(Math.max(SHORTEST, shortest)));
        lastDecade = Math.max(firstDecade + 1, Math.log10(1.1 * longest));
    }

    /** Returns the picture under these lines of text. */
    String svg(List<String> heading) {
        List<String> lines = heading.stream()
                .flatMap(line -> WordUtils.wrap(line, MOST_LETTERS).lines())
                .toList();
        top = 20 + LINE_HEIGHT * lines.size();
        bottom = top + AXES_HEIGHT;
        int legend = curves.size() > 1 ? curves.size() : 0;
        svg.setLength(0);
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'",
                WIDTH, bottom + 56 + LINE_HEIGHT * legend);
        add("  font-family='sans-serif' font-size='13' fill='#222'>");
        add("<rect width='100%%' height='100%%' fill='white'/>");
        for (int i = 0; i < lines.size(); i++) {
            text(LEFT, 24 + LINE_HEIGHT * i, "start", lines.get(i));
        }
        timeAxis();
        countAxis();
        for (int i = 0; i < curves.size(); i++) {
            curve(curves.get(i), i);
        }
        for (int i = 0; i < legend; i++) {
            int y = bottom + 60 + LINE_HEIGHT * i;
            add("<path %s d='M%d %d h44'/>", stroke(i), LEFT, y);
            text(LEFT + 54, y + 4, "start", curves.get(i).label);
        }
        return svg.append("</svg>\n").toString();
    }

    private void timeAxis() {
        for (int decade = firstDecade; decade <= lastDecade; decade++) {
            double seconds = Math.pow(10, decade);
            gridLine(x(seconds), top, x(seconds), bottom);
            text(x(seconds), bottom + 18, "middle", Words.format("%." + Math.max(0, -decade) + "f", seconds));
        }
        text((LEFT + RIGHT) / 2.0, bottom + 42, "middle", "seconds for each graph");
    }

    private void countAxis() {
        int step = 1;
        for (int i = 0; graphs / step > MOST_COUNT_TICKS; i++) {
            step = i % 3 == 1 ? step / 2 * 5 : step * 2; // 1, 2, 5, 10, 20, 50, ...
        }
        for (int count = 0; count <= graphs; count += step) {
            gridLine(LEFT, y(count), RIGHT, y(count));
            text(LEFT - 8, y(count) + 4, "end", Integer.toString(count));
        }
        add(
                "<text transform='translate(20 %d) rotate(-90)' text-anchor='middle'>graphs proved%s</text>",
                (top + bottom) / 2, curves.stream().anyMatch(curve -> curve.seeds() > 1) ? ", mean over seeds" : "");
    }

    private static String stroke(int index) {
        return Words.format(
                "fill='none' stroke='%s' stroke-width='2.5' stroke-dasharray='%s'",
                COLORS.get(index % COLORS.size()), DASHES.get(index % DASHES.size()));
    }

    private void curve(Curve curve, int index) {
        double[] proofTimes = curve.runs.stream()
                .filter(BenchResult::isProved)
                .mapToDouble(BenchResult::seconds)
                .sorted()
                .toArray();
        double step = 1.0 / (double) curve.seeds();
        add("<path %s d='M%d %d", stroke(index), LEFT, bottom);
        for (int i = 0; i < proofTimes.length; i++) {
            add("  H%.1f V%.1f", x(proofTimes[i]), y((i + 1) * step));
        }
        add("  H%.1f'/>", x(longest));
    }

    private double x(double seconds) {
        double decades = Math.max(firstDecade, Math.log10(seconds)) - firstDecade;
        return LEFT + (RIGHT - LEFT) * decades / (lastDecade - firstDecade);
    }

    private double y(double count) {
        return bottom - (bottom - top) * count / Math.max(1, graphs);
    }

    private void gridLine(double x1, double y1, double x2, double y2) {
        add("<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f' stroke='#ddd'/>", x1, y1, x2, y2);
    }

    private void text(double x, double y, String anchor, String words) {
        add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, Escapes.markup(words));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String pattern, Object... values) {
        svg.append(Words.format(pattern, values)).append('\n');
    }
}

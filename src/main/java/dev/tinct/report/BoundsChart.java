package dev.tinct.report;

import dev.tinct.solver.Progress;
import dev.tinct.solver.Progress.Event;
import dev.tinct.solver.Statistics;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;

/** Both bounds as steps over time. The time axis is logarithmic, since most improvements come early. */
final class BoundsChart {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 220;
    private static final int MOST_GRID_LINES = 8;

    /** Earlier events are drawn at this many seconds. */
    private static final double EARLIEST = 1e-4;

    private static final long NO_SOLUTION = Long.MAX_VALUE;

    private final Html html;
    private final List<Progress> history;
    private final double end;
    private final int firstDecade;
    private final double decades;
    private final long step;
    private final long bottom;
    private final long top;

    private BoundsChart(Statistics statistics, List<Progress> history, Html html) {
        this.html = html;
        this.history = history;
        end = Html.seconds(statistics.elapsed());
        firstDecade = (int) Math.floor(log(Html.seconds(history.get(0).elapsed())));
        decades = Math.max(log(end) - firstDecade, 1);
        long least = history.get(0).lowerCost();
        long most = history.stream()
                .flatMapToLong(line -> LongStream.of(line.lowerCost(), line.upperCost()))
                .filter(bound -> bound != NO_SOLUTION)
                .max()
                .orElse(least);
        step = gridStep(most - least + 2);
        bottom = Math.max(least - 1, 0) / step * step;
        top = (most / step + 1) * step;
    }

    static void draw(Statistics statistics, Html html) {
        List<Progress> history = statistics.history();
        if (history.isEmpty()) {
            html.add("<p class='note'>Neither bound changed during the solve.</p>");
            return;
        }
        BoundsChart chart = new BoundsChart(statistics, history, html);
        int margin = Math.max(55, 10 * Long.toString(chart.top).length() + 15);
        html.add("<p class='note'><b class='upper'>Solid: the best coloring.</b>")
                .add("<b class='lower'>Dashed: the proved lower bound.</b> Time is on a logarithmic scale.</p>")
                .add("<svg class='chart' role='img' aria-label='Both bounds over time'")
                .add("viewBox='%d -15 %d %d'>", -margin, WIDTH + margin + 45, HEIGHT + 45);
        chart.grid();
        chart.steps("upper", Event.UPPER_BOUND, Progress::upperCost);
        chart.steps("lower", Event.LOWER_BOUND, Progress::lowerCost);
        html.add("</svg>");
    }

    private void grid() {
        for (long colors = bottom; colors <= top; colors += step) {
            html.add("<line x1='0' x2='%d' y1='%.1f' y2='%<.1f'/>", WIDTH, y(colors))
                    .add("<text x='-10' y='%.1f' text-anchor='end'>%,d</text>", y(colors) + 4, colors);
        }
        for (int decade = firstDecade; decade <= firstDecade + decades; decade++) {
            BigDecimal seconds = BigDecimal.ONE.scaleByPowerOfTen(decade);
            double x = x(seconds.doubleValue());
            html.add("<line x1='%.1f' x2='%<.1f' y1='0' y2='%d'/>", x, HEIGHT)
                    .add(
                            "<text x='%.1f' y='%d' text-anchor='middle'>%s s</text>",
                            x, HEIGHT + 20, seconds.toPlainString());
        }
    }

    private void steps(String name, Event event, ToLongFunction<Progress> bound) {
        List<Progress> points = history.stream()
                .filter(point -> bound.applyAsLong(point) != NO_SOLUTION)
                .toList();
        if (points.isEmpty()) {
            return;
        }
        Progress first = points.get(0);
        html.add("<g class='%s' fill='currentColor'><path stroke='currentColor'", name)
                .add("d='M%.1f %.1f", x(first), y(bound.applyAsLong(first)));
        for (Progress point : points) {
            html.add("H%.1f V%.1f", x(point), y(bound.applyAsLong(point)));
        }
        html.add("H%.1f'/>", x(end));
        for (Progress point : points) {
            if (point.event() == event) {
                long colors = bound.applyAsLong(point);
                html.add("<circle cx='%.1f' cy='%.1f' r='4'>", x(point), y(colors))
                        .add(
                                "<title>%d by %s after %s</title></circle>",
                                colors, point.source(), Html.time(point.elapsed()));
            }
        }
        html.add("</g>");
    }

    private double x(Progress point) {
        return x(Html.seconds(point.elapsed()));
    }

    private double x(double seconds) {
        return WIDTH * (log(seconds) - firstDecade) / decades;
    }

    private double y(long colors) {
        return (double) HEIGHT * (top - colors) / (top - bottom);
    }

    private static double log(double seconds) {
        return Math.log10(Math.max(seconds, EARLIEST));
    }

    /** The least of 1, 2, 5, 10, 20, ... that covers the range with few lines. */
    private static long gridStep(long range) {
        for (long power = 1; ; power *= 10) {
            for (int factor : new int[] {1, 2, 5}) {
                if (range <= power * factor * MOST_GRID_LINES) {
                    return factor * power;
                }
            }
        }
    }
}
